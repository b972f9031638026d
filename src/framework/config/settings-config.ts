import type { Type } from '@angular/core';
import { Observable } from 'rxjs';
import { WidgetParams } from './widget-config';

export interface FieldBase<V> {
  /** The key in the widget's params. */
  readonly key: string;
  /** A translation key. */
  readonly label: string;
  /** A translation key, shown below the field. */
  readonly hint?: string;
  /** Default `false`. */
  readonly required?: boolean;
  /** Returns the translation key of what is wrong with a value that is not empty, or nothing. */
  readonly validate?: (value: V) => string | null | undefined;
  /** Whether it shows, by the params so far. It may `inject()` and read signals. Default: always. */
  readonly when?: (params: WidgetParams) => boolean;
  /** What it shows, where that is not the param as it is: a default, or a part of it. It may `inject()` and read signals. */
  readonly value?: (params: WidgetParams) => V | null | undefined;
  /** The params to set for a value. It may `inject()`. Default: the value under `key`. */
  readonly patch?: (value: V, params: WidgetParams) => WidgetParams;
}

export type SelectOptions = readonly { readonly value: string | number; readonly label: string }[];

/** A function may `inject()`, and is called again when a param or a signal that it has read changes. */
type Options =
  | SelectOptions
  | ((params: WidgetParams) => SelectOptions | PromiseLike<SelectOptions> | Observable<SelectOptions>);

/** A field of the Settings form. Dates are `YYYY-MM-DD`, colours `#rrggbb`; an emptied number or date is `null`. */
export type SettingsField =
  | (FieldBase<string> & { readonly type: 'text'; readonly maxLength?: number; readonly pattern?: string })
  | (FieldBase<number> & {
      readonly type: 'number';
      readonly min?: number;
      readonly max?: number;
      /** Default: any number. */
      readonly step?: number;
    })
  | (FieldBase<boolean> & { readonly type: 'boolean' })
  | (FieldBase<string | number> & {
      readonly type: 'select';
      readonly options: Options;
    })
  | (FieldBase<readonly (string | number)[]> & { readonly type: 'multiSelect'; readonly options: Options })
  | (FieldBase<string> & { readonly type: 'date'; readonly min?: string; readonly max?: string })
  | (FieldBase<string> & { readonly type: 'color' });

/** A list of fields, or a component that injects `WidgetSettings`. */
export type WidgetSettingsConfig = readonly SettingsField[] | Type<unknown>;
