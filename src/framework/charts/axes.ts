import { ChartType, Plugin, Scale, ScaleOptions, Tick } from 'chart.js';
import { Formats, isInDays } from 'ngx-ftui/card-kit';
import { Drawing, shortened } from './drawing';
import { timeTicks } from './time-ticks';

/** Up to this many categories, each is named, on a slant if need be. */
const MAX_NAMED = 40;
const LETTER = 7;

export function alongAxis(
  { plot, formats, labelAt }: Drawing,
  discrete: boolean,
  sideways: boolean,
  style: object,
): ScaleOptions {
  const { positions, axis, x } = plot;
  const ticks = { ...style, maxRotation: 0, autoSkipPadding: 12 };
  if (discrete) {
    const namesAll = plot.kind !== 'histogram' && positions.length <= MAX_NAMED;
    return {
      type: 'category',
      ticks: {
        ...ticks,
        autoSkipPadding: namesAll ? 0 : 4,
        maxRotation: namesAll && !sideways ? 90 : 0,
        // chart.js gives an axis at most half of the chart, and cuts off the rest.
        callback(this: Scale, value: string | number): string {
          const { width, height } = this.chart;
          const room = sideways
            ? width / 2 - 12
            : Math.max(width / positions.length, namesAll ? height * 0.6 : width);
          return shortened(labelAt(Number(value)), Math.min(Math.max(Math.floor(room / LETTER), 6), 22));
        },
      },
    };
  }
  let time: Intl.DateTimeFormatOptions | undefined;
  const callback = (value: string | number, _: number, all: readonly Tick[]): string => {
    if (axis === 'category')
      return Number.isInteger(value) && Number(value) in positions ? shortened(labelAt(Number(value))) : '';
    if (axis === 'time') return formats.time(Number(value), x.grain, time);
    if (x.isIdentifier) return Number.isInteger(value) ? formats.number(value, { useGrouping: false }) : '';
    return formats.apart(all.map((tick) => tick.value))(value);
  };
  return {
    type: 'linear',
    bounds: plot.kind === 'scatter' && axis === 'number' ? 'ticks' : 'data',
    ticks: { ...ticks, callback, includeBounds: false },
    afterBuildTicks: (scale) => {
      if (axis !== 'time') return;
      const [first, last] = [positions[0], positions[positions.length - 1]];
      const steps =
        x.grain === 'year' || x.grain === 'month'
          ? (last - first) / (x.grain === 'year' ? 365 : 30) / 86_400_000
          : Infinity;
      const round =
        first === last
          ? undefined
          : timeTicks(first, last, Math.min(scale.chart.width / 80, steps * 1.02), isInDays(x.grain));
      time = round?.format;
      scale.ticks = (round?.times ?? [first]).map((value) => ({ value }));
    },
  };
}

/** Short figures, unless two of them would then look alike. */
export function valueTicks(
  formats: Formats,
  format: Intl.NumberFormatOptions | undefined,
): (value: unknown, index: number, all: readonly Tick[]) => string {
  return (value, _, all) => {
    const values = all.map((tick) => tick.value);
    const short = (one: unknown): string =>
      formats.number(one, { notation: 'compact', maximumSignificantDigits: 4, ...format });
    const { maximumFractionDigits, maximumSignificantDigits, ...free } = format ?? {};
    return (
      new Set(values.map(short)).size === values.length
        ? short
        : formats.apart(values, { ...free, notation: 'standard' })
    )(value);
  };
}

/** Draws the thresholds that the chart's options hold. */
export const THRESHOLDS: Plugin<
  ChartType,
  { lines?: Drawing['thresholds']; axis?: string; font?: string; text?: string }
> = {
  id: 'ftuiThresholds',
  afterDatasetsDraw(
    { ctx, scales, chartArea: { left, right, top, bottom } },
    _,
    { lines = [], axis = 'y', font, text = '' },
  ) {
    for (const line of scales[axis] ? lines : []) {
      const at = scales[axis].getPixelForValue(line.value);
      if (axis === 'y' ? at < top || at > bottom : at < left || at > right) continue;
      ctx.save();
      Object.assign(ctx, {
        strokeStyle: line.color,
        fillStyle: text,
        lineWidth: 1.5,
        font: `12px ${font}`,
        textAlign: 'right',
      });
      ctx.setLineDash([5, 4]);
      ctx.stroke(new Path2D(axis === 'y' ? `M${left} ${at}H${right}` : `M${at} ${top}V${bottom}`));
      if (axis === 'y') ctx.fillText(line.text, right - 2, at - top < 16 ? at + 14 : at - 5);
      else ctx.fillText(line.text, at - 4, top + 12);
      ctx.restore();
    }
  },
};
