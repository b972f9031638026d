import type { Type } from '@angular/core';

interface FieldBase<V> {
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
}

type SelectOptions = readonly { readonly value: string | number; readonly label: string }[];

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
      /** A function is called as the dialog opens, and may `inject()`. */
      readonly options: SelectOptions | (() => SelectOptions);
    })
  | (FieldBase<string> & { readonly type: 'date'; readonly min?: string; readonly max?: string })
  | (FieldBase<string> & { readonly type: 'color' });

/** A list of fields, or a component that injects `WidgetSettings`. */
export type WidgetSettingsConfig = readonly SettingsField[] | Type<unknown>;
