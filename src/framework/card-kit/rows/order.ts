import { forEachIndex, Work } from './work';

const RUN = 1024;

/**
 * The first `count` of those indexes in order; equal ones stay as they are. For one page of a long table that takes
 * about one comparison per row.
 */
export function* firstInOrder(
  indexes: ArrayLike<number>,
  compare: (a: number, b: number) => number,
  count = Infinity,
): Work<number[]> {
  // Sorted runs, each no longer than the one before.
  const runs: number[][] = [];
  let last: number | undefined;
  for (let start = 0; start < indexes.length; start += RUN) {
    let run: number[] = [];
    for (let at = start; at < Math.min(start + RUN, indexes.length); at++) {
      if (last === undefined || compare(indexes[at], last) < 0) run.push(indexes[at]);
    }
    run.sort(compare);
    while (runs.length && (runs[runs.length - 1].length <= run.length || run.length >= count))
      run = yield* merge(runs.pop() as number[], run, compare, count);
    runs.push(run);
    if (run.length >= count) last = run[(run.length = count) - 1];
    if (start + RUN < indexes.length) yield;
  }
  let result = runs.pop() ?? [];
  while (runs.length) result = yield* merge(runs.pop() as number[], result, compare, count);
  return result;
}

function* merge(
  a: readonly number[],
  b: readonly number[],
  compare: (a: number, b: number) => number,
  count: number,
): Work<number[]> {
  const result: number[] = [];
  let [i, j] = [0, 0];
  yield* forEachIndex(Math.min(a.length + b.length, count), () =>
    result.push(j === b.length || (i < a.length && compare(a[i], b[j]) <= 0) ? a[i++] : b[j++]),
  );
  return result;
}

/** The indexes below `count` that pass. */
export function* indexesWhere(count: number, passes: (index: number) => boolean): Work<Uint32Array> {
  const indexes = new Uint32Array(count);
  let length = 0;
  yield* forEachIndex(count, (index) => passes(index) && (indexes[length++] = index));
  return indexes.subarray(0, length);
}
