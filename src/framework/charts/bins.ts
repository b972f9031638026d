import { forEachIndex, Work } from 'ngx-ftui/card-kit';

export interface Bin {
  /** Included. */
  readonly from: number;
  /** Not included, except in the last bin. */
  readonly to: number;
  readonly count: number;
}

const MAX_BINS = 200;

/** Counts the values that are there into at most `wanted` bins, whose width is 1, 2 or 5 times a power of ten. */
export function* binsOf(values: ArrayLike<number>, wanted?: number): Work<Bin[]> {
  let [min, max, total] = [Infinity, -Infinity, 0];
  yield* forEachIndex(values.length, (index) => {
    if (!Number.isNaN(values[index]))
      [min, max, total] = [Math.min(min, values[index]), Math.max(max, values[index]), total + 1];
  });
  if (!total) return [];
  const most = wanted ?? Math.ceil(Math.log2(total)) * 2 + 1;
  const limit = Math.min(Math.max(Math.floor(most), 1), MAX_BINS);
  if (limit === 1 || min === max || !Number.isFinite(max - min))
    return [{ from: min, to: max, count: total }];
  // In twelve digits, so that 0.3 / 0.1 is 3.
  const exact = (value: number): number => Number(value.toPrecision(12));
  const power = 10 ** Math.floor(Math.log10((max - min) / limit));
  const spanOf = (width: number): [number, number] => [
    Math.floor(exact(min / width)),
    Math.ceil(exact(max / width)),
  ];
  const width =
    [1, 2, 5, 10, 20]
      .map((step) => step * power)
      .find((step) => spanOf(step)[1] - spanOf(step)[0] <= limit) ?? 50 * power;
  const [first, end] = spanOf(width);
  const counts = new Array<number>(Math.max(end - first, 1)).fill(0);
  yield* forEachIndex(
    values.length,
    (index) =>
      Number.isNaN(values[index]) ||
      counts[Math.min(Math.floor(exact(values[index] / width)) - first, counts.length - 1)]++,
  );
  return counts.map((count, index) => ({
    from: exact((first + index) * width),
    to: exact((first + index + 1) * width),
    count,
  }));
}
