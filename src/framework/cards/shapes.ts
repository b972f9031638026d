import { downsample } from 'ngx-ftui/card-kit';

const BUCKETS = 150;

/** An SVG path across a box of 100×100, with the extremes of a long series. It skips missing values, and needs two others. */
export function sparkline(trend: ArrayLike<number> = []): string | undefined {
  const indexes = downsample(trend, BUCKETS).filter((index) => !Number.isNaN(trend[index]));
  if (indexes.length < 2) return undefined;
  const points = indexes.map((index) => trend[index]);
  const [min, max, first, last] = [
    Math.min(...points),
    Math.max(...points),
    indexes[0],
    indexes[indexes.length - 1],
  ];
  const heightOf = (value: number): number => (max === min ? 50 : 90 - ((value - min) / (max - min)) * 82);
  return indexes
    .map(
      (index, at) =>
        `${at ? 'L' : 'M'}${(((index - first) / (last - first)) * 100).toFixed(2)} ${heightOf(points[at]).toFixed(2)}`,
    )
    .join('');
}

/** Where a value lies between the limits, from 0 to 1. */
export function fractionOf(value: number, min: number, max: number): number {
  return max > min ? Math.min(Math.max((value - min) / (max - min), 0), 1) : 0;
}
