import { DataSource, DateRange } from 'ngx-ftui';

const PUMPS = ['P1', 'P2', 'P3'];
const MAX_POINTS = 300;

/** Made-up readings, which are the same whenever a moment is asked for. */
export const liveSources: Record<string, DataSource> = {
  live: {
    name: 'live.title',
    variables: ['when'],
    load: async (_, { when }) => {
      const { from, to } = (when ?? {}) as Partial<DateRange>;
      const end = Math.floor((to ? Date.parse(to) : Date.now()) / 1000);
      const span = from ? end - Date.parse(from) / 1000 : 900;
      const step = Math.max(Math.ceil(span / MAX_POINTS), 1);
      return Array.from({ length: span / step }, (_, back) => end - (end % step) - back * step).flatMap(
        (time) =>
          PUMPS.map((pump, index) => ({
            time,
            pump,
            load: Math.round(55 + 22 * Math.sin(time / (70 + 31 * index)) + 4 * Math.sin(time / 7 + index)),
          })),
      );
    },
  },
};
