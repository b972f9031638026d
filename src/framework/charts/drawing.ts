import { Formats } from 'ngx-ftui/card-kit';
import { ChartParams } from './params';
import { Plot } from './plot';

/** What the page around the canvas looks like now. */
export interface CanvasStyle {
  /** Any CSS colour as the canvas can take it. */
  color(css: string, opacity?: number): string;
  readonly font: string;
  readonly rtl: boolean;
}

/** All that a chart is drawn from. */
export interface Drawing {
  readonly plot: Plot;
  readonly params: ChartParams;
  readonly formats: Formats;
  readonly names: readonly string[];
  readonly labelAt: (index: number) => string;
  /** One for each series, or in a pie for each slice. */
  readonly colors: readonly string[];
  /** Whether the chart's variable holds other values than that position's. */
  readonly isFaded: ((index: number) => boolean) | undefined;
  readonly thresholds: readonly { readonly value: number; readonly text: string; readonly color: string }[];
  readonly pick: ((index: number, series: number) => void) | undefined;
}

const MAX_LABEL = 22;

/** A long text loses its middle, since names often differ at their end. */
export function shortened(text: string, most = MAX_LABEL): string {
  const end = Math.floor(most / 4);
  return text.length > most
    ? `${text.slice(0, most - end - 1).trimEnd()}…${text.slice(text.length - end)}`
    : text;
}
