import { DataParams, WidgetColor } from 'ngx-ftui';
import type { Aggregate, Bucket, RowParams, TableColumn, TableSettings } from 'ngx-ftui/card-kit';

type Rows = readonly object[];

/** How a card shows its numbers. */
export interface NumberParams {
  /** A translation key, shown after the number. */
  readonly unit?: string;
  /** The number of decimal places. Default: up to three. */
  readonly decimals?: number | null;
  /** For a currency, a percentage or the like. */
  readonly format?: Intl.NumberFormatOptions;
}

/** How a card combines rows into one figure. */
export interface FigureParams extends RowParams {
  /** Default: `value`, or else the first field with amounts. */
  readonly field?: string;
  /** Default `'sum'`, with a note that says so. `'count'` with no `field` counts rows. */
  readonly aggregate?: Aggregate;
}

/** How a card makes a figure for each value of a field. */
export interface GroupParams extends FigureParams {
  /** Default: `label`, or else the text field with the fewest values. */
  readonly groupBy?: string;
}

export interface StatData {
  readonly value: number | null;
  /** As a fraction: 0.05 shows as 5%. */
  readonly change?: number | null;
  /** The values for the sparkline. */
  readonly trend?: readonly (number | null)[];
}

export interface StatParams extends DataParams<number | StatData | Rows>, NumberParams, FigureParams {
  /** The rows' field with a time, for the sparkline and for `'last'`. */
  readonly x?: string;
  /** What a point of the sparkline stands for. Default: each time. */
  readonly bucket?: Bucket;
  /** A translation key, shown after the change. */
  readonly caption?: string;
  /** The name of a Bootstrap icon. */
  readonly icon?: string;
  /** Which direction of change is green. Default `'up'`. */
  readonly good?: 'up' | 'down' | 'neither';
}

/** An entry of a list, or a part of a total. Labels and badges are translation keys. */
export interface Entry {
  readonly label: string;
  readonly value?: number | string | null;
  readonly color?: WidgetColor;
  readonly badge?: string;
  readonly icon?: string;
  readonly href?: string;
}

export interface ListParams extends DataParams<readonly Entry[] | Rows>, NumberParams, GroupParams {
  /** Default 100. */
  readonly limit?: number | null;
  /** The variable in which a click on an entry toggles its label. */
  readonly variable?: string;
}

export type SplitStatParams = DataParams<readonly Entry[] | Rows> & NumberParams & GroupParams;

export interface GaugeParams
  extends DataParams<number | { readonly value: number | null } | Rows>, NumberParams, FigureParams {
  /** Default 0. */
  readonly min?: number | null;
  /** Default 100. */
  readonly max?: number | null;
  /** Each threshold colours the scale from its value on. */
  readonly thresholds?: readonly { readonly from: number; readonly color: WidgetColor }[];
}

export interface ProfileData {
  readonly name: string;
  readonly subtitle?: string;
  /** In inline `data`, it must be a `data:` image or on the app's origin. Default: the initials. */
  readonly image?: string;
  readonly facts?: readonly Entry[];
}

/** `name` and `subtitle` override those of the data. */
export type ProfileParams = DataParams<ProfileData> & Partial<Pick<ProfileData, 'name' | 'subtitle'>>;

export interface CalendarEvent {
  /** With a time in ISO 8601, the day is taken as it is written. */
  readonly date: string | Date;
  /** A translation key. */
  readonly title: string;
  readonly color?: WidgetColor;
}

export interface CalendarParams extends DataParams<readonly CalendarEvent[] | Rows>, RowParams {
  /** The rows' field with the day. Default: `date`, or else the first field with dates. */
  readonly x?: string;
  /** The rows' field with the title. Default: `title`, or else the first field with text. */
  readonly field?: string;
  /** A day in the month to start with. Default: the selected day, or today. */
  readonly month?: string | null;
  /** The text or date range variable that holds the selected day. Without a variable, the card saves the day as `selected`. */
  readonly variable?: string;
  readonly selected?: string | null;
}

export type TableRow = Readonly<Record<string, unknown>>;

export interface TableParams extends DataParams<readonly TableRow[]>, RowParams, TableSettings {
  /** Default: a column for each field that any row has. */
  readonly columns?: readonly TableColumn[];
}

export interface TextParams {
  readonly text?: string;
  /** Default `false`. */
  readonly large?: boolean;
}
