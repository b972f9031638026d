import { CardResult, DataError, forEachIndex, Table, Work } from 'ngx-ftui/card-kit';
import { chooseFields } from './choose-fields';
import { histogramData } from './histogram-data';
import { isPie } from './kinds';
import { ChartKind, ChartParams, KINDS } from './params';
import { pieData } from './pie-data';
import { PlotData, Series } from './plot-data';
import { seriesData } from './series-data';

/** A chart's data, checked and in order. It does not depend on chart.js. */
export interface Plot extends PlotData, Pick<CardResult, 'isEmpty' | 'facts'> {
  readonly kind: ChartKind;
  readonly table: Table;
  /** The lowest and the highest value of all series. */
  readonly range: { readonly min: number; readonly max: number };
}

/** Computes what a chart shows from its rows and params. */
export function* plotOf(table: Table, params: ChartParams): Work<Plot> {
  const { kind = 'line' } = params;
  if (!KINDS.includes(kind)) {
    throw new Error(`ngx-ftui: the chart's kind is "${kind}"; use one of ${KINDS.join(', ')}.`);
  }
  const fields = yield* chooseFields(table, params, kind);
  let data =
    kind === 'histogram'
      ? yield* histogramData(table, fields.x, params)
      : yield* seriesData(table, fields, params, kind);
  if (isPie(kind)) data = yield* pieData(data);

  const range = yield* rangeOf(data.series);
  const isEmpty = range.min > range.max;
  // If every value was left out, the note that says why becomes an error.
  const [note] = data.notes;
  if (isEmpty && note) throw new DataError(note.label, note.values);
  const facts = {
    x: fields.x.key,
    xType: fields.x.type,
    axis: fields.axis,
    aggregate: fields.aggregate,
    series: fields.series.map(({ key }) => key).filter((key) => key !== undefined),
    seriesCount: data.series.length,
  };
  return { ...data, kind, table, range, isEmpty, facts };
}

function* rangeOf(series: readonly Series[]): Work<Plot['range']> {
  const range = { min: Infinity, max: -Infinity };
  for (const { values } of series) {
    yield* forEachIndex(values.length, (index) => {
      if (values[index] < range.min) range.min = values[index];
      if (values[index] > range.max) range.max = values[index];
    });
  }
  return range;
}
