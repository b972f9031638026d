import { forEachIndex, ROWS_PER_STEP, Work } from './work';

/** How many indexes are sorted in one step. Sorting costs more for each row than other loops do. */
const RUN_LENGTH = ROWS_PER_STEP / 2;

type Compare = (a: number, b: number) => number;

/**
 * Sorts indexes with a stable merge sort that can pause, and returns the first `count`. For one page of a long table, this
 * takes about one comparison for each row.
 */
export function* firstInOrder(
  indexes: ArrayLike<number>,
  compare: Compare,
  count = Infinity,
): Work<number[]> {
  // A stack of sorted runs, each no longer than the run below it.
  const runs: number[][] = [];
  // Once `count` indexes are in order, only an index that sorts before the last of them can be in the result.
  let cutoff: number | undefined;
  for (let start = 0; start < indexes.length; start += RUN_LENGTH) {
    const end = Math.min(start + RUN_LENGTH, indexes.length);
    let run: number[] = [];
    for (let position = start; position < end; position++) {
      const index = indexes[position];
      if (cutoff === undefined || compare(index, cutoff) < 0) run.push(index);
    }
    run.sort(compare);
    while (runs.length && (runs[runs.length - 1].length <= run.length || run.length >= count)) {
      run = yield* merge(runs.pop() as number[], run, compare, count);
    }
    runs.push(run);
    if (run.length >= count) {
      run.length = count;
      cutoff = run[count - 1];
    }
    if (end < indexes.length) yield;
  }
  let result = runs.pop() ?? [];
  while (runs.length) result = yield* merge(runs.pop() as number[], result, compare, count);
  return result;
}

/** Merges two sorted runs into one of at most `count` indexes. On a tie, the left run comes first. */
function* merge(
  left: readonly number[],
  right: readonly number[],
  compare: Compare,
  count: number,
): Work<number[]> {
  const result: number[] = [];
  let inLeft = 0;
  let inRight = 0;
  yield* forEachIndex(Math.min(left.length + right.length, count), () => {
    const isLeftNext =
      inRight === right.length || (inLeft < left.length && compare(left[inLeft], right[inRight]) <= 0);
    if (isLeftNext) {
      result.push(left[inLeft]);
      inLeft++;
    } else {
      result.push(right[inRight]);
      inRight++;
    }
  });
  return result;
}

/** The indexes below `count` that pass a test. */
export function* indexesWhere(count: number, passes: (index: number) => boolean): Work<Uint32Array> {
  const indexes = new Uint32Array(count);
  let length = 0;
  yield* forEachIndex(count, (index) => {
    if (!passes(index)) return;
    indexes[length] = index;
    length++;
  });
  return indexes.subarray(0, length);
}
