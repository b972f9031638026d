import { computed, inject, Injectable, LOCALE_ID, Signal } from '@angular/core';
import { ɵisDay, ɵTexts } from 'ngx-ftui';
import { safeNumber } from './safe-values';
import { timeOf } from './time-of';

/** What stands for a missing value. */
const DASH = '–';

/** Numbers and dates in the app's language: that of its translator, or else `LOCALE_ID`. Every method is reactive. */
@Injectable()
export class Formats {
  private readonly texts = inject(ɵTexts);
  private readonly fallback = inject(LOCALE_ID);
  /** Making a formatter costs far more than using one. */
  private readonly made = new Map<string, Intl.NumberFormat | Intl.DateTimeFormat>();

  readonly locale: Signal<string> = computed(() => {
    try {
      return Intl.getCanonicalLocales(this.texts.language()?.replaceAll('_', '-') || this.fallback)[0];
    } catch {
      // An app may name its languages as it likes.
      return this.fallback;
    }
  });

  number(value: unknown, options: Intl.NumberFormatOptions = {}): string {
    const number = safeNumber(value);
    return number === undefined ? DASH : this.formatter(Intl.NumberFormat, options).format(number + 0);
  }

  /** A day with no time shows as that day everywhere; a moment, in the user's time zone. */
  date(value: unknown, options: Intl.DateTimeFormatOptions = { dateStyle: 'medium' }): string {
    const time = timeOf(value);
    return Number.isNaN(time)
      ? DASH
      : this.formatter(Intl.DateTimeFormat, ɵisDay(value) ? { ...options, timeZone: 'UTC' } : options).format(
          time,
        );
  }

  private formatter<O>(
    kind: new (locale: string, options: O) => Intl.NumberFormat | Intl.DateTimeFormat,
    options: O,
  ): { format(value: number): string } {
    const key = `${kind.name} ${this.locale()} ${JSON.stringify(options)}`;
    const formatter = this.made.get(key) ?? new kind(this.locale(), options);
    this.made.set(key, formatter);
    return formatter;
  }
}
