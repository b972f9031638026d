import { computed, inject, LOCALE_ID, Signal } from '@angular/core';
import { ɵTexts } from 'ngx-ftui';
import { Grain, isInDays } from './rows/dates';
import { Field } from './rows/field';
import { keyAt } from './rows/groups';
import { Note } from './rows/data-error';
import { safeNumber } from './safe-values';

/** What stands for a missing value. */
const DASH = '–';
/** Making a formatter costs far more than using one. */
const MADE = new Map<string, Intl.NumberFormat | Intl.DateTimeFormat>();
const DIGITS = ['maximumFractionDigits', 'maximumSignificantDigits'] as const;

const STYLES: Record<Grain, Intl.DateTimeFormatOptions> = {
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

/** Numbers and dates in the app's language: that of its translator, or else `LOCALE_ID`. Every method is reactive. */
export class Formats {
  private readonly texts = inject(ɵTexts);
  private readonly fallback = inject(LOCALE_ID);

  readonly locale: Signal<string> = computed(() => {
    try {
      return Intl.getCanonicalLocales(this.texts.language()?.replaceAll('_', '-') || this.fallback)[0];
    } catch {
      // An app may name its languages as it likes.
      return this.fallback;
    }
  });

  /** Unless the options set the digits, a small number keeps three that count, and `more` adds to them. */
  number(value: unknown, options: Intl.NumberFormatOptions = {}, more = 0): string {
    const number = safeNumber(value);
    if (number === undefined) return DASH;
    const usual = this.formatter(Intl.NumberFormat, options) as Intl.NumberFormat;
    const size = Math.abs(number) * (options.style === 'percent' ? 100 : 1);
    const isSmall =
      size > 0 && size < (options.style === 'percent' ? 1 : options.style === 'currency' ? 0.005 : 0.1);
    if ((!isSmall && !more) || DIGITS.some((name) => options[name] !== undefined))
      return usual.format(number + 0);
    const { maximumFractionDigits = 0 } = usual.resolvedOptions();
    const digits = isSmall
      ? {
          maximumSignificantDigits: (options.style === 'percent' ? 1 : 3) + more,
          ...(size < 1e-9 && { notation: 'scientific' as const }),
        }
      : { maximumFractionDigits: Math.min(maximumFractionDigits + more, 20) };
    return this.formatter(Intl.NumberFormat, { ...options, ...digits }).format(number + 0);
  }

  /** A format with as many digits as these values need to be told apart. */
  apart(values: Iterable<unknown>, options: Intl.NumberFormatOptions = {}): (value: unknown) => string {
    // In thirteen digits, so that what arithmetic has added counts as no difference.
    const distinct = [
      ...new Set(
        [...values]
          .map(safeNumber)
          .flatMap((value) =>
            value === undefined ? [] : Number.isInteger(value) ? value : Number(value.toPrecision(13)),
          ),
      ),
    ];
    let more = 0;
    while (
      more < 14 &&
      new Set(distinct.map((value) => this.number(value, options, more))).size < distinct.length
    )
      more++;
    return (value) => this.number(value, options, more);
  }

  /** A year, month or day shows as that everywhere; a moment, in the user's time zone. */
  time(time: number, grain: Grain, options = STYLES[grain]): string {
    return Number.isNaN(time)
      ? DASH
      : this.formatter(
          Intl.DateTimeFormat,
          isInDays(grain) ? { ...options, timeZone: 'UTC' } : options,
        ).format(time);
  }

  /** A row's value in a field, where it names something. Text is a translation key. */
  name(field: Field, row: number): string {
    const value = field.values[row];
    if (field.type === 'text' || Number.isNaN(value))
      return keyAt(field, row) ? this.texts.text(keyAt(field, row)) : DASH;
    if (field.type === 'date') return this.time(value, field.grain);
    return field.isIdentifier || Math.abs(value) < 1e4
      ? this.number(value, { useGrouping: false }, 9)
      : this.number(value, {}, 9);
  }

  /** A label, with its numbers in the language. */
  message({ label, values }: Note): string {
    const entries = Object.entries(values).map(([name, value]) => [
      name,
      typeof value === 'number' ? this.number(value) : value,
    ]);
    return this.texts.label(label, Object.fromEntries(entries));
  }

  private formatter<O>(
    kind: new (locale: string, options: O) => Intl.NumberFormat | Intl.DateTimeFormat,
    options: O,
  ): { format(value: number): string } {
    const key = `${kind.name} ${this.locale()} ${JSON.stringify(options)}`;
    const formatter = MADE.get(key) ?? new kind(this.locale(), options);
    MADE.set(key, formatter);
    return formatter;
  }
}
