import {
  aggregate,
  amountsAmong,
  bucketed,
  DataError,
  Field,
  CardResult,
  specified,
  groupsOf,
  listNames,
  notesOn,
  safeNumber,
  Table,
  typeOf,
  Work,
} from 'ngx-ftui/card-kit';
import { FigureParams, StatParams } from './params';

/** One figure, for a stat or a gauge. */
export interface Figure extends CardResult {
  readonly value: number;
  readonly change?: number;
  readonly trend?: ArrayLike<number>;
}

/** The field to take values from: the one that is named, `value`, or the first with amounts. None for counting rows. */
export function* valueField(
  table: Table,
  { field, aggregate, types }: FigureParams,
  except?: string,
): Work<Field | undefined> {
  const named = specified(field);
  if (named) return yield* aggregate === 'count' ? table.field(named, 'text') : table.amounts(named, types);
  if (aggregate === 'count') return undefined;
  const key = table.has('value')
    ? 'value'
    : amountsAmong(yield* table.fields(types)).find((other) => other.key !== except)?.key;
  return key === undefined ? undefined : yield* table.amounts(key, types);
}

export function* readFigure(
  table: Table,
  response: unknown,
  params: FigureParams & Pick<StatParams, 'x' | 'bucket'>,
): Work<Figure> {
  const count = table.rows.length;
  const isList = Array.isArray(response);
  const field = yield* valueField(table, params);
  const how = specified(params.aggregate) ?? (field ? 'sum' : 'count');
  if (!field && !specified(params.aggregate) && params.field !== '')
    throw new DataError('noNumbers', { fields: listNames(table.keys) });
  const notes = notesOn(table, [field]);
  // Not one figure among others, but all that there is.
  if (!isList && field?.unreadable.count) throw new DataError(notes[0].label, notes[0].values);
  const x = specified(params.x);
  const times = x ? yield* table.field(x, typeOf(params.types, x) ?? 'date') : undefined;
  const [value] = yield* aggregate(how, field, new Int32Array(count), 1, times?.values);
  if (count > 1 && field && !specified(params.aggregate))
    notes.push({ label: 'summedAll', values: { count } });

  const [row] = table.rows;
  const chosen = { field: field?.key, aggregate: how, isList };
  if (!times)
    return {
      value,
      notes,
      chosen,
      isEmpty: false,
      ...(count === 1 && { change: safeNumber(row['change']), trend: numbersOf(row['trend']) }),
    };
  const groups = yield* groupsOf(params.bucket ? yield* bucketed(times, params.bucket) : times, count, {
    ascending: true,
  });
  const trend = yield* aggregate(how, field, groups.of, groups.firstRows.length, times.values);
  return { value, trend, chosen, isEmpty: false, notes: [...notes, ...notesOn(table, [times])] };
}

function numbersOf(list: unknown): number[] | undefined {
  return Array.isArray(list) ? list.map((value) => safeNumber(value) ?? NaN) : undefined;
}
