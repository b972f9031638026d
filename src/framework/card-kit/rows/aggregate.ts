import { Field } from './field';
import { isMissing } from './table';
import { forEachIndex, ROWS_PER_STEP, Work } from './work';

export const AGGREGATES = ['sum', 'mean', 'median', 'min', 'max', 'count', 'last'] as const;
/** How several values become one. Missing ones are left out. */
export type Aggregate = (typeof AGGREGATES)[number];

/**
 * One figure for each of `size` groups, or `NaN` for one with no value. `groups` has each row's, or -1. Without a field
 * it counts rows. The last is by `times` where there are any, and else by the order of the rows.
 */
export function* aggregate(
  how: Aggregate,
  field: Field | undefined,
  groups: Int32Array,
  size: number,
  times?: Float64Array,
): Work<Float64Array> {
  if (!AGGREGATES.includes(how))
    throw new Error(`ngx-ftui: aggregate is "${how}"; use one of ${AGGREGATES.join(', ')}.`);
  const [results, extras, counts] = [new Float64Array(size), new Float64Array(size), new Uint32Array(size)];
  const valueAt = (row: number): number =>
    !field ? 1 : how === 'count' ? (isMissing(field.raw(row)) ? NaN : 1) : field.values[row];
  yield* forEachIndex(groups.length, (row) => {
    const [group, value] = [groups[row], valueAt(row)];
    if (group < 0 || Number.isNaN(value)) return;
    const isFirst = counts[group]++ === 0;
    const held = results[group];
    if (how === 'min' || how === 'max') results[group] = isFirst ? value : Math[how](held, value);
    else if (how !== 'last') {
      // Neumaier's sum, which keeps what each addition rounds away.
      results[group] = held + value;
      extras[group] +=
        Math.abs(held) >= Math.abs(value) ? held - results[group] + value : value - results[group] + held;
    } else if (isFirst || !times || times[row] >= extras[group]) {
      results[group] = value;
      extras[group] = times?.[row] ?? 0;
    }
  });
  if (how === 'median') yield* medians(results, counts, groups, valueAt);
  yield* forEachIndex(size, (group) => {
    if (how === 'count') results[group] = counts[group];
    else if (!counts[group]) results[group] = NaN;
    else if (how === 'sum' || how === 'mean')
      results[group] = (results[group] + extras[group]) / (how === 'mean' ? counts[group] : 1);
  });
  return results;
}

function* medians(
  results: Float64Array,
  counts: Uint32Array,
  groups: Int32Array,
  valueAt: (row: number) => number,
): Work<void> {
  const ends = new Uint32Array(counts.length);
  for (let group = 1; group < ends.length; group++) ends[group] = ends[group - 1] + counts[group - 1];
  const values = new Float64Array(groups.length);
  yield* forEachIndex(
    groups.length,
    (row) => groups[row] < 0 || Number.isNaN(valueAt(row)) || (values[ends[groups[row]]++] = valueAt(row)),
  );
  let sortedSincePause = 0;
  for (let group = 0; group < ends.length; group++) {
    const own = values.subarray(ends[group] - counts[group], ends[group]).sort();
    results[group] = (own[(own.length - 1) >> 1] + own[own.length >> 1]) / 2;
    sortedSincePause += own.length + 1;
    if (sortedSincePause > ROWS_PER_STEP) {
      sortedSincePause = 0;
      yield;
    }
  }
}
