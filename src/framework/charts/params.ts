import { DataParams, WidgetColor } from 'ngx-ftui';
import type { Aggregate, Bucket, RowParams } from 'ngx-ftui/card-kit';

export const KINDS = [
  'line',
  'area',
  'bar',
  'stacked',
  'pie',
  'donut',
  'histogram',
  'scatter',
  'stacked-area',
] as const;
export type ChartKind = (typeof KINDS)[number];

export interface ChartSeries {
  /** The field of each row that holds the value. */
  readonly key: string;
  /** A translation key. Default: the key. */
  readonly label?: string;
  readonly color?: WidgetColor;
}

/** The data is a list of rows. A histogram also takes plain numbers. */
export interface ChartParams
  extends DataParams<readonly (Readonly<Record<string, unknown>> | number | null)[]>, RowParams {
  /** Default `'line'`. */
  readonly kind?: ChartKind;
  /** The field with the category, day or time; in a histogram, with the value. Default: the first field. */
  readonly x?: string;
  /** Default: every other field with amounts. A pie, and a chart with `splitBy`, show only the first series. */
  readonly series?: readonly (string | ChartSeries)[];
  /** Default: `'time'` for days, times and `Date`s, `'number'` for numbers in a line or area, else `'category'`. */
  readonly axis?: 'category' | 'time' | 'number';
  /**
   * How rows with the same x become one value. `'count'` with no `series` counts rows. Default: `'sum'`, but a line, an
   * area or a scatter plot with no `bucket` draws every row.
   */
  readonly aggregate?: Aggregate;
  /** Makes a series for each value of this field. */
  readonly splitBy?: string;
  /** Groups the times in `x` by this period. */
  readonly bucket?: Bucket;
  /** The ends of the axis of values. Default: as the data needs. */
  readonly min?: number | null;
  readonly max?: number | null;
  /** Default `true`. */
  readonly grid?: boolean;
  /** Lines across the chart. `label` is a translation key. */
  readonly thresholds?: readonly {
    readonly value: number;
    readonly label?: string;
    readonly color?: WidgetColor;
  }[];
  /** Colours by category. Default: a colour that is the same in every widget of the dashboard. */
  readonly colors?: Readonly<Record<string, WidgetColor>>;
  /** Lays bars of categories on their side. Default `false`. */
  readonly horizontal?: boolean;
  /** Default: `true` with several series, and in a pie. */
  readonly legend?: boolean;
  /** At most this many bins, of a round width. Default: by the number of values. */
  readonly bins?: number | null;
  readonly format?: Intl.NumberFormatOptions;
  /** The variable in which a click on a bar, slice or point toggles its category or day. */
  readonly variable?: string;
}

/** What a chart's output `picked` gives for a click. */
export interface ChartPoint {
  /** The value of `x` as the data has it or, with a `bucket`, the start of that period in ISO 8601. */
  readonly x: unknown;
  /** The key of the series or, with `splitBy`, the value of that field. */
  readonly series: string;
  readonly value: number;
  /** The first of the rows that the point stands for. */
  readonly row: Readonly<Record<string, unknown>>;
}

/** The label that holds a kind's name. */
export function labelOf(kind: ChartKind): Exclude<ChartKind, 'stacked-area'> | 'stackedArea' {
  return kind === 'stacked-area' ? 'stackedArea' : kind;
}
