import { DAY_MS, Grain, isInDays, isoOf, toWallClock } from './dates';
import { Field } from './field';
import { forEachIndex, Work } from './work';

export const BUCKETS = ['minute', 'hour', 'day', 'week', 'month', 'quarter', 'year'] as const;
/** A period of time by the user's clock. A week starts on Monday. */
export type Bucket = (typeof BUCKETS)[number];

const GRAIN_OF_BUCKET: Record<Bucket, Grain> = {
  minute: 'minute',
  hour: 'minute',
  day: 'day',
  week: 'day',
  month: 'month',
  quarter: 'month',
  year: 'year',
};
/** The length of the periods that are shorter than a day. */
const MILLISECONDS_IN: Partial<Record<Bucket | Grain, number>> = { minute: 60_000, hour: 3_600_000 };
/** The length of the periods that consist of whole months. */
const MONTHS_IN: Partial<Record<Bucket | Grain, number>> = { month: 1, quarter: 3, year: 12 };

/** Returns a copy of a date field, with each time moved to the start of its bucket. */
export function* bucketed(field: Field, bucket: Bucket): Work<Field> {
  if (!BUCKETS.includes(bucket)) {
    throw new Error(`ngx-ftui: bucket is "${bucket}"; use one of ${BUCKETS.join(', ')}.`);
  }
  const hasWholeDays = isInDays(field.grain);
  const grain = GRAIN_OF_BUCKET[bucket];
  if (hasWholeDays && !isInDays(grain)) return field;
  const values = new Float64Array(field.values.length);
  yield* forEachIndex(values.length, (row) => {
    const time = field.values[row];
    values[row] = bucketStart(bucket, time, hasWholeDays ? time : toWallClock(time));
  });
  return { ...field, values, grain };
}

/** The bucket that starts at a row's time, as the value of a range variable: `first..last`, in days or moments. */
export function rangeAt({ values, grain }: Field, row: number, bucket: Bucket | undefined): string {
  const start = values[row];
  const period = bucket ?? grain;
  if (!isInDays(grain)) {
    const lastMoment = start + (MILLISECONDS_IN[period] ?? 1) - 1;
    return `${isoOf(start, grain)}..${isoOf(lastMoment, grain)}`;
  }
  const date = new Date(start);
  const months = MONTHS_IN[period];
  const days = period === 'week' ? 7 : 1;
  const nextStart = months
    ? Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + months)
    : start + days * DAY_MS;
  return `${isoOf(start, 'day')}..${isoOf(nextStart - DAY_MS, 'day')}`;
}

/** A minute or an hour starts at a real moment. A longer bucket starts at a day, which is stored as midnight in UTC. */
function bucketStart(bucket: Bucket, time: number, wallClock: number): number {
  const milliseconds = MILLISECONDS_IN[bucket];
  if (milliseconds) return time - modulo(wallClock, milliseconds);
  const months = MONTHS_IN[bucket];
  if (months) {
    const date = new Date(wallClock);
    const month = date.getUTCMonth();
    return Date.UTC(date.getUTCFullYear(), month - (month % months));
  }
  if (bucket === 'day') return wallClock - modulo(wallClock, DAY_MS);
  // 1 January 1970 was a Thursday, three days after the start of its week.
  return wallClock - modulo(wallClock + 3 * DAY_MS, 7 * DAY_MS);
}

/** Unlike `%`, this is not negative for times before 1970. */
function modulo(value: number, divisor: number): number {
  return value - Math.floor(value / divisor) * divisor;
}
