import { DAY_MS, isInDays, isoOf, toWallClock } from './dates';
import { Field, asText } from './field';
import { firstInOrder, indexesWhere } from './order';
import { forEachIndex, Work } from './work';

export const BUCKETS = ['minute', 'hour', 'day', 'week', 'month', 'quarter', 'year'] as const;
/** A stretch of time by the user's clock. A week starts on Monday. */
export type Bucket = (typeof BUCKETS)[number];

/** The rows, by one field's values. */
export interface Groups {
  /** Each row's group, or -1. */
  readonly of: Int32Array;
  /** Each group's first row. */
  readonly firstRows: readonly number[];
  /** Whether any group has several rows of one series. */
  readonly hasRepeats: boolean;
}

/** The field with each time moved to the start of its bucket. */
export function* bucketed(field: Field, bucket: Bucket): Work<Field> {
  if (!BUCKETS.includes(bucket))
    throw new Error(`ngx-ftui: bucket is "${bucket}"; use one of ${BUCKETS.join(', ')}.`);
  const inDays = isInDays(field.grain);
  const span = bucket === 'minute' ? 60_000 : bucket === 'hour' ? 3_600_000 : 0;
  if (span && inDays) return field;
  const values = new Float64Array(field.values.length);
  const below = (time: number, step: number): number => time - Math.floor(time / step) * step;
  yield* forEachIndex(values.length, (index) => {
    const time = field.values[index];
    const clock = inDays ? time : toWallClock(time);
    // 1 January 1970 was a Thursday.
    if (span || bucket === 'day' || bucket === 'week')
      return void (values[index] = span
        ? time - below(clock, span)
        : clock - (bucket === 'day' ? below(clock, DAY_MS) : below(clock + 3 * DAY_MS, 7 * DAY_MS)));
    const date = new Date(clock);
    values[index] = Date.UTC(
      date.getUTCFullYear(),
      date.getUTCMonth() - (date.getUTCMonth() % monthsIn(bucket)),
    );
  });
  return {
    ...field,
    values,
    grain: span ? 'minute' : bucket === 'year' ? 'year' : /month|quarter/.test(bucket) ? 'month' : 'day',
  };
}

const monthsIn = (bucket: Bucket): number => (bucket === 'year' ? 12 : bucket === 'quarter' ? 3 : 1);

/** What makes two rows the same in a field, as text: the value for a variable. Empty where it is missing. */
export function keyAt({ type, values, grain, raw }: Field, row: number): string {
  if (type === 'text' || Number.isNaN(values[row])) return asText(raw(row)).trim();
  return type === 'date' ? isoOf(values[row], grain) : `${values[row]}`;
}

/** The first and the last day or moment of a time's bucket, as a range variable takes them. */
export function rangeAt({ values, grain }: Field, row: number, bucket: Bucket | undefined): string {
  const [time, unit] = [values[row], bucket ?? grain];
  if (!isInDays(grain))
    return [time, time + (unit === 'hour' ? 3_599_999 : unit === 'minute' ? 59_999 : 0)]
      .map((end) => isoOf(end, grain))
      .join('..');
  const date = new Date(time);
  const next = /year|quarter|month/.test(unit)
    ? Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + monthsIn(unit as Bucket))
    : time + DAY_MS * (unit === 'week' ? 7 : 1);
  return `${isoOf(time, 'day')}..${isoOf(next - DAY_MS, 'day')}`;
}

/**
 * Groups rows by a field: as they first appear, or with `ascending`, by value and without those that have none.
 * With `apart`, rows of the same series, which `series` gives for each, never share a group.
 */
export function* groupsOf(
  field: Field,
  count: number,
  { ascending = false, apart = false, series = undefined as Int32Array | undefined } = {},
): Work<Groups> {
  const { values, type } = field;
  const of = new Int32Array(count).fill(-1);
  const firstRows: number[] = [];
  let hasRepeats = false;
  let known = new Map<unknown, { readonly groups: number[]; readonly taken: number[] }>();
  const put = (row: number, key: unknown): void => {
    let entry = known.get(key);
    if (!entry) known.set(key, (entry = { groups: [], taken: [] }));
    const own = series?.[row] ?? 0;
    if (own < 0) return;
    const turn = entry.taken[own] ?? 0;
    entry.taken[own] = turn + 1;
    hasRepeats ||= turn > 0;
    of[row] = entry.groups[apart ? turn : 0] ??= firstRows.push(row) - 1;
  };
  if (!ascending)
    yield* forEachIndex(count, (row) =>
      put(row, type === 'text' || Number.isNaN(values[row]) ? keyAt(field, row) : values[row]),
    );
  else {
    const order = yield* firstInOrder(
      yield* indexesWhere(count, (row) => !Number.isNaN(values[row])),
      (a, b) => values[a] - values[b],
    );
    yield* forEachIndex(order.length, (at) => {
      if (at && values[order[at]] !== values[order[at - 1]]) known = new Map();
      put(order[at], 0);
    });
  }
  return { of, firstRows, hasRepeats };
}
