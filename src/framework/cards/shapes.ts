import { safeNumber } from 'ngx-ftui/card-kit';

const MAX_POINTS = 300;

/** An SVG path across a box of 100×100. It skips missing values, and needs two that are there. */
export function sparkline(trend: unknown): string | undefined {
  const values = Array.isArray(trend) ? trend.flatMap((value) => safeNumber(value) ?? []) : [];
  if (values.length < 2) return undefined;
  const count = Math.min(values.length, MAX_POINTS);
  const points = Array.from(
    { length: count },
    (_, index) => values[Math.round((index * (values.length - 1)) / (count - 1))],
  );
  const [min, max] = [Math.min(...points), Math.max(...points)];
  const heightOf = (value: number): number => (max === min ? 50 : 90 - ((value - min) / (max - min)) * 82);
  return points
    .map(
      (value, index) =>
        `${index ? 'L' : 'M'}${((index / (count - 1)) * 100).toFixed(2)} ${heightOf(value).toFixed(2)}`,
    )
    .join('');
}

/** Where a value lies between the limits, from 0 to 1. */
export function fractionOf(value: number, min: number, max: number): number {
  return max > min ? Math.min(Math.max((value - min) / (max - min), 0), 1) : 0;
}

/** The total of all values, and each one's share of the positive ones: a negative part has no length. */
export function sharesOf(values: readonly unknown[]): {
  readonly total: number;
  readonly shares: readonly number[];
} {
  const numbers = values.map((value) => safeNumber(value) ?? 0);
  const positive = numbers.reduce((sum, value) => sum + Math.max(value, 0), 0);
  return {
    total: numbers.reduce((sum, value) => sum + value, 0),
    shares: numbers.map((value) => (value > 0 ? value / positive : 0)),
  };
}
