import { forEachIndex, Work } from 'ngx-ftui/card-kit';

/** One bar of a histogram. It includes `from`, and excludes `to` unless it is the last bin. */
export interface Bin {
  readonly from: number;
  readonly to: number;
  readonly count: number;
}

const MAX_BINS = 200;

/** Counts values into at most `requestedCount` bins, whose width is 1, 2 or 5 times a power of ten. `NaN` is skipped. */
export function* binsOf(values: ArrayLike<number>, requestedCount?: number): Work<Bin[]> {
  let min = Infinity;
  let max = -Infinity;
  let valueCount = 0;
  yield* forEachIndex(values.length, (index) => {
    const value = values[index];
    if (Number.isNaN(value)) return;
    min = Math.min(min, value);
    max = Math.max(max, value);
    valueCount++;
  });
  if (!valueCount) return [];

  const defaultCount = Math.ceil(Math.log2(valueCount)) * 2 + 1;
  const maxCount = Math.min(Math.max(Math.floor(requestedCount ?? defaultCount), 1), MAX_BINS);
  if (maxCount === 1 || min === max || !Number.isFinite(max - min)) {
    return [{ from: min, to: max, count: valueCount }];
  }
  const width = roundWidth(min, max, maxCount);
  const firstBin = binNumber(min, width);
  const counts = new Array<number>(Math.max(binCount(min, max, width), 1)).fill(0);
  yield* forEachIndex(values.length, (index) => {
    if (Number.isNaN(values[index])) return;
    const bin = Math.min(binNumber(values[index], width) - firstBin, counts.length - 1);
    counts[bin]++;
  });
  return counts.map((count, bin) => ({
    from: withoutRoundingError((firstBin + bin) * width),
    to: withoutRoundingError((firstBin + bin + 1) * width),
    count,
  }));
}

/** The smallest round width with which `maxCount` bins cover the range. */
function roundWidth(min: number, max: number, maxCount: number): number {
  const power = 10 ** Math.floor(Math.log10((max - min) / maxCount));
  const factor = [1, 2, 5, 10, 20].find((candidate) => binCount(min, max, candidate * power) <= maxCount);
  return (factor ?? 50) * power;
}

/** The number of a value's bin, where bin 0 starts at zero. */
function binNumber(value: number, width: number): number {
  return Math.floor(withoutRoundingError(value / width));
}

function binCount(min: number, max: number, width: number): number {
  return Math.ceil(withoutRoundingError(max / width)) - binNumber(min, width);
}

/** Keeps twelve digits, so that 0.3 / 0.1 is 3. */
function withoutRoundingError(value: number): number {
  return Number(value.toPrecision(12));
}
