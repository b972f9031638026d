import {
  Aggregate,
  aggregate,
  bestCategory,
  CardResult,
  Field,
  firstInOrder,
  forEachIndex,
  groupsOf,
  indexesWhere,
  keyAt,
  notesOn,
  Row,
  specified,
  Table,
  typeOf,
  Work,
} from 'ngx-ftui/card-kit';
import { findValueField } from './figure';
import { GroupParams } from './params';

/** An entry of a list, or a part of a total. It stands for one row or for a group of rows. */
export interface Item {
  /** The index of the item's first row. */
  readonly rowIndex: number;
  readonly row: Row;
  readonly value: unknown;
}

export interface Items extends CardResult {
  /** The field that names the items. */
  readonly labelField: Field;
  /** Whether the items are groups, as opposed to the rows themselves. */
  readonly isGrouped: boolean;
  readonly items: readonly Item[];
  /** The number of items. Like the two sums, it includes the items past the limit. */
  readonly count: number;
  readonly total: number;
  readonly positiveTotal: number;
}

interface ItemOptions {
  readonly limit: number;
  /** Whether the value of an ungrouped row is read as a number. Otherwise it stays as the data has it. */
  readonly needsNumbers: boolean;
}

/** Makes the items of a list or a split stat. Rows with a `label` are items as they come, unless the params ask for groups. */
export function* readItems(table: Table, params: GroupParams, options: ItemOptions): Work<Items> {
  const asksForGroups = !!(
    specified(params.groupBy) ??
    specified(params.aggregate) ??
    specified(params.field)
  );
  if (asksForGroups || !table.has('label')) return yield* readGroups(table, params, options.limit);
  return yield* readRows(table, params, options);
}

function* readRows(table: Table, params: GroupParams, { limit, needsNumbers }: ItemOptions): Work<Items> {
  const { rows } = table;
  const labelField = yield* table.field('label', 'text');
  const valueField = table.has('value') ? yield* findValueField(table, params) : undefined;
  const values = valueField?.values ?? new Float64Array(rows.length).fill(NaN);
  const items = rows.slice(0, limit).map((row, rowIndex) => ({
    rowIndex,
    row,
    value: needsNumbers ? values[rowIndex] : valueField?.raw(rowIndex),
  }));
  return {
    labelField,
    items,
    ...(yield* totalsOf(values)),
    isGrouped: false,
    isEmpty: false,
    notes: notesOn(table, needsNumbers ? [valueField] : []),
    facts: factsOf(labelField, valueField, valueField ? 'sum' : 'count'),
  };
}

/** Makes an item for each group, with the largest value first. */
function* readGroups(table: Table, params: GroupParams, limit: number): Work<Items> {
  const { rows } = table;
  const labelField = yield* findLabelField(table, params);
  const valueField = yield* findValueField(table, params, labelField.key);
  const namedMethod = specified(params.aggregate);
  // A single row with neither a label nor a number, such as `[{ message: 'busy' }]`, is an error and not a count of one.
  const usesDefaults = params.groupBy == null && !namedMethod;
  if (usesDefaults && !valueField && rows.length === 1 && !table.has('label'))
    throw table.missingFieldError('label');

  const method = namedMethod ?? (valueField ? 'sum' : 'count');
  const { groupOfRow, firstRows, hasRepeats } = yield* groupsOf(labelField, rows.length);
  const values = yield* aggregate(method, valueField, groupOfRow, firstRows.length);
  const items = (yield* largestFirst(values, limit)).map((group) => ({
    rowIndex: firstRows[group],
    row: rows[firstRows[group]],
    value: values[group],
  }));

  const notes = notesOn(table, [valueField]);
  if (hasRepeats && valueField && !namedMethod)
    notes.push({ label: 'summed', values: { field: labelField.key } });
  const valueHeading = valueField && valueField.key !== labelField.key ? valueField.key : method;
  const computedRows = (): Row[] =>
    firstRows.map((row, group) => ({
      [labelField.key]: keyAt(labelField, row),
      [valueHeading]: values[group],
    }));
  return {
    labelField,
    items,
    notes,
    ...(yield* totalsOf(values)),
    isGrouped: true,
    isEmpty: false,
    facts: factsOf(labelField, valueField, method),
    computedRows: hasRepeats ? computedRows : undefined,
  };
}

function* findLabelField(table: Table, { groupBy, types }: GroupParams): Work<Field> {
  const key = specified(groupBy) ?? (table.has('label') ? 'label' : undefined);
  if (key) return yield* table.field(key, typeOf(types, key));
  const fields = yield* table.fields(types);
  return (yield* bestCategory(fields, table.rows.length)) as Field;
}

/** The indexes of the `limit` largest values. Missing values come last. */
function* largestFirst(values: Float64Array, limit: number): Work<number[]> {
  const indexes = yield* indexesWhere(values.length, () => true);
  const rankOf = (index: number): number => (Number.isNaN(values[index]) ? -Number.MAX_VALUE : values[index]);
  return yield* firstInOrder(indexes, (a, b) => Math.sign(rankOf(b) - rankOf(a)), limit);
}

function* totalsOf(values: Float64Array): Work<Pick<Items, 'count' | 'total' | 'positiveTotal'>> {
  let total = 0;
  let positiveTotal = 0;
  yield* forEachIndex(values.length, (index) => {
    const value = values[index] || 0;
    total += value;
    positiveTotal += Math.max(value, 0);
  });
  return { count: values.length, total, positiveTotal };
}

function factsOf(labelField: Field, valueField: Field | undefined, method: Aggregate): CardResult['facts'] {
  return { groupBy: labelField.key, field: valueField?.key, aggregate: method, isList: true };
}
