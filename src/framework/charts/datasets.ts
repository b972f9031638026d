import { ChartDataset } from 'chart.js';
import { downsample } from 'ngx-ftui/card-kit';
import { CanvasStyle } from './canvas-style';
import { Drawing, shortened } from './drawing';
import { drawsPoints } from './kinds';
import { ChartKind } from './params';
import { Plot } from './plot';

/** A chart is drawn from at most about this many points, which keep its extremes. */
const MAX_POINTS = 2000;
/** A large scatter plot is divided into this many cells across and down, and keeps one point of a series in each cell. */
const SCATTER_CELLS = 150;
const FADED_OPACITY = 0.3;
const FILL_OPACITY: Partial<Record<ChartKind, number>> = { area: 0.18, 'stacked-area': 0.6, scatter: 0.6 };

/** A data point for chart.js. `index` is its position in the plot, which may have more points than are drawn. */
export interface Point {
  readonly x: number | null;
  readonly y: number | null;
  readonly index: number;
}

interface Shades {
  readonly solid: string;
  /** The colour of an area, of a scatter plot's points, or of a faded bar. */
  readonly translucent: string;
}

/** The one dataset of a pie or a donut. */
export function pieDatasets(
  { plot, seriesNames, colors, isFaded }: Drawing,
  style: CanvasStyle,
): ChartDataset[] {
  return [
    {
      label: shortened(seriesNames[0]),
      data: [...plot.series[0].values],
      backgroundColor: colors.map((color, index) => style.color(color, isFaded?.(index) ? FADED_OPACITY : 1)),
      borderColor: style.color('var(--ftui-frame-bg, var(--bs-body-bg))'),
    },
  ];
}

/** A dataset for each series of a chart with axes. */
export function seriesDatasets(drawing: Drawing, style: CanvasStyle, isHorizontal: boolean): ChartDataset[] {
  const { plot, seriesNames, colors } = drawing;
  const sharedIndexes = plot.kind === 'scatter' ? undefined : sharedIndexesOf(plot);
  return plot.series.map(({ values }, seriesIndex) => {
    const indexes = sharedIndexes ?? scatterIndexesOf(plot, values);
    const points = indexes.map((index) => pointAt(plot, values, index, isHorizontal));
    const shades = {
      solid: style.color(colors[seriesIndex]),
      translucent: style.color(colors[seriesIndex], FILL_OPACITY[plot.kind] ?? FADED_OPACITY),
    };
    const dataset = { label: shortened(seriesNames[seriesIndex]), data: points as never[] };
    if (plot.kind === 'scatter') return { ...dataset, ...scatterOptions(points, shades) };
    if (drawsPoints(plot.kind)) return { ...dataset, ...lineOptions(plot, points, shades, seriesIndex) };
    return { ...dataset, ...barOptions(drawing, points, shades) };
  });
}

function pointAt({ positions }: Plot, values: Float64Array, index: number, isHorizontal: boolean): Point {
  const value = Number.isNaN(values[index]) ? null : values[index];
  return isHorizontal ? { x: value, y: positions[index], index } : { x: positions[index], y: value, index };
}

function scatterOptions(points: readonly Point[], { solid, translucent }: Shades): object {
  return {
    showLine: false,
    backgroundColor: translucent,
    borderColor: solid,
    pointBorderWidth: 0,
    pointRadius: points.length > MAX_POINTS ? 1.5 : 3,
  };
}

function lineOptions(
  { kind, splitField }: Plot,
  points: readonly Point[],
  { solid, translucent }: Shades,
  seriesIndex: number,
): object {
  // With `splitBy`, each series has positions of its own, so a gap is only another series' position.
  const spanGaps = !!splitField && points.filter(({ y }) => y !== null).length > 1;
  // A point between two gaps has no line, and so needs a dot.
  const isIsolated = (index: number): boolean =>
    !spanGaps && points[index - 1]?.y == null && points[index + 1]?.y == null;
  const fill = fillOf(kind, seriesIndex);
  return {
    borderColor: solid,
    backgroundColor: fill ? translucent : solid,
    pointBackgroundColor: solid,
    borderWidth: points.length > 500 ? 1 : 2,
    pointRadius: points.map((_, index) => (isIsolated(index) ? 3 : 0)),
    spanGaps,
    fill,
  };
}

/** A stacked area is filled down to the previous series, which chart.js calls `'-1'`. */
function fillOf(kind: ChartKind, seriesIndex: number): string | boolean {
  if (kind !== 'stacked-area') return kind === 'area';
  return seriesIndex === 0 ? 'origin' : '-1';
}

function barOptions(
  { plot, isFaded }: Drawing,
  points: readonly Point[],
  { solid, translucent }: Shades,
): object {
  const colorOf = ({ index }: Point): string => (isFaded?.(index) ? translucent : solid);
  const spacing =
    plot.kind === 'histogram' ? { barPercentage: 0.96, categoryPercentage: 1 } : { maxBarThickness: 56 };
  return {
    ...spacing,
    backgroundColor: isFaded ? points.map(colorOf) : solid,
    borderRadius: plot.kind === 'stacked' ? 0 : 2,
  };
}

/** The positions to draw. They are the same for every series, so that stacks and tooltips line up. */
function sharedIndexesOf({ series }: Plot): number[] {
  // Each section keeps two points.
  const sectionCount = Math.ceil(MAX_POINTS / 2 / (series.length || 1));
  const indexes = new Set(series.flatMap(({ values }) => downsample(values, sectionCount)));
  return [...indexes].sort((a, b) => a - b);
}

/** The positions to draw of one series. A long series loses only points that others would hide, so every outlier stays. */
function scatterIndexesOf({ positions, range }: Plot, values: Float64Array): number[] {
  const firstPosition = positions[0];
  const lastPosition = positions[positions.length - 1];
  const isLong = values.length > MAX_POINTS;
  const isCellTaken = new Uint8Array((SCATTER_CELLS + 1) ** 2);
  const indexes: number[] = [];
  for (let index = 0; index < values.length; index++) {
    const column = cellOf(positions[index], firstPosition, lastPosition);
    const cell = column * (SCATTER_CELLS + 1) + cellOf(values[index], range.min, range.max);
    if (Number.isNaN(cell) || (isLong && isCellTaken[cell])) continue;
    isCellTaken[cell] = 1;
    indexes.push(index);
  }
  return indexes;
}

function cellOf(value: number, min: number, max: number): number {
  return Math.round(((value - min) / (max - min || 1)) * SCATTER_CELLS);
}
