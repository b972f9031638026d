import { ɵisRecord } from 'ngx-ftui';
import {
  Aggregate,
  amountsAmong,
  bestCategory,
  DataError,
  Field,
  specified,
  groupsOf,
  listNames,
  Table,
  typeOf,
  Work,
} from 'ngx-ftui/card-kit';
import { ChartKind, ChartParams, ChartSeries } from './params';

export const isPie = (kind: ChartKind): boolean => kind === 'pie' || kind === 'donut';
/** Whether it draws every row, unless it is told to combine them. */
export const drawsEveryRow = (kind: ChartKind): boolean =>
  kind === 'line' || kind === 'area' || kind === 'scatter';

/** The fields that a chart goes by. */
export interface ChartFields {
  readonly x: Field;
  readonly axis: 'category' | 'time' | 'number';
  /** Without a field, it counts rows. */
  readonly series: readonly (Partial<ChartSeries> & { readonly field?: Field })[];
  readonly aggregate: Aggregate | undefined;
}

/** An `x` of `''`, as Settings leaves it for a new source, asks for the most useful field, and not for the first. */
export function* chooseFields(table: Table, params: ChartParams, kind: ChartKind): Work<ChartFields> {
  const { types, splitBy } = params;
  const named = specified(params.series)?.map((entry) =>
    ɵisRecord(entry) ? (entry as unknown as ChartSeries) : { key: String(entry) },
  );
  const fields = specified(params.x) && named ? [] : yield* table.fields(types);
  const key =
    specified(params.x) ??
    (yield* defaultX(
      fields.filter((field) => field.key !== splitBy),
      table,
      kind,
      params.x === '',
    ))?.key ??
    '';
  const wantsTime = params.axis === 'time' || specified(params.bucket);
  const wantsNumber = params.axis === 'number' || kind === 'histogram';
  const x = yield* wantsNumber
    ? table.amounts(key, types)
    : table.field(key, typeOf(types, key) ?? (wantsTime ? 'date' : undefined));
  const guess =
    x.type === 'date'
      ? 'time'
      : x.type === 'number' && (drawsEveryRow(kind) || kind === 'stacked-area')
        ? 'number'
        : 'category';
  const axis = isPie(kind) || x.type === 'text' ? 'category' : (params.axis ?? guess);

  const amounts = amountsAmong(fields).filter((field) => field.key !== x.key && field.key !== splitBy);
  // For a new source, one that is rich in rows starts as a count.
  const isNew = (params.series as unknown) === '' || (Array.isArray(params.series) && !params.series.length);
  const counts =
    params.aggregate === 'count' ||
    (isNew &&
      !drawsEveryRow(kind) &&
      !specified(params.aggregate) &&
      axis === 'category' &&
      (yield* groupsOf(x, table.rows.length)).hasRepeats);
  const wanted =
    named ??
    (counts || kind === 'histogram'
      ? []
      : amounts.slice(0, isNew ? 1 : undefined).map(({ key }) => ({ key })));
  if (!wanted.length && !counts && kind !== 'histogram' && !isNew)
    throw new DataError('noNumbers', { fields: listNames(table.keys) });
  const series: ChartFields['series'][number][] = [];
  for (const entry of wanted.slice(0, isPie(kind) || specified(splitBy) ? 1 : undefined))
    series.push({
      ...entry,
      field: yield* params.aggregate === 'count'
        ? table.field(entry.key, 'text')
        : table.amounts(entry.key, types),
    });
  const sums = !drawsEveryRow(kind) || specified(params.bucket);
  return {
    x,
    axis,
    series: series.length ? series : [{}],
    aggregate: series.length ? (specified(params.aggregate) ?? (sums ? 'sum' : undefined)) : 'count',
  };
}

function* defaultX(
  fields: readonly Field[],
  table: Table,
  kind: ChartKind,
  best: boolean,
): Work<Field | undefined> {
  const [amount] = amountsAmong(fields);
  if (kind === 'histogram' || (best && kind === 'scatter')) return amount ?? fields[0];
  const time = fields.find(({ type }) => type === 'date');
  if (best)
    return (
      (drawsEveryRow(kind) || kind === 'stacked-area'
        ? (time ?? fields.find(({ type }) => type === 'number'))
        : undefined) ?? (yield* bestCategory(fields, table.rows.length))
    );
  // JavaScript lists keys such as 2024 before all others, whatever the answer's own order.
  const first = fields.find(({ key }) => !/^\d+$/.test(key)) ?? fields[0];
  const needsName = !drawsEveryRow(kind) && first === amount && amountsAmong(fields).length === 1;
  return (needsName && fields.find((field) => field !== amount)) || first;
}
