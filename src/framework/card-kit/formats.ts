import { computed, inject, LOCALE_ID, Signal } from '@angular/core';
import { ɵTexts } from 'ngx-ftui';
import { Note } from './rows/data-error';
import { Grain, isInDays } from './rows/dates';
import { Field, keyAt } from './rows/field';
import { safeNumber } from './safe-values';

/** The text for a missing value. */
const DASH = '–';
/** Making a formatter costs far more than using one. */
const FORMATTERS = new Map<string, Intl.NumberFormat | Intl.DateTimeFormat>();
const MAX_EXTRA_DIGITS = 14;
/** A number that names a category gets this many more digits than usual, so that it is not rounded. */
const CATEGORY_EXTRA_DIGITS = 9;

const TIME_FORMATS: Record<Grain, Intl.DateTimeFormatOptions> = {
  year: { year: 'numeric' },
  month: { year: 'numeric', month: 'short' },
  day: { dateStyle: 'medium' },
  minute: { dateStyle: 'medium', timeStyle: 'short' },
  second: { dateStyle: 'medium', timeStyle: 'medium' },
  millisecond: {
    year: 'numeric',
    month: 'short',
    day: 'numeric',
    hour: 'numeric',
    minute: '2-digit',
    second: '2-digit',
    fractionalSecondDigits: 3,
  },
};

/**
 * Formats numbers and dates in the language of the app's translator, or else in its `LOCALE_ID`. Every method is reactive.
 * Create it in an injection context.
 */
export class Formats {
  private readonly texts = inject(ɵTexts);
  private readonly appLocale = inject(LOCALE_ID);

  readonly locale: Signal<string> = computed(() => {
    try {
      return Intl.getCanonicalLocales(this.texts.language()?.replaceAll('_', '-') || this.appLocale)[0];
    } catch {
      // An app may give its languages names that are not valid language tags.
      return this.appLocale;
    }
  });

  /**
   * Formats a number, or gives a dash for any other value. Unless the options set the digits, a small number keeps three
   * significant digits, a small percentage keeps one, and `extraDigits` adds to the usual digits.
   */
  number(value: unknown, options: Intl.NumberFormatOptions = {}, extraDigits = 0): string {
    const number = safeNumber(value);
    if (number === undefined) return DASH;
    const digits = this.digitsFor(number, options, extraDigits);
    // Adding 0 turns -0 into 0.
    return this.formatter(Intl.NumberFormat, digits ? { ...options, ...digits } : options).format(number + 0);
  }

  /** Returns a function that formats numbers with as many digits as it takes to tell the given values apart. */
  distinctFormat(
    values: Iterable<unknown>,
    options: Intl.NumberFormatOptions = {},
  ): (value: unknown) => string {
    const numbers = [...values].map(safeNumber).filter((number) => number !== undefined);
    const distinct = [...new Set(numbers.map(withoutRoundingError))];
    let extraDigits = 0;
    const format = (value: unknown): string => this.number(value, options, extraDigits);
    while (extraDigits < MAX_EXTRA_DIGITS && new Set(distinct.map(format)).size < distinct.length)
      extraDigits++;
    return format;
  }

  /** Formats a time. A year, month or day is the same in every time zone, and a moment is shown in the user's. */
  time(time: number, grain: Grain, options = TIME_FORMATS[grain]): string {
    if (Number.isNaN(time)) return DASH;
    const zonedOptions = isInDays(grain) ? { ...options, timeZone: 'UTC' } : options;
    return this.formatter(Intl.DateTimeFormat, zonedOptions).format(time);
  }

  /** Formats a row's value as the name of a category. Text is taken as a translation key. */
  category(field: Field, row: number): string {
    const value = field.values[row];
    if (field.type === 'text' || Number.isNaN(value)) {
      const key = keyAt(field, row);
      return key ? this.texts.text(key) : DASH;
    }
    if (field.type === 'date') return this.time(value, field.grain);
    // A number with four digits may well be a year.
    const isUngrouped = field.isIdentifier || Math.abs(value) < 10_000;
    return this.number(value, isUngrouped ? { useGrouping: false } : {}, CATEGORY_EXTRA_DIGITS);
  }

  /** The text of a note or a data error, with its numbers formatted. */
  message({ label, values }: Note): string {
    const entries = Object.entries(values).map(([name, value]) => [
      name,
      typeof value === 'number' ? this.number(value) : value,
    ]);
    return this.texts.label(label, Object.fromEntries(entries));
  }

  /** The options to add for a number's digits, or `undefined` if the given options will do. */
  private digitsFor(
    number: number,
    options: Intl.NumberFormatOptions,
    extraDigits: number,
  ): Intl.NumberFormatOptions | undefined {
    const setsDigits =
      options.maximumFractionDigits !== undefined || options.maximumSignificantDigits !== undefined;
    if (setsDigits) return undefined;
    const isPercent = options.style === 'percent';
    const magnitude = Math.abs(number) * (isPercent ? 100 : 1);
    if (magnitude > 0 && magnitude < smallLimitOf(options)) {
      const maximumSignificantDigits = (isPercent ? 1 : 3) + extraDigits;
      return magnitude < 1e-9
        ? { maximumSignificantDigits, notation: 'scientific' }
        : { maximumSignificantDigits };
    }
    if (!extraDigits) return undefined;
    const { maximumFractionDigits = 0 } = this.formatter(Intl.NumberFormat, options).resolvedOptions();
    return { maximumFractionDigits: Math.min(maximumFractionDigits + extraDigits, 20) };
  }

  private formatter<Options, Formatter extends Intl.NumberFormat | Intl.DateTimeFormat>(
    type: new (locale: string, options: Options) => Formatter,
    options: Options,
  ): Formatter {
    const key = `${type.name} ${this.locale()} ${JSON.stringify(options)}`;
    const formatter = FORMATTERS.get(key) ?? new type(this.locale(), options);
    FORMATTERS.set(key, formatter);
    return formatter as Formatter;
  }
}

/** Below this magnitude, a style's usual decimal places would show too little of a number. */
function smallLimitOf({ style }: Intl.NumberFormatOptions): number {
  if (style === 'percent') return 1;
  return style === 'currency' ? 0.005 : 0.1;
}

/** Keeps thirteen digits, so that the rounding errors of arithmetic do not count as a difference. */
function withoutRoundingError(number: number): number {
  return Number.isInteger(number) ? number : Number(number.toPrecision(13));
}
