import { DataParams, WidgetColor } from 'ngx-ftui';

export const KINDS = ['line', 'area', 'bar', 'stacked', 'pie', 'donut', 'histogram'] as const;
export type ChartKind = (typeof KINDS)[number];

export interface ChartSeries {
  /** The field of each row that holds the value. */
  readonly key: string;
  /** A translation key. Default: the key. */
  readonly label?: string;
  readonly color?: WidgetColor;
}

/** The data is a list of rows. A histogram also takes plain numbers. */
export interface ChartParams extends DataParams<
  readonly (Readonly<Record<string, unknown>> | number | null)[]
> {
  /** Default `'line'`. */
  readonly kind?: ChartKind;
  /** The field with the category, day or time; in a histogram, with the value. Default: the first field. */
  readonly x?: string;
  /** Default: every other field with a number. A pie shows the first. */
  readonly series?: readonly (string | ChartSeries)[];
  /** Default: `'time'` for days, times and `Date`s, `'number'` for numbers in a line or area, else `'category'`. */
  readonly axis?: 'category' | 'time' | 'number';
  /** Lays bars of categories on their side. Default `false`. */
  readonly horizontal?: boolean;
  /** Default: with several series, and in a pie. */
  readonly legend?: boolean;
  /** At most this many bins, of a round width. Default: by the number of values. */
  readonly bins?: number | null;
  readonly format?: Intl.NumberFormatOptions;
  /** The variable in which a click on a bar, slice or point toggles its category or day. */
  readonly variable?: string;
}
