import { ɵisDay, ɵisRecord } from 'ngx-ftui';
import { PALETTE, safeColor, safeNumber, timeOf } from 'ngx-ftui/card-kit';
import { binsOf } from './bins';
import { ChartKind, ChartParams, ChartSeries, KINDS } from './params';

const MAX_SLICES = 10;

/** A chart's data, checked and in order, with nothing of chart.js in it. */
export interface Plot {
  readonly kind: ChartKind;
  readonly axis: 'category' | 'time' | 'number';
  /** Whether the times are whole days, which no time zone may shift. */
  readonly inDays: boolean;
  /** Ascending: times, numbers, or the indexes of categories. */
  readonly positions: readonly number[];
  /** Each position's value in the data, which a click toggles. */
  readonly keys: readonly unknown[];
  readonly labelAt: (index: number) => string;
  readonly series: readonly {
    readonly label: string;
    readonly color: string;
    readonly values: readonly (number | null)[];
  }[];
}

export interface Words {
  text(key: string): string;
  number(value: number, options?: Intl.NumberFormatOptions): string;
  date(value: unknown, options: Intl.DateTimeFormatOptions): string;
}

type Row = Readonly<Record<string, unknown>>;

export function plotOf(params: ChartParams, data: unknown, words: Words): Plot {
  const { kind = 'line' } = params;
  if (!KINDS.includes(kind))
    throw new Error(`ngx-ftui: the chart's kind is "${kind}"; use one of ${KINDS.join(', ')}.`);
  if (data != null && !Array.isArray(data))
    throw new Error(`ngx-ftui: the chart's data is of type ${typeof data}; give it a list of rows.`);
  const list: readonly unknown[] = data ?? [];
  const rows = list.filter(ɵisRecord);
  const x = params.x ?? Object.keys(rows[0] ?? {})[0];
  if (kind === 'histogram')
    return histogramOf(
      list.map((entry) => (ɵisRecord(entry) ? entry[x] : entry)),
      params,
      words,
    );

  const isRound = kind === 'pie' || kind === 'donut';
  const sample = rows.find((row) => row[x] != null)?.[x];
  const isTime = sample instanceof Date || (typeof sample === 'string' && ɵisDay(sample.slice(0, 10)));
  const guess = isTime
    ? 'time'
    : typeof sample === 'number' && (kind === 'line' || kind === 'area')
      ? 'number'
      : 'category';
  const axis = isRound ? 'category' : (params.axis ?? guess);
  const points = rows
    .map((row, index) => ({
      row,
      at: axis === 'category' ? index : axis === 'time' ? timeOf(row[x]) : (safeNumber(row[x]) ?? NaN),
    }))
    .filter(({ at }) => !Number.isNaN(at))
    .sort((a, b) => a.at - b.at);
  const keys = points.map(({ row }) => row[x]);
  const inDays = ɵisDay(sample);
  const labelAt = (index: number): string => {
    if (axis === 'time')
      return words.date(
        keys[index],
        inDays ? { dateStyle: 'medium' } : { dateStyle: 'medium', timeStyle: 'short' },
      );
    return axis === 'number' ? words.number(points[index].at) : words.text(String(keys[index] ?? '–'));
  };
  const series = seriesOf(params, rows, x).map(({ key, label, color }, index) => ({
    label: words.text(String(label ?? key)),
    color: safeColor(color) ?? PALETTE[index % PALETTE.length],
    values: points.map(({ row }) => safeNumber(row[key]) ?? null),
  }));
  const plot: Plot = { kind, axis, inDays, positions: points.map(({ at }) => at), keys, labelAt, series };
  return isRound ? slicesOf(plot, words) : plot;
}

function seriesOf({ series }: ChartParams, rows: readonly Row[], x: string): ChartSeries[] {
  if (Array.isArray(series))
    return series.map((entry) =>
      ɵisRecord(entry) ? (entry as unknown as ChartSeries) : { key: String(entry) },
    );
  const keys = rows
    .slice(0, 100)
    .flatMap((row) => Object.keys(row).filter((key) => key !== x && typeof row[key] === 'number'));
  return [...new Set(keys)].map((key) => ({ key }));
}

/** Only positive values are slices. Past ten, the smallest become one. */
function slicesOf(plot: Plot, words: Words): Plot {
  const [first] = plot.series;
  const positive = (first?.values ?? []).flatMap((value, index) =>
    value !== null && value > 0 ? { value, index } : [],
  );
  const largest = new Set(
    positive.length > MAX_SLICES
      ? [...positive].sort((a, b) => b.value - a.value).slice(0, MAX_SLICES - 1)
      : positive,
  );
  const rest = positive.reduce((sum, slice) => (largest.has(slice) ? sum : sum + slice.value), 0);
  const slices = [...largest, ...(rest ? [{ value: rest, index: -1 }] : [])];
  return {
    ...plot,
    positions: [...slices.keys()],
    keys: slices.map(({ index }) => plot.keys[index]),
    labelAt: (at) => (slices[at].index < 0 ? words.text('ftui.other') : plot.labelAt(slices[at].index)),
    series: first ? [{ ...first, values: slices.map(({ value }) => value) }] : [],
  };
}

function histogramOf(values: readonly unknown[], params: ChartParams, words: Words): Plot {
  const bins = binsOf(
    values.flatMap((value) => safeNumber(value) ?? []),
    safeNumber(params.bins),
  );
  return {
    kind: 'histogram',
    axis: 'category',
    inDays: false,
    positions: [...bins.keys()],
    keys: [],
    labelAt: (index) =>
      [bins[index].from, bins[index].to].map((edge) => words.number(edge, params.format)).join(' – '),
    series: [{ label: words.text('ftui.count'), color: PALETTE[0], values: bins.map(({ count }) => count) }],
  };
}

/** The indexes to draw: all, or of a long series the lowest and highest in each of `buckets` stretches. */
export function thinned(values: readonly (number | null)[], buckets: number): number[] {
  if (values.length <= buckets * 2) return [...values.keys()];
  const indexes = new Set([0]);
  for (let bucket = 0; bucket < buckets; bucket++) {
    const [start, end] = [bucket, bucket + 1].map((edge) => Math.floor((edge * values.length) / buckets));
    let [low, high] = [start, start];
    for (let index = start; index < end; index++) {
      if ((values[index] ?? Infinity) < (values[low] ?? Infinity)) low = index;
      if ((values[index] ?? -Infinity) > (values[high] ?? -Infinity)) high = index;
    }
    indexes.add(Math.min(low, high)).add(Math.max(low, high));
  }
  return [...indexes.add(values.length - 1)];
}
