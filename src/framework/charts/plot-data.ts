import { ɵTexts } from 'ngx-ftui';
import { CardResult, Field, Formats, Note } from 'ngx-ftui/card-kit';
import { ChartFields } from './choose-fields';

/** Stands in for the key of "Other", which combines the series or slices past a limit. */
export const OTHER_KEY = '…';

export interface Series {
  /** The key of the series' field or, with `splitBy`, its category. */
  readonly key: string;
  readonly label: (formats: Formats, texts: ɵTexts) => string;
  readonly color?: string;
  /** The value at each position. `NaN` is a gap. */
  readonly values: Float64Array;
}

/** The positions along a chart, and the values of each series at those positions. */
export interface PlotData extends Pick<CardResult, 'computedRows'> {
  readonly axis: ChartFields['axis'];
  readonly x: Field;
  /** The field that `splitBy` names. */
  readonly splitField: Field | undefined;
  /** Times, numbers or the indexes of categories, in ascending order. */
  readonly positions: ArrayLike<number>;
  /** Each position's first row, or -1 if the position stands for no single value of `x`. */
  readonly firstRows: readonly number[];
  /** With `splitBy`, finds the first row of one series at a position, if the series has a row there. */
  readonly firstRowOfSeries?: (index: number, seriesIndex: number) => number | undefined;
  readonly labelAt: (index: number, formats: Formats, texts: ɵTexts) => string;
  readonly series: readonly Series[];
  readonly notes: readonly Note[];
}
