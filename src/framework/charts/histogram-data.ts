import { Field, Formats, notesOn, safeNumber, Table, Work } from 'ngx-ftui/card-kit';
import { binsOf } from './bins';
import { ChartParams } from './params';
import { PlotData } from './plot-data';

/** Counts the values of `x` into bins, each of which is one category. */
export function* histogramData(table: Table, x: Field, params: ChartParams): Work<PlotData> {
  const bins = yield* binsOf(x.values, safeNumber(params.bins));
  const edges = bins.flatMap(({ from, to }) => [from, to]);
  const options = x.isIdentifier ? { useGrouping: false, ...params.format } : { ...params.format };
  // Finding the format takes all edges, so it is done once for a locale and not for each label.
  let cached: { readonly locale: string; readonly format: (value: number) => string } | undefined;

  function labelAt(index: number, formats: Formats): string {
    const locale = formats.locale();
    if (cached?.locale !== locale) cached = { locale, format: formats.distinctFormat(edges, options) };
    return `${cached.format(bins[index].from)} – ${cached.format(bins[index].to)}`;
  }

  return {
    x,
    labelAt,
    axis: 'category',
    splitField: undefined,
    positions: [...bins.keys()],
    firstRows: bins.map(() => -1),
    notes: notesOn(table, [x]),
    series: [
      {
        key: 'count',
        label: (_, texts) => texts.label('count'),
        values: Float64Array.from(bins, ({ count }) => count),
      },
    ],
    computedRows: () => bins.map((bin) => ({ ...bin })),
  };
}
