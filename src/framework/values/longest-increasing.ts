/**
 * Returns a longest subsequence of `items` whose ranks increase. It keeps the items for which `isRequired` is true, as far
 * as their own ranks increase.
 */
export function longestIncreasing<T>(
  items: readonly T[],
  rankOf: (item: T) => number,
  isRequired: (item: T) => boolean,
): T[] {
  const required = longestRun(items.filter(isRequired), rankOf);
  let passedCount = 0;
  const compatible = items.filter((item) => {
    const next = required.at(passedCount);
    if (item === next) {
      passedCount++;
      return true;
    }
    const isAfterPrevious = passedCount === 0 || rankOf(item) > rankOf(required[passedCount - 1]);
    return isAfterPrevious && (next === undefined || rankOf(item) < rankOf(next));
  });
  return longestRun(compatible, rankOf);
}

/** The last item of an increasing subsequence, and the subsequence before it. */
interface Run<T> {
  readonly item: T;
  readonly before: Run<T> | undefined;
}

/** Patience sorting: `runs[n]` is the subsequence of n + 1 items that ends in the lowest rank. */
function longestRun<T>(items: readonly T[], rankOf: (item: T) => number): T[] {
  const runs: Run<T>[] = [];
  for (const item of items) {
    let low = 0;
    let high = runs.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (rankOf(runs[middle].item) < rankOf(item)) low = middle + 1;
      else high = middle;
    }
    runs[low] = { item, before: runs[low - 1] };
  }
  const result: T[] = [];
  for (let run = runs.at(-1); run; run = run.before) result.push(run.item);
  return result.reverse();
}
