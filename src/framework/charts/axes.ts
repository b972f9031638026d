import { Scale, ScaleOptions, Tick } from 'chart.js';
import { Formats, Grain, isInDays, safeNumber } from 'ngx-ftui/card-kit';
import { CanvasStyle } from './canvas-style';
import { Drawing, MAX_LABEL_LENGTH, shortened, valueFormatOf } from './drawing';
import { drawsPoints } from './kinds';
import { Plot } from './plot';
import { TimeTicks, timeTicks } from './time-ticks';

/** Up to this many categories, every category is labelled, on a slant if need be. */
const MAX_FULLY_LABELLED = 40;
const MIN_LABEL_LENGTH = 6;
const PIXELS_PER_CHARACTER = 7;
const PIXELS_PER_TIME_TICK = 80;
const DAY_MS = 86_400_000;
const DAYS_IN: Partial<Record<Grain, number>> = { year: 365, month: 30 };

/** How a chart's axes are arranged and styled. */
export interface AxisLayout {
  /** Whether the positions are on a category axis of chart.js, as opposed to a linear axis. */
  readonly isDiscrete: boolean;
  /** Whether the positions run down the chart, and the values across. */
  readonly isHorizontal: boolean;
  /** The colour and font of the ticks. */
  readonly textStyle: object;
}

/** The options for the axis of `x`. */
export function positionAxis(drawing: Drawing, style: CanvasStyle, layout: AxisLayout): object {
  const { kind } = drawing.plot;
  return {
    border: { display: false },
    grid: { display: false },
    stacked: kind === 'stacked',
    position: layout.isHorizontal && style.isRtl ? 'right' : undefined,
    offset: !drawsPoints(kind),
    ...(layout.isDiscrete ? categoryScale(drawing, layout) : linearScale(drawing, layout)),
  };
}

/** The options for the axis of values. It reaches far enough to show every threshold. */
export function valueAxis(drawing: Drawing, style: CanvasStyle, layout: AxisLayout): object {
  const { plot, params, formats, thresholds } = drawing;
  const thresholdValues = thresholds.map(({ value }) => value);
  const suggestedRange = thresholds.length
    ? { suggestedMin: Math.min(...thresholdValues), suggestedMax: Math.max(...thresholdValues) }
    : {};
  const callback = (value: unknown, _: number, ticks: readonly Tick[]): string =>
    valueTickLabel(value, ticks, formats, valueFormatOf(params));
  return {
    type: 'linear',
    border: { display: false },
    grid: {
      display: params.grid !== false,
      color: style.color('var(--bs-border-color)', 0.55),
      drawTicks: false,
    },
    stacked: plot.kind === 'stacked' || plot.kind === 'stacked-area',
    reverse: layout.isHorizontal && style.isRtl,
    beginAtZero: plot.kind !== 'line' && plot.kind !== 'scatter',
    min: safeNumber(params.min),
    max: safeNumber(params.max),
    ...suggestedRange,
    ticks: { ...layout.textStyle, padding: 6, maxTicksLimit: 6, callback },
  };
}

function categoryScale({ plot, labelAt }: Drawing, { isHorizontal, textStyle }: AxisLayout): ScaleOptions {
  const categoryCount = plot.positions.length;
  const labelsAll = plot.kind !== 'histogram' && categoryCount <= MAX_FULLY_LABELLED;
  return {
    type: 'category',
    ticks: {
      ...textStyle,
      autoSkipPadding: labelsAll ? 0 : 4,
      maxRotation: labelsAll && !isHorizontal ? 90 : 0,
      // chart.js gives an axis at most half of the chart, and cuts off longer labels.
      callback(this: Scale, value: string | number): string {
        const { width, height } = this.chart;
        const pixelsBelow = Math.max(width / categoryCount, labelsAll ? height * 0.6 : width);
        const pixels = isHorizontal ? width / 2 - 12 : pixelsBelow;
        const length = Math.floor(pixels / PIXELS_PER_CHARACTER);
        return shortened(
          labelAt(Number(value)),
          Math.min(Math.max(length, MIN_LABEL_LENGTH), MAX_LABEL_LENGTH),
        );
      },
    },
  };
}

/** The scale for times, for numbers, and for more categories than a category axis can take. */
function linearScale({ plot, formats, labelAt }: Drawing, { textStyle }: AxisLayout): ScaleOptions {
  const { positions, axis, x } = plot;
  // The format depends on the distance between the ticks, which is known only once chart.js has laid the chart out.
  let timeFormat: Intl.DateTimeFormatOptions | undefined;

  function callback(value: string | number, _: number, ticks: readonly Tick[]): string {
    if (axis === 'category') {
      const isCategory = Number.isInteger(value) && Number(value) in positions;
      return isCategory ? shortened(labelAt(Number(value))) : '';
    }
    if (axis === 'time') return formats.time(Number(value), x.grain, timeFormat);
    if (x.isIdentifier) return Number.isInteger(value) ? formats.number(value, { useGrouping: false }) : '';
    const format = formats.distinctFormat(ticks.map((tick) => tick.value));
    return format(value);
  }

  function afterBuildTicks(scale: Scale): void {
    if (axis !== 'time') return;
    const ticks = timeTicksFor(plot, scale.chart.width);
    timeFormat = ticks?.format;
    scale.ticks = (ticks?.times ?? [positions[0]]).map((value) => ({ value }));
  }

  return {
    type: 'linear',
    bounds: plot.kind === 'scatter' && axis === 'number' ? 'ticks' : 'data',
    ticks: { ...textStyle, maxRotation: 0, autoSkipPadding: 12, includeBounds: false, callback },
    afterBuildTicks,
  };
}

/** Returns `undefined` if the plot has only one time. */
function timeTicksFor({ positions, x }: Plot, chartWidth: number): TimeTicks | undefined {
  const first = positions[0];
  const last = positions[positions.length - 1];
  if (first === last) return undefined;
  // Data by the month or year gets no finer ticks. The extra 2% make up for the uneven lengths of those periods.
  const daysPerPeriod = DAYS_IN[x.grain];
  const periodCount = daysPerPeriod ? (last - first) / daysPerPeriod / DAY_MS : Infinity;
  const maxCount = Math.min(chartWidth / PIXELS_PER_TIME_TICK, periodCount * 1.02);
  return timeTicks(first, last, maxCount, isInDays(x.grain));
}

/** Labels a tick with a compact number such as 12K, unless two ticks would then look alike. */
function valueTickLabel(
  value: unknown,
  ticks: readonly Tick[],
  formats: Formats,
  format: Intl.NumberFormatOptions | undefined,
): string {
  const values = ticks.map((tick) => tick.value);
  const compact = (number: unknown): string =>
    formats.number(number, { notation: 'compact', maximumSignificantDigits: 4, ...format });
  if (new Set(values.map(compact)).size === values.length) return compact(value);
  const { maximumFractionDigits, maximumSignificantDigits, ...formatWithoutDigits } = format ?? {};
  const distinct = formats.distinctFormat(values, { ...formatWithoutDigits, notation: 'standard' });
  return distinct(value);
}
