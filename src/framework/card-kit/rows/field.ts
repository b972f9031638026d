import { Grain, isoOf } from './dates';
import { asText } from './values';

/**
 * What a field holds, where its values leave that open. `'number'` reads `1,234` as 1234, and `'decimal-comma'` as
 * 1.234. `'dmy'` and `'mdy'` are dates such as `03/04/2026`, with the day or the month first.
 */
export type FieldType = 'text' | 'number' | 'decimal-comma' | 'date' | 'dmy' | 'mdy';
export type FieldTypes = Readonly<Record<string, FieldType>>;
/** The type to read a field as. `'amount'` asks for numbers but, unlike `'number'`, does not assume a decimal sign. */
export type RequestedType = FieldType | 'amount';

/** The values of a field that are present but could not be read as its type. */
export interface UnreadableValues {
  readonly count: number;
  readonly example: string;
  /** Whether the example could be read in two ways, as opposed to none. */
  readonly ambiguous: boolean;
}

/** One field of all rows, like a column. Its type is inferred from all its values. */
export interface Field {
  readonly key: string;
  readonly type: 'text' | 'number' | 'date';
  /** The value in a row, as the data has it. */
  readonly raw: (row: number) => unknown;
  /** The number or time in each row, or `NaN` where the value is missing or unreadable. Empty for a text field. */
  readonly values: Float64Array;
  /** How precise the times of a date field are. */
  readonly grain: Grain;
  /** Whether the numbers are ids, codes or years. Those are shown as written, and are not summed by default. */
  readonly isIdentifier: boolean;
  readonly currency?: string;
  /** A value such as `35.361`, if no other value proves whether its point is a decimal sign or a thousands separator. */
  readonly doubtfulExample?: string;
  readonly unreadable: UnreadableValues;
}

/** The type that the `types` param declares for a field, if any. */
export function typeOf(types: FieldTypes | undefined, key: string): FieldType | undefined {
  return types && Object.hasOwn(types, key) ? types[key] : undefined;
}

/** A row's value as normalised text, which identifies its group and is stored in variables. Empty for a missing value. */
export function keyAt({ type, values, grain, raw }: Field, row: number): string {
  if (type === 'text' || Number.isNaN(values[row])) return asText(raw(row)).trim();
  return type === 'date' ? isoOf(values[row], grain) : `${values[row]}`;
}
