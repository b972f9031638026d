import { downsample } from 'ngx-ftui/card-kit';

/** A long trend is cut into this many sections, and keeps the extremes of each. */
const SPARKLINE_SECTIONS = 150;
/** Where the lowest and the highest value are drawn, from the top of the box. */
const BOTTOM = 90;
const TOP = 8;

/** An SVG path across a box of 100×100. It skips missing values, and is `undefined` for fewer than two values. */
export function sparkline(trend: ArrayLike<number> = []): string | undefined {
  const indexes = downsample(trend, SPARKLINE_SECTIONS).filter((index) => !Number.isNaN(trend[index]));
  if (indexes.length < 2) return undefined;
  const values = indexes.map((index) => trend[index]);
  const min = Math.min(...values);
  const max = Math.max(...values);
  const first = indexes[0];
  const last = indexes[indexes.length - 1];
  const points = indexes.map((index) => {
    const x = fractionOf(index, first, last) * 100;
    const y = max === min ? 50 : BOTTOM - fractionOf(trend[index], min, max) * (BOTTOM - TOP);
    return `${x.toFixed(2)} ${y.toFixed(2)}`;
  });
  return `M${points.join('L')}`;
}

/** Where a value lies between `min` and `max`, from 0 to 1. */
export function fractionOf(value: number, min: number, max: number): number {
  return max > min ? Math.min(Math.max((value - min) / (max - min), 0), 1) : 0;
}
