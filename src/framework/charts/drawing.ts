import { Formats } from 'ngx-ftui/card-kit';
import { ChartParams } from './params';
import { Plot } from './plot';

/** A line across the chart. */
export interface Threshold {
  readonly value: number;
  readonly text: string;
  readonly color: string;
}

/** Everything that a chart is drawn from: its plot, with the texts, colours and handlers that the widget adds. */
export interface Drawing {
  readonly plot: Plot;
  readonly params: ChartParams;
  readonly formats: Formats;
  readonly seriesNames: readonly string[];
  readonly labelAt: (index: number) => string;
  /** The colour of each series or, in a pie, of each slice. */
  readonly colors: readonly string[];
  /** Tells whether a position is not selected in the chart's variable. It is `undefined` while the selection is empty. */
  readonly isFaded: ((index: number) => boolean) | undefined;
  readonly thresholds: readonly Threshold[];
  /** Handles a click. It is `undefined` if a click has no effect. */
  readonly pick: ((index: number, seriesIndex: number) => void) | undefined;
}

export const MAX_LABEL_LENGTH = 22;

/** Shortens a long text in the middle, since names often differ only at their end. */
export function shortened(text: string, maxLength = MAX_LABEL_LENGTH): string {
  if (text.length <= maxLength) return text;
  const tailLength = Math.floor(maxLength / 4);
  const head = text.slice(0, maxLength - tailLength - 1).trimEnd();
  return `${head}…${text.slice(text.length - tailLength)}`;
}

/** The format of a chart's values. A histogram's values are counts, and its `format` is for the edges of the bins. */
export function valueFormatOf({ kind, format }: ChartParams): Intl.NumberFormatOptions | undefined {
  return kind === 'histogram' ? undefined : format;
}
