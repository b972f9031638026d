import { firstInOrder, indexesWhere, keyAt, Note, Work } from 'ngx-ftui/card-kit';
import { PlotData } from './plot-data';

const MAX_SLICES = 10;

/** Turns the first series into slices. Only positive values count, and past `MAX_SLICES` the smallest become "Other". */
export function* pieData(data: PlotData): Work<PlotData> {
  const [series] = data.series;
  const { values } = series;
  const positive = yield* indexesWhere(values.length, (index) => values[index] > 0);
  const kept =
    positive.length > MAX_SLICES
      ? yield* firstInOrder(positive, (a, b) => values[b] - values[a], MAX_SLICES - 1)
      : [...positive];
  const firstRows = kept.map((index) => data.firstRows[index]);
  const sliceValues = kept.map((index) => values[index]);
  const remainder = positive.reduce((sum, index) => (kept.includes(index) ? sum : sum + values[index]), 0);
  if (remainder) {
    firstRows.push(-1);
    sliceValues.push(remainder);
  }
  return {
    ...data,
    firstRows,
    positions: [...firstRows.keys()],
    series: [{ ...series, values: Float64Array.from(sliceValues) }],
    notes: [...(yield* notesOnNegatives(data, values)), ...data.notes],
    labelAt: (index, formats, texts) =>
      firstRows[index] < 0 ? texts.label('other') : formats.category(data.x, firstRows[index]),
  };
}

function* notesOnNegatives({ x, firstRows }: PlotData, values: Float64Array): Work<Note[]> {
  const negative = yield* indexesWhere(values.length, (index) => values[index] < 0);
  if (!negative.length) return [];
  const [example] = negative;
  const name = keyAt(x, firstRows[example]);
  return [{ label: 'negativeLeftOut', values: { count: negative.length, name, value: values[example] } }];
}
