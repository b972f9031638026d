import {
  Aggregate,
  aggregate,
  amountsAmong,
  Bucket,
  bucketed,
  CardResult,
  DataError,
  Field,
  groupsOf,
  listNames,
  notesOn,
  safeNumber,
  specified,
  Table,
  typeOf,
  Work,
} from 'ngx-ftui/card-kit';
import { FigureParams, StatParams } from './params';

/** The single value that a stat or a gauge shows. */
export interface Figure extends CardResult {
  readonly value: number;
  readonly change?: number;
  readonly trend?: ArrayLike<number>;
}

/**
 * Finds the field to take values from: the field that the params name, or `value`, or the first field with amounts other
 * than `excludedKey`. Returns `undefined` if there is no such field, or if the card is to count rows.
 */
export function* findValueField(
  table: Table,
  params: FigureParams,
  excludedKey?: string,
): Work<Field | undefined> {
  const namedKey = specified(params.field);
  if (params.aggregate === 'count') return namedKey ? yield* table.field(namedKey, 'text') : undefined;
  if (namedKey) return yield* table.amounts(namedKey, params.types);
  if (table.has('value')) return yield* table.amounts('value', params.types);
  const amounts = amountsAmong(yield* table.fields(params.types));
  const field = amounts.find(({ key }) => key !== excludedKey);
  return field && (yield* table.amounts(field.key, params.types));
}

/** Combines all rows into one figure. The trend is computed along the param `x`, or else taken from a single row. */
export function* readFigure(
  table: Table,
  response: unknown,
  params: FigureParams & Pick<StatParams, 'x' | 'bucket'>,
): Work<Figure> {
  const rowCount = table.rows.length;
  const isList = Array.isArray(response);
  const field = yield* findValueField(table, params);
  const namedMethod = specified(params.aggregate);
  const method = namedMethod ?? (field ? 'sum' : 'count');
  // The settings form clears `field` to '' for a new source. Without numbers, the card then counts rows.
  if (!field && !namedMethod && params.field !== '') {
    throw new DataError('noNumbers', { fields: listNames(table.keys) });
  }
  const notes = notesOn(table, [field]);
  // If the only value is unreadable there is nothing to show, so the note becomes an error.
  if (!isList && field?.unreadable.count) throw new DataError(notes[0].label, notes[0].values);

  const timeKey = specified(params.x);
  const times = timeKey ? yield* table.field(timeKey, typeOf(params.types, timeKey) ?? 'date') : undefined;
  const allInOneGroup = new Int32Array(rowCount);
  const [value] = yield* aggregate(method, field, allInOneGroup, 1, times?.values);
  if (rowCount > 1 && field && !namedMethod) notes.push({ label: 'summedAll', values: { count: rowCount } });

  const figure = { value, notes, isEmpty: false, facts: { field: field?.key, aggregate: method, isList } };
  if (times) {
    const trend = yield* trendOf(method, field, times, params.bucket, rowCount);
    return { ...figure, trend, notes: [...notes, ...notesOn(table, [times])] };
  }
  if (rowCount !== 1) return figure;
  const [row] = table.rows;
  return { ...figure, change: safeNumber(row['change']), trend: numbersOf(row['trend']) };
}

/** A value for each time or bucket, in ascending order of time. */
function* trendOf(
  method: Aggregate,
  field: Field | undefined,
  times: Field,
  bucket: Bucket | undefined,
  rowCount: number,
): Work<Float64Array> {
  const periods = bucket ? yield* bucketed(times, bucket) : times;
  const { groupOfRow, firstRows } = yield* groupsOf(periods, rowCount, { ascending: true });
  return yield* aggregate(method, field, groupOfRow, firstRows.length, times.values);
}

function numbersOf(list: unknown): number[] | undefined {
  return Array.isArray(list) ? list.map((value) => safeNumber(value) ?? NaN) : undefined;
}
