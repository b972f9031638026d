import { ɵisRecord } from 'ngx-ftui';
import {
  Aggregate,
  amountsAmong,
  bestCategory,
  DataError,
  Field,
  groupsOf,
  listNames,
  specified,
  Table,
  typeOf,
  Work,
} from 'ngx-ftui/card-kit';
import { drawsEveryRow, drawsPoints, isPie } from './kinds';
import { ChartKind, ChartParams, ChartSeries } from './params';

/** A series and the field with its values. A series without a field counts rows. */
export interface SeriesField extends Partial<ChartSeries> {
  readonly field?: Field;
}

/** The fields and options that a chart is drawn from, with all defaults filled in. */
export interface ChartFields {
  readonly x: Field;
  readonly axis: 'category' | 'time' | 'number';
  readonly series: readonly SeriesField[];
  /** It is `undefined` if every row is drawn. */
  readonly aggregate: Aggregate | undefined;
}

/**
 * Reads the fields that the params name, and picks defaults for the others. For a new source, the settings form clears `x`
 * and `series` to `''`. That asks for the most useful fields, whereas a missing param asks for the documented default.
 */
export function* chooseFields(table: Table, params: ChartParams, kind: ChartKind): Work<ChartFields> {
  const namedSeries = specified(params.series)?.map(toSeries);
  const namedX = specified(params.x);
  // Reading every field is costly, and is needed only to pick defaults.
  const allFields = namedX && namedSeries ? [] : yield* table.fields(params.types);
  const candidates = allFields.filter(({ key }) => key !== params.splitBy);
  const xKey = namedX ?? (yield* defaultX(table, params, kind, candidates))?.key ?? '';
  const x = yield* readX(table, params, kind, xKey);
  const axis = axisFor(params, kind, x);

  const amounts = amountsAmong(candidates).filter(({ key }) => key !== x.key);
  const definitions = namedSeries ?? (yield* defaultSeries(table, params, kind, { x, axis }, amounts));
  if (!definitions.length) return { x, axis, series: [{}], aggregate: 'count' };

  const takesOneField = isPie(kind) || specified(params.splitBy);
  const series: SeriesField[] = [];
  for (const definition of takesOneField ? definitions.slice(0, 1) : definitions) {
    const field =
      params.aggregate === 'count'
        ? yield* table.field(definition.key, 'text')
        : yield* table.amounts(definition.key, params.types);
    series.push({ ...definition, field });
  }
  const sumsByDefault = !drawsEveryRow(kind) || specified(params.bucket);
  return { x, axis, series, aggregate: specified(params.aggregate) ?? (sumsByDefault ? 'sum' : undefined) };
}

function toSeries(entry: string | ChartSeries): ChartSeries {
  return ɵisRecord(entry) ? (entry as unknown as ChartSeries) : { key: String(entry) };
}

function* defaultX(
  table: Table,
  params: ChartParams,
  kind: ChartKind,
  fields: readonly Field[],
): Work<Field | undefined> {
  const amounts = amountsAmong(fields);
  if (kind === 'histogram') return amounts[0] ?? fields[0];
  if (params.x === '') return yield* mostUsefulX(table, kind, fields);
  // JavaScript lists keys such as 2024 before all others, whatever their order in the response.
  const first = fields.find(({ key }) => !/^\d+$/.test(key)) ?? fields[0];
  // Bars and slices need the only amount for their values, so another field must name them.
  const isNeededForValues = !drawsEveryRow(kind) && amounts.length === 1 && first === amounts[0];
  return isNeededForValues ? (fields.find((field) => field !== first) ?? first) : first;
}

function* mostUsefulX(table: Table, kind: ChartKind, fields: readonly Field[]): Work<Field | undefined> {
  if (kind === 'scatter') return amountsAmong(fields)[0] ?? fields[0];
  if (drawsPoints(kind)) {
    const continuous =
      fields.find(({ type }) => type === 'date') ?? fields.find(({ type }) => type === 'number');
    if (continuous) return continuous;
  }
  return yield* bestCategory(fields, table.rows.length);
}

function readX(
  table: Table,
  { axis, bucket, types }: ChartParams,
  kind: ChartKind,
  key: string,
): Work<Field> {
  if (axis === 'number' || kind === 'histogram') return table.amounts(key, types);
  const needsTimes = axis === 'time' || specified(bucket);
  return table.field(key, typeOf(types, key) ?? (needsTimes ? 'date' : undefined));
}

function axisFor(params: ChartParams, kind: ChartKind, x: Field): ChartFields['axis'] {
  if (isPie(kind) || x.type === 'text') return 'category';
  if (params.axis != null) return params.axis;
  if (x.type === 'date') return 'time';
  return drawsPoints(kind) ? 'number' : 'category';
}

/** The series to draw if the params name none. An empty list means that the chart counts rows. */
function* defaultSeries(
  table: Table,
  params: ChartParams,
  kind: ChartKind,
  { x, axis }: Pick<ChartFields, 'x' | 'axis'>,
  amounts: readonly Field[],
): Work<ChartSeries[]> {
  if (params.aggregate === 'count' || kind === 'histogram') return [];
  const series = amounts.map(({ key }) => ({ key }));
  const wasCleared = params.series != null;
  if (!wasCleared) {
    if (!series.length) throw new DataError('noNumbers', { fields: listNames(table.keys) });
    return series;
  }
  // A new source with several rows for a category starts as a count of rows.
  const mayCount = !drawsEveryRow(kind) && !specified(params.aggregate) && axis === 'category';
  if (mayCount && (yield* groupsOf(x, table.rows.length)).hasRepeats) return [];
  return series.slice(0, 1);
}
