/**
 * A computation that yields wherever it can pause. It does not yield for a small amount of data, so that small data is
 * done at once even if no time is left. It must read no signal that it depends on, because later slices are not tracked.
 */
export type Work<T> = Generator<void, T, void>;

/** How many rows a loop visits between two chances to pause. */
export const ROWS_PER_STEP = 2048;

/** Visits every index below `count`, with chances to pause. */
export function* forEachIndex(count: number, visit: (index: number) => void): Work<void> {
  for (let start = 0; start < count; start += ROWS_PER_STEP) {
    const end = Math.min(start + ROWS_PER_STEP, count);
    for (let index = start; index < end; index++) visit(index);
    if (end < count) yield;
  }
}

/** Wraps a value that is already known, for a caller that expects work. */
export function* ready<T>(value: T): Work<T> {
  yield* [];
  return value;
}

/** Runs work to its end without a pause. */
export function finish<T>(work: Work<T>): T {
  let step = work.next();
  while (!step.done) step = work.next();
  return step.value;
}
