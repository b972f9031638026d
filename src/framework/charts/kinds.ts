// The traits that several kinds of chart have in common.
import { ChartKind } from './params';

export function isPie(kind: ChartKind): boolean {
  return kind === 'pie' || kind === 'donut';
}

/** Whether a kind draws a point for every row, unless the params ask it to combine rows. */
export function drawsEveryRow(kind: ChartKind): boolean {
  return kind === 'line' || kind === 'area' || kind === 'scatter';
}

/** Whether a kind draws points or lines, as opposed to bars or slices. */
export function drawsPoints(kind: ChartKind): boolean {
  return drawsEveryRow(kind) || kind === 'stacked-area';
}
