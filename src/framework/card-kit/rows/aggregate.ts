import { Field } from './field';
import { isMissing } from './values';
import { forEachIndex, ROWS_PER_STEP, Work } from './work';

export const AGGREGATES = ['sum', 'mean', 'median', 'min', 'max', 'count', 'last'] as const;
/** How several values become one. Missing values are left out. */
export type Aggregate = (typeof AGGREGATES)[number];

/**
 * Combines a field's values into one figure for each group, or `NaN` for a group without values. `groupOfRow` holds -1 for
 * a row to leave out. Without a field, every row counts as 1. `'last'` goes by `times` if given, and else by row order.
 */
export function* aggregate(
  method: Aggregate,
  field: Field | undefined,
  groupOfRow: Int32Array,
  groupCount: number,
  times?: Float64Array,
): Work<Float64Array> {
  if (!AGGREGATES.includes(method)) {
    throw new Error(`ngx-ftui: aggregate is "${method}"; use one of ${AGGREGATES.join(', ')}.`);
  }
  const results = new Float64Array(groupCount);
  const counts = new Uint32Array(groupCount);
  const roundingErrors = new Float64Array(method === 'last' ? 0 : groupCount);
  const latestTimes = new Float64Array(method === 'last' ? groupCount : 0);

  function valueAt(row: number): number {
    if (!field) return 1;
    if (method !== 'count') return field.values[row];
    return isMissing(field.raw(row)) ? NaN : 1;
  }

  yield* forEachIndex(groupOfRow.length, (row) => {
    const group = groupOfRow[row];
    const value = valueAt(row);
    if (group < 0 || Number.isNaN(value)) return;
    const isFirst = counts[group] === 0;
    counts[group]++;
    const previous = results[group];
    if (method === 'min' || method === 'max') {
      results[group] = isFirst ? value : Math[method](previous, value);
    } else if (method === 'last') {
      const isLatest = isFirst || !times || times[row] >= latestTimes[group];
      if (!isLatest) return;
      results[group] = value;
      latestTimes[group] = times?.[row] ?? 0;
    } else {
      // This is Neumaier's summation, which keeps what each addition rounds away.
      const sum = previous + value;
      results[group] = sum;
      roundingErrors[group] +=
        Math.abs(previous) >= Math.abs(value) ? previous - sum + value : value - sum + previous;
    }
  });
  if (method === 'median') yield* fillMedians(results, counts, groupOfRow, valueAt);
  yield* forEachIndex(groupCount, (group) => {
    if (method === 'count') results[group] = counts[group];
    else if (!counts[group]) results[group] = NaN;
    else if (method === 'sum') results[group] += roundingErrors[group];
    else if (method === 'mean') results[group] = (results[group] + roundingErrors[group]) / counts[group];
  });
  return results;
}

/** Lays the values out in one array, group after group, and sorts each group's part to find its median. */
function* fillMedians(
  results: Float64Array,
  counts: Uint32Array,
  groupOfRow: Int32Array,
  valueAt: (row: number) => number,
): Work<void> {
  // Each group's part starts empty, and its end moves on as values are added.
  const ends = new Uint32Array(counts.length);
  for (let group = 1; group < ends.length; group++) ends[group] = ends[group - 1] + counts[group - 1];
  const values = new Float64Array(groupOfRow.length);
  yield* forEachIndex(groupOfRow.length, (row) => {
    const group = groupOfRow[row];
    const value = valueAt(row);
    if (group < 0 || Number.isNaN(value)) return;
    values[ends[group]] = value;
    ends[group]++;
  });
  let sortedSincePause = 0;
  for (let group = 0; group < ends.length; group++) {
    const sorted = values.subarray(ends[group] - counts[group], ends[group]).sort();
    results[group] = (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
    sortedSincePause += Math.max(sorted.length, 1);
    if (sortedSincePause > ROWS_PER_STEP) {
      sortedSincePause = 0;
      yield;
    }
  }
}
