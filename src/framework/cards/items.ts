import {
  aggregate,
  bestCategory,
  forEachIndex,
  Field,
  CardResult,
  firstInOrder,
  specified,
  groupsOf,
  indexesWhere,
  keyAt,
  notesOn,
  Row,
  Table,
  typeOf,
  Work,
} from 'ngx-ftui/card-kit';
import { valueField } from './figure';
import { GroupParams } from './params';

/** A line of a list, or a part of a total. */
export interface Item {
  /** The first of the rows that it stands for. */
  readonly index: number;
  readonly row: Row;
  readonly value: unknown;
}

export interface Items extends CardResult {
  readonly by: Field;
  /** Whether they are groups, and not the rows themselves. */
  readonly grouped: boolean;
  readonly lines: readonly Item[];
  /** Of all lines, also those past the limit. */
  readonly count: number;
  readonly total: number;
  readonly positive: number;
}

/**
 * Rows with a `label` are lines as they come. Others are grouped, largest first. With `sums`, a line's value is read as a
 * number; without, one that is not grouped stays as it was written.
 */
export function* readItems(table: Table, params: GroupParams, limit: number, sums: boolean): Work<Items> {
  const { rows } = table;
  const named = specified(params.groupBy);
  const grouped = !!(named ?? specified(params.aggregate) ?? specified(params.field)) || !table.has('label');
  const key = named ?? (table.has('label') ? 'label' : undefined);
  const by = key
    ? yield* table.field(key, grouped ? typeOf(params.types, key) : 'text')
    : ((yield* bestCategory(yield* table.fields(params.types), rows.length)) as Field);
  const field = grouped || table.has('value') ? yield* valueField(table, params, by.key) : undefined;
  // Such as `[{ message: 'busy' }]`.
  if (
    grouped &&
    !field &&
    !named &&
    params.groupBy !== '' &&
    !specified(params.aggregate) &&
    rows.length === 1
  )
    table.getter('label');
  const how = specified(params.aggregate) ?? (field ? 'sum' : 'count');
  const groups = grouped ? yield* groupsOf(by, rows.length) : undefined;
  const values = groups
    ? yield* aggregate(how, field, groups.of, groups.firstRows.length)
    : (field?.values ?? new Float64Array(rows.length).fill(NaN));
  const all = yield* indexesWhere(values.length, () => true);
  const sizeOf = (at: number): number => (Number.isNaN(values[at]) ? -Number.MAX_VALUE : values[at]);
  const order = yield* firstInOrder(all, (a, b) => (groups ? Math.sign(sizeOf(b) - sizeOf(a)) : 0), limit);

  let [total, positive] = [0, 0];
  yield* forEachIndex(
    values.length,
    (at) => ([total, positive] = [total + (values[at] || 0), positive + Math.max(values[at] || 0, 0)]),
  );
  const lineAt = (at: number): Item => {
    const index = groups?.firstRows[at] ?? at;
    return { index, row: rows[index], value: groups || sums ? values[at] : field?.raw(at) };
  };
  const notes = notesOn(table, groups || sums ? [field] : []);
  if (groups?.hasRepeats && field && !specified(params.aggregate))
    notes.push({ label: 'summed', values: { field: by.key } });
  const heading = field && field.key !== by.key ? field.key : how;
  return {
    ...{
      by,
      grouped,
      total,
      positive,
      notes,
      isEmpty: false,
      count: values.length,
      lines: order.map(lineAt),
    },
    chosen: { groupBy: by.key, field: field?.key, aggregate: how, isList: true },
    figures: groups?.hasRepeats
      ? () => groups.firstRows.map((index, at) => ({ [by.key]: keyAt(by, index), [heading]: values[at] }))
      : undefined,
  };
}
