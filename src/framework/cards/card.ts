import { computed, Directive, inject, Signal } from '@angular/core';
import { WidgetComponent, ɵisRecord, ɵTexts, ɵWidgetRef } from 'ngx-ftui';
import { asText, Formats, safeNumber } from 'ngx-ftui/card-kit';
import { Entry, NumberParams } from './params';

/** The base class of all cards. It gives them their params, and texts and numbers in the app's language. */
@Directive({ host: { class: 'ftui-ours' } })
export abstract class Card<P extends object> extends WidgetComponent<P> {
  protected readonly texts = inject(ɵTexts);
  protected readonly formats = new Formats();
  protected readonly widgetRef = inject(ɵWidgetRef);
  /** Unlike `config`, this signal copies no rows, and does not change when the widget is moved or resized. */
  protected readonly params = this.widgetRef.params as Signal<P>;
  protected readonly name = computed(() => this.texts.name(this.widgetRef.state()));
  protected readonly numberFormat = computed((): Intl.NumberFormatOptions => {
    const { decimals, format } = this.params() as NumberParams;
    if (decimals == null) return { ...format };
    return { ...format, minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  });

  /** A signal of only some params. A card reads its rows by these, so that a change of other params reads no row again. */
  protected pickParams<K extends keyof P>(...keys: K[]): Signal<Pick<P, K>> {
    return computed(() => Object.fromEntries(keys.map((key) => [key, this.params()[key]])) as Pick<P, K>, {
      equal: (a, b) => JSON.stringify(a) === JSON.stringify(b),
    });
  }

  /** Whether the widget's definition listens to the output `picked`. */
  protected hasPickListener(): boolean {
    return !!this.widgetRef.widget().definition.outputs?.['picked'];
  }

  /** Translates a key. The key comes from the data, so it may be of any type. */
  protected text(key: unknown): string {
    return key == null ? '' : this.texts.text(asText(key));
  }

  protected number(value: unknown): string {
    return this.formats.number(value, this.numberFormat());
  }

  /** Formats a number with the card's unit. A missing value gives a dash, and any other value is shown as it is. */
  protected amount(value: unknown, formatNumber?: (value: unknown) => string): string {
    if (typeof value !== 'number' && value != null) return asText(value);
    const number = formatNumber?.(value) ?? this.number(value);
    const unit = safeNumber(value) === undefined ? '' : this.text((this.params() as NumberParams).unit);
    return `${number} ${unit}`.trim();
  }
}

/** The objects in a list. The list comes from data or saved params, so it may hold other values, or not be a list. */
export function recordsOf<T = Entry>(list: readonly T[] | undefined): T[] {
  return (Array.isArray(list) ? list.filter(ɵisRecord) : []) as T[];
}
