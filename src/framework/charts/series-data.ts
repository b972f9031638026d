import {
  Aggregate,
  aggregate,
  bucketed,
  Field,
  forEachIndex,
  Groups,
  groupsOf,
  indexesWhere,
  keyAt,
  Note,
  notesOn,
  Row,
  safeColor,
  specified,
  Table,
  typeOf,
  Work,
} from 'ngx-ftui/card-kit';
import { ChartFields, SeriesField } from './choose-fields';
import { isPie } from './kinds';
import { ChartKind, ChartParams } from './params';
import { OTHER_KEY, PlotData, Series } from './plot-data';

const MAX_SERIES = 20;

/** How `splitBy` divides the rows into series. */
interface Split {
  readonly field: Field;
  /** Each row's series, or -1 for a row that is left out. */
  readonly seriesOfRow: Int32Array;
  /** The key and the label of each series. */
  readonly names: readonly Pick<Series, 'key' | 'label'>[];
  readonly notes: readonly Note[];
}

/** Groups the rows by `x`, and computes each series' value for each group. */
export function* seriesData(
  table: Table,
  fields: ChartFields,
  params: ChartParams,
  kind: ChartKind,
): Work<PlotData> {
  const { axis, aggregate: method } = fields;
  const rowCount = table.rows.length;
  const bucket = fields.x.type === 'date' ? specified(params.bucket) : undefined;
  const x = bucket ? yield* bucketed(fields.x, bucket) : fields.x;
  const split = isPie(kind) ? undefined : yield* splitOf(table, params, method);
  const { groupOfRow, firstRows, hasRepeats } = yield* groupByX(x, rowCount, fields, split);
  const positionCount = firstRows.length;

  // A cell is one series at one position. The cells of each series are consecutive.
  const cellOfRow = split
    ? groupOfRow.map((group, row) => (group < 0 ? -1 : split.seriesOfRow[row] * positionCount + group))
    : groupOfRow;
  const cellCount = positionCount * (split?.names.length ?? 1);
  const times = bucket ? fields.x.values : undefined;
  const series: Series[] = [];
  for (const seriesField of fields.series) {
    // Without a method each cell has one row, so 'last' is that row's value.
    const values = yield* aggregate(method ?? 'last', seriesField.field, cellOfRow, cellCount, times);
    if (split) series.push(...splitSeries(split, values, positionCount));
    else series.push(wholeSeries(seriesField, values));
  }

  const positions = new Float64Array(positionCount);
  yield* forEachIndex(positionCount, (index) => {
    positions[index] = axis === 'category' ? index : x.values[firstRows[index]];
  });

  const valueFields = fields.series.map(({ field }) => field);
  const notes = notesOn(table, axis === 'category' ? valueFields : [x, ...valueFields]);
  if (split) notes.push(...split.notes);
  if (axis !== 'category') notes.push(...(yield* notesOnMissingX(x)));
  const isSummedByDefault = method === 'sum' && !specified(params.aggregate);
  if (hasRepeats && isSummedByDefault) notes.push({ label: 'summed', values: { field: x.key } });
  if (hasRepeats && !method && kind !== 'scatter') notes.push({ label: 'repeats', values: { field: x.key } });

  const firstRowOfSeries = (index: number, seriesIndex: number): number | undefined => {
    const row = cellOfRow.indexOf(seriesIndex * positionCount + index);
    return row < 0 ? undefined : row;
  };
  return {
    axis,
    x,
    positions,
    firstRows,
    series,
    notes,
    splitField: split?.field,
    firstRowOfSeries: split && firstRowOfSeries,
    labelAt: (index, formats) => formats.category(x, firstRows[index]),
    computedRows: method && (hasRepeats || split) ? () => rowsOf(x, firstRows, series, method) : undefined,
  };
}

/** Past `MAX_SERIES`, the last series becomes "Other" if values are combined. If not, the further series are left out. */
function* splitOf(table: Table, params: ChartParams, method: Aggregate | undefined): Work<Split | undefined> {
  const key = specified(params.splitBy);
  if (!key) return undefined;
  const field = yield* table.field(key, typeOf(params.types, key));
  const { groupOfRow, firstRows } = yield* groupsOf(field, table.rows.length);
  const names: Split['names'][number][] = firstRows.slice(0, MAX_SERIES).map((row) => ({
    key: keyAt(field, row),
    label: (formats) => formats.category(field, row),
  }));
  const notes: Note[] = [];
  const excessCount = firstRows.length - MAX_SERIES;
  if (excessCount > 0 && method) {
    names[MAX_SERIES - 1] = { key: OTHER_KEY, label: (_, texts) => texts.label('other') };
  } else if (excessCount > 0) {
    notes.push({
      label: 'seriesLeftOut',
      values: { count: excessCount, name: keyAt(field, firstRows[MAX_SERIES]) },
    });
  }
  const seriesOfExcess = method ? MAX_SERIES - 1 : -1;
  const seriesOfRow = groupOfRow.map((group) => (group < MAX_SERIES ? group : seriesOfExcess));
  return { field, seriesOfRow, names, notes };
}

/** Categories keep the order of the data, except for numbers and dates whose rows are combined: those are sorted. */
function* groupByX(
  x: Field,
  rowCount: number,
  { axis, aggregate: method }: ChartFields,
  split: Split | undefined,
): Work<Groups> {
  const options = { separateRepeats: !method, seriesOfRow: split?.seriesOfRow };
  if (axis === 'category') {
    const groups = yield* groupsOf(x, rowCount, options);
    // Sorting would drop the rows without a value.
    const shouldSort = x.type !== 'text' && method && groups.hasRepeats && !x.values.includes(NaN);
    if (!shouldSort) return groups;
  }
  return yield* groupsOf(x, rowCount, { ...options, ascending: true });
}

function wholeSeries({ field, key = 'count', label, color }: SeriesField, values: Float64Array): Series {
  return {
    key,
    values,
    color: safeColor(color),
    label: (_, texts) => (field ? texts.text(String(label ?? key)) : texts.label('count')),
  };
}

function splitSeries({ names }: Split, cellValues: Float64Array, positionCount: number): Series[] {
  return names.map((name, index) => ({
    ...name,
    values: cellValues.subarray(index * positionCount, (index + 1) * positionCount),
  }));
}

/** Counts the rows that have no `x`. Rows with an unreadable `x` have a note of their own. */
function* notesOnMissingX(x: Field): Work<Note[]> {
  const rowsWithoutValue = yield* indexesWhere(x.values.length, (row) => Number.isNaN(x.values[row]));
  const count = rowsWithoutValue.length - x.unreadable.count;
  return count ? [{ label: 'withoutX', values: { field: x.key, count } }] : [];
}

/** The chart's figures as a table, with a row for each position and a column for each series. */
function rowsOf(x: Field, firstRows: readonly number[], series: readonly Series[], method: Aggregate): Row[] {
  const headingOf = (key: string): string => (key === x.key ? method : key || '–');
  return firstRows.map((row, index) => {
    const cells = series.map(({ key, values }) => [headingOf(key), values[index]]);
    return Object.fromEntries([[x.key, keyAt(x, row)], ...cells]);
  });
}
