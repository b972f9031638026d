import { ɵTexts } from 'ngx-ftui';
import {
  aggregate,
  bucketed,
  DataError,
  forEachIndex,
  Field,
  CardResult,
  firstInOrder,
  Formats,
  specified,
  groupsOf,
  indexesWhere,
  keyAt,
  Note,
  notesOn,
  Row,
  safeColor,
  safeNumber,
  Table,
  typeOf,
  Work,
} from 'ngx-ftui/card-kit';
import { binsOf } from './bins';
import { ChartFields, chooseFields, isPie } from './choose-fields';
import { ChartKind, ChartParams, KINDS } from './params';

const MAX_SLICES = 10;
const MAX_SERIES = 20;

export interface Series {
  /** Its field's key, or its category. */
  readonly key: string;
  readonly label: (formats: Formats, texts: ɵTexts) => string;
  readonly color?: string;
  /** `NaN` is a gap. */
  readonly values: Float64Array;
}

/** A chart's data, checked and in order, with nothing of chart.js in it. */
export interface Plot extends CardResult {
  readonly kind: ChartKind;
  readonly axis: ChartFields['axis'];
  readonly table: Table;
  readonly x: Field;
  readonly split: Field | undefined;
  /** Ascending: times, numbers, or the indexes of categories. */
  readonly positions: ArrayLike<number>;
  /** Each position's first row; -1 for one that stands for no value of `x`. */
  readonly rows: readonly number[];
  /** With `splitBy`: the first row of that series there, if it has one. */
  readonly rowAt?: (index: number, series: number) => number | undefined;
  readonly labelAt: (index: number, formats: Formats, texts: ɵTexts) => string;
  readonly series: readonly Series[];
  readonly range: { readonly min: number; readonly max: number };
}

export function* plotOf(table: Table, params: ChartParams): Work<Plot> {
  const { kind = 'line' } = params;
  if (!KINDS.includes(kind))
    throw new Error(`ngx-ftui: the chart's kind is "${kind}"; use one of ${KINDS.join(', ')}.`);
  const choice = yield* chooseFields(table, params, kind);
  const drawn = yield* kind === 'histogram'
    ? histogramOf(table, choice, params)
    : seriesOf(table, choice, params, kind);
  const plot = isPie(kind) ? yield* slicesOf(drawn) : drawn;
  const range = { min: Infinity, max: -Infinity };
  for (const { values } of plot.series) {
    yield* forEachIndex(values.length, (index) => {
      if (values[index] < range.min) range.min = values[index];
      if (values[index] > range.max) range.max = values[index];
    });
  }
  const isEmpty = range.min > range.max;
  const [note] = plot.notes;
  if (isEmpty && note) throw new DataError(note.label, note.values);
  const series = choice.series.flatMap(({ key }) => key ?? []);
  const chosen = {
    x: choice.x.key,
    series,
    aggregate: choice.aggregate,
    axis: choice.axis,
    xType: choice.x.type,
    seriesCount: plot.series.length,
  };
  return { ...plot, kind, table, range, isEmpty, chosen };
}

type Drawn = Pick<
  Plot,
  'axis' | 'x' | 'split' | 'positions' | 'rows' | 'rowAt' | 'labelAt' | 'series' | 'figures'
> & { readonly notes: Note[] };

function* seriesOf(
  table: Table,
  { axis, series, aggregate: how, ...choice }: ChartFields,
  params: ChartParams,
  kind: ChartKind,
): Work<Drawn> {
  const count = table.rows.length;
  const bucket = choice.x.type === 'date' ? specified(params.bucket) : undefined;
  const x = bucket ? yield* bucketed(choice.x, bucket) : choice.x;
  const splitBy = isPie(kind) ? undefined : specified(params.splitBy);
  const split = splitBy ? yield* table.field(splitBy, typeOf(params.types, splitBy)) : undefined;
  const parts = split && (yield* groupsOf(split, count));
  const notes = notesOn(table, [axis === 'category' ? undefined : x, ...series.map(({ field }) => field)]);
  const width = Math.min(parts?.firstRows.length ?? 1, MAX_SERIES);
  // Past the limit, the last series takes in all others where values are combined.
  const overflows = !!parts && parts.firstRows.length > width;
  const partOf = parts?.of.map((part) => (part < width ? part : how ? width - 1 : -1));
  if (split && overflows && !how)
    notes.push({
      label: 'seriesLeftOut',
      values: { count: parts.firstRows.length - width, name: keyAt(split, parts.firstRows[width]) },
    });

  const options = { apart: !how, series: partOf };
  let groups = yield* groupsOf(x, count, { ...options, ascending: axis !== 'category' });
  if (axis === 'category' && x.type !== 'text' && how && groups.hasRepeats && !x.values.includes(NaN))
    groups = yield* groupsOf(x, count, { ...options, ascending: true });
  const { of, firstRows, hasRepeats } = groups;
  const absent =
    axis === 'category'
      ? 0
      : (yield* indexesWhere(count, (row) => Number.isNaN(x.values[row]))).length - x.unreadable.count;
  if (absent) notes.push({ label: 'withoutX', values: { field: x.key, count: absent } });
  if (hasRepeats && how === 'sum' && !specified(params.aggregate))
    notes.push({ label: 'summed', values: { field: x.key } });
  if (hasRepeats && !how && kind !== 'scatter') notes.push({ label: 'repeats', values: { field: x.key } });

  const size = firstRows.length;
  const cells = partOf ? of.map((group, row) => (group < 0 ? -1 : partOf[row] * size + group)) : of;
  const lines: Series[] = [];
  for (const { field, key = 'count', label, color } of series) {
    const values = yield* aggregate(how ?? 'last', field, cells, size * width, bucket && choice.x.values);
    const own: Series = {
      key,
      values,
      color: safeColor(color),
      label: (_, texts) => (field ? texts.text(String(label ?? key)) : texts.label('count')),
    };
    for (let part = 0; split && parts && part < width; part++) {
      const isOther = overflows && !!how && part === width - 1;
      const row = parts.firstRows[part];
      const name: Series['label'] = (formats, texts) =>
        isOther ? texts.label('other') : formats.name(split, row);
      lines.push({
        key: isOther ? '…' : keyAt(split, row),
        label: name,
        values: values.subarray(part * size, (part + 1) * size),
      });
    }
    if (!split) lines.push(own);
  }
  const positions = new Float64Array(size);
  yield* forEachIndex(
    size,
    (index) => (positions[index] = axis === 'category' ? index : x.values[firstRows[index]]),
  );
  const rowAt = (index: number, part: number): number | undefined =>
    [cells.indexOf(part * size + index)].find((row) => row >= 0);
  const figures = (): Row[] =>
    firstRows.map((row, index) =>
      Object.fromEntries([
        [x.key, keyAt(x, row)],
        ...lines.map(({ key, values }) => [key === x.key ? how : key || '–', values[index]]),
      ]),
    );
  return {
    axis,
    x,
    split,
    positions,
    notes,
    rows: firstRows,
    rowAt: split && rowAt,
    series: lines,
    labelAt: (index, formats) => formats.name(x, firstRows[index]),
    figures: how && (hasRepeats || split) ? figures : undefined,
  };
}

/** Only positive values are slices. Past ten, the smallest become one. */
function* slicesOf(drawn: Drawn): Work<Drawn> {
  const [first] = drawn.series;
  const { values } = first;
  const positive = yield* indexesWhere(values.length, (index) => values[index] > 0);
  const negative = yield* indexesWhere(values.length, (index) => values[index] < 0);
  const largest =
    positive.length > MAX_SLICES
      ? yield* firstInOrder(positive, (a, b) => values[b] - values[a], MAX_SLICES - 1)
      : [...positive];
  const rest = positive.reduce((sum, index) => (largest.includes(index) ? sum : sum + values[index]), 0);
  const rows = [...largest.map((index) => drawn.rows[index]), ...(rest ? [-1] : [])];
  const example = (): Note['values'] => ({
    count: negative.length,
    name: keyAt(drawn.x, drawn.rows[negative[0]]),
    value: values[negative[0]],
  });
  return {
    ...drawn,
    rows,
    positions: [...rows.keys()],
    notes: negative.length ? [{ label: 'negativeLeftOut', values: example() }, ...drawn.notes] : drawn.notes,
    labelAt: (at, formats, texts) => (rows[at] < 0 ? texts.label('other') : formats.name(drawn.x, rows[at])),
    series: [{ ...first, values: Float64Array.from(rows, (_, at) => values[largest[at]] ?? rest) }],
  };
}

function* histogramOf(table: Table, { x }: ChartFields, params: ChartParams): Work<Drawn> {
  const bins = yield* binsOf(x.values, safeNumber(params.bins));
  const edges = bins.flatMap(({ from, to }) => [from, to]);
  let format: { locale: string; of: (value: number) => string } | undefined;
  return {
    x,
    axis: 'category',
    split: undefined,
    positions: [...bins.keys()],
    rows: bins.map(() => -1),
    notes: notesOn(table, [x]),
    labelAt: (index, formats) => {
      if (format?.locale !== formats.locale())
        format = {
          locale: formats.locale(),
          of: formats.apart(edges, { ...(x.isIdentifier && { useGrouping: false }), ...params.format }),
        };
      return `${format.of(bins[index].from)} – ${format.of(bins[index].to)}`;
    },
    series: [
      {
        key: 'count',
        label: (_, texts) => texts.label('count'),
        values: Float64Array.from(bins, ({ count }) => count),
      },
    ],
    figures: () => bins.map((bin) => ({ ...bin })),
  };
}
