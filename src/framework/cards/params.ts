import { DataParams, WidgetColor } from 'ngx-ftui';

/** How a card shows its numbers. */
export interface NumberParams {
  /** A translation key, shown after the number. */
  readonly unit?: string;
  /** Default: up to three. */
  readonly decimals?: number | null;
  /** For a currency, a percentage or the like. */
  readonly format?: Intl.NumberFormatOptions;
}

export interface StatData {
  readonly value: number | null;
  /** As a fraction: 0.05 shows as 5%. */
  readonly change?: number | null;
  /** The values for the sparkline. */
  readonly trend?: readonly (number | null)[];
}

export interface StatParams extends DataParams<number | StatData>, NumberParams {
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

export interface ListParams extends DataParams<readonly Entry[]>, NumberParams {
  /** Default 100. */
  readonly limit?: number | null;
  /** The variable in which a click on an entry toggles its label. */
  readonly variable?: string;
}

export type SplitStatParams = DataParams<readonly Entry[]> & NumberParams;

export interface GaugeParams extends DataParams<number | { readonly value: number | null }>, NumberParams {
  /** Default 0. */
  readonly min?: number | null;
  /** Default 100. */
  readonly max?: number | null;
  /** Each colours the scale from its value on. */
  readonly thresholds?: readonly { readonly from: number; readonly color: WidgetColor }[];
}

export interface ProfileData {
  readonly name: string;
  readonly subtitle?: string;
  /** Inline, only a `data:` image or one on the app's origin. Default: the initials. */
  readonly image?: string;
  readonly facts?: readonly Entry[];
}

/** `name` and `subtitle` override those of the data. */
export type ProfileParams = DataParams<ProfileData> & Partial<Pick<ProfileData, 'name' | 'subtitle'>>;

export interface CalendarEvent {
  /** `YYYY-MM-DD`. With a time, the day is taken as it is written. */
  readonly date: string;
  /** A translation key. */
  readonly title: string;
  readonly color?: WidgetColor;
}

export interface CalendarParams extends DataParams<readonly CalendarEvent[]> {
  /** A day in the month to start with. Default: the selected day, or today. */
  readonly month?: string | null;
  /** The text or date range variable that holds the selected day. Without one, the card saves it as `selected`. */
  readonly variable?: string;
  readonly selected?: string | null;
}

export type TableRow = Readonly<Record<string, unknown>>;

export interface TableColumn {
  readonly key: string;
  /** A translation key. Default: the key. */
  readonly label?: string;
  /** Default: by the first value. */
  readonly type?: 'text' | 'number' | 'date';
  /** Default: `'end'` for numbers. */
  readonly align?: 'start' | 'center' | 'end';
  readonly format?: Intl.NumberFormatOptions | Intl.DateTimeFormatOptions;
  /** Takes the column's texts as translation keys. Default `false`. */
  readonly translate?: boolean;
  /** `'badge'`, `'link'`, or a name from `withCards({ cells })`. */
  readonly cell?: string;
  /** The key of the row's field with a badge's colour or a link's URL. */
  readonly from?: string;
}

export interface TableParams extends DataParams<readonly TableRow[]> {
  /** Default: the keys of the first row. */
  readonly columns?: readonly TableColumn[];
  /** Default 25, and at most 500. */
  readonly pageSize?: number | null;
  readonly sort?: { readonly key: string; readonly descending?: boolean };
  /** Default `false`. */
  readonly striped?: boolean;
  /** Default `true`. */
  readonly filter?: boolean;
}

export interface TextParams {
  readonly text?: string;
  /** Default `false`. */
  readonly large?: boolean;
}
