import type { Type } from '@angular/core';
import { Observable } from 'rxjs';
import { WidgetParams } from './widget-params';

/** What all fields of the Settings form have in common. `V` is the type of the field's value. */
export interface FieldBase<V> {
  /** The key in the widget's params. */
  readonly key: string;
  /** The field's label, as a translation key. */
  readonly label: string;
  /** A hint that shows below the field, as a translation key. */
  readonly hint?: string;
  /** Whether the field must have a value. Default `false`. */
  readonly required?: boolean;
  /**
   * Checks a value that is not empty. Returns the translation key of an error message, or `null` or `undefined` if the
   * value is valid.
   */
  readonly validate?: (value: V) => string | null | undefined;
  /**
   * Decides from the params entered so far whether the field shows. It may `inject()` and read signals. Default: the
   * field always shows.
   */
  readonly when?: (params: WidgetParams) => boolean;
  /**
   * Computes the value that the field shows, if that is not simply the param under `key`: for example a default, or a
   * part of the param. It may `inject()` and read signals.
   */
  readonly value?: (params: WidgetParams) => V | null | undefined;
  /** Returns the params to save for a value. It may `inject()`. Default: the value is saved under `key`. */
  readonly patch?: (value: V, params: WidgetParams) => WidgetParams;
}

export type SelectOptions = readonly { readonly value: string | number; readonly label: string }[];

/**
 * A list of options, or a function that returns them. The function may `inject()`, and is called again when a param or
 * a signal that it has read changes.
 */
type Options =
  | SelectOptions
  | ((params: WidgetParams) => SelectOptions | PromiseLike<SelectOptions> | Observable<SelectOptions>);

/**
 * A field of the Settings form. Dates are `YYYY-MM-DD`, and colours are `#rrggbb`. A number or date that the user has
 * cleared is `null`.
 */
export type SettingsField =
  | (FieldBase<string> & { readonly type: 'text'; readonly maxLength?: number; readonly pattern?: string })
  | (FieldBase<number> & {
      readonly type: 'number';
      readonly min?: number;
      readonly max?: number;
      /** The step between valid values. Default: any number is valid. */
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

/** The content of a widget's Settings dialog: a list of fields, or a component that injects `WidgetSettings`. */
export type WidgetSettingsConfig = readonly SettingsField[] | Type<unknown>;

/** A field of the library's own widgets. It is not part of the public API. */
export type LibraryField = SettingsField & {
  /** Returns `true` while the widget has nothing to show for want of this field. Adding such a widget opens Settings. */
  readonly isUnset?: (params: WidgetParams) => boolean;
};
