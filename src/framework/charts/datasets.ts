import { ChartDataset } from 'chart.js';
import { downsample } from 'ngx-ftui/card-kit';
import { Drawing, CanvasStyle, shortened } from './drawing';
import { Plot } from './plot';
/** A chart is drawn with at most about twice this many points, which keep its extremes. */
const BUCKETS = 1000;
/** A scatter plot has one point of a series in each of so many cells across and down. */
const CELLS = 150;

export interface Point {
  readonly x: number | null;
  readonly y: number | null;
  readonly index: number;
}

export function slicesOf({ plot, names, colors, isFaded }: Drawing, look: CanvasStyle): ChartDataset[] {
  const backgroundColor = colors.map((color, index) => look.color(color, isFaded?.(index) ? 0.3 : 1));
  return [
    {
      label: shortened(names[0]),
      data: [...plot.series[0].values],
      backgroundColor,
      borderColor: look.color('var(--ftui-frame-bg, var(--bs-body-bg))'),
    },
  ];
}

export function datasetsOf(
  { plot, names, colors, isFaded }: Drawing,
  look: CanvasStyle,
  sideways: boolean,
): ChartDataset[] {
  const { kind, series, positions } = plot;
  // The same positions for every series, so that stacks and tooltips line up.
  const buckets = Math.ceil(BUCKETS / (series.length || 1));
  const shared =
    kind === 'scatter'
      ? undefined
      : [...new Set(series.flatMap(({ values }) => downsample(values, buckets)))].sort((a, b) => a - b);
  return series.map(({ values }, at) => {
    const indexes = shared ?? spread(plot, values);
    const data = indexes.map((index): Point => {
      const value = Number.isNaN(values[index]) ? null : values[index];
      return sideways ? { x: value, y: positions[index], index } : { x: positions[index], y: value, index };
    });
    const [solid, faint] = [
      1,
      kind === 'area' ? 0.18 : kind === 'stacked-area' || kind === 'scatter' ? 0.6 : 0.3,
    ].map((opacity) => look.color(colors[at], opacity));
    const common = { label: shortened(names[at]), data: data as never[] };
    if (kind === 'scatter')
      return {
        ...common,
        showLine: false,
        backgroundColor: faint,
        borderColor: solid,
        pointBorderWidth: 0,
        pointRadius: data.length > 2000 ? 1.5 : 3,
      };
    if (kind === 'line' || kind.endsWith('area')) {
      // A point between two gaps has no line, and so needs a dot. The series of a split each have times of their own.
      const spanGaps = !!plot.split && data.filter(({ y }) => y !== null).length > 1;
      const pointRadius = data.map((_, index) =>
        !spanGaps && data[index - 1]?.y == null && data[index + 1]?.y == null ? 3 : 0,
      );
      const fill = kind === 'stacked-area' ? (at ? '-1' : 'origin') : kind === 'area';
      return {
        ...common,
        borderColor: solid,
        backgroundColor: fill ? faint : solid,
        pointBackgroundColor: solid,
        borderWidth: data.length > 500 ? 1 : 2,
        pointRadius,
        spanGaps,
        fill,
      };
    }
    const backgroundColor = isFaded ? indexes.map((index) => (isFaded(index) ? faint : solid)) : solid;
    const spacing =
      kind === 'histogram' ? { barPercentage: 0.96, categoryPercentage: 1 } : { maxBarThickness: 56 };
    return { ...common, ...spacing, backgroundColor, borderRadius: kind === 'stacked' ? 0 : 2 };
  });
}

/** The points of a series but for those that would hide behind another, so that every outlier stays. */
function spread({ positions, range }: Plot, values: Float64Array): number[] {
  const [first, last] = [positions[0], positions[positions.length - 1]];
  const taken = new Uint8Array((CELLS + 1) ** 2);
  const cellOf = (value: number, min: number, max: number): number =>
    Math.round(((value - min) / (max - min || 1)) * CELLS);
  const indexes: number[] = [];
  for (let index = 0; index < values.length; index++) {
    const cell =
      cellOf(positions[index], first, last) * (CELLS + 1) + cellOf(values[index], range.min, range.max);
    if (Number.isNaN(cell) || (taken[cell] && values.length > 2 * BUCKETS)) continue;
    taken[cell] = 1;
    indexes.push(index);
  }
  return indexes;
}
