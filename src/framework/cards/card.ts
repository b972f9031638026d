import { computed, Directive, inject, Signal } from '@angular/core';
import { WidgetComponent, ɵisRecord, ɵTexts, ɵWidgetRef } from 'ngx-ftui';
import { Formats, safeNumber, asText } from 'ngx-ftui/card-kit';
import { Entry, NumberParams } from './params';

/** What the cards have in common: texts and numbers in the app's language. */
@Directive({ host: { class: 'ftui-ours' } })
export abstract class Card<P extends object> extends WidgetComponent<P> {
  protected readonly texts = inject(ɵTexts);
  protected readonly formats = new Formats();
  protected readonly link = inject(ɵWidgetRef);
  /** Unlike `config`, these copy no rows, and stay when the widget is moved or resized. */
  protected readonly params = this.link.params as Signal<P>;
  protected readonly name = computed(() => this.texts.name(this.link.state()));
  protected readonly format = computed(() => {
    const { decimals, format } = this.params() as NumberParams;
    return {
      ...format,
      ...(decimals != null && { minimumFractionDigits: decimals, maximumFractionDigits: decimals }),
    };
  });

  /** Those of the params that decide how the rows are read. Others can change with no new reading. */
  protected paramsAt<K extends keyof P>(...keys: K[]): Signal<Pick<P, K>> {
    return computed(() => Object.fromEntries(keys.map((key) => [key, this.params()[key]])) as Pick<P, K>, {
      equal: (a, b) => JSON.stringify(a) === JSON.stringify(b),
    });
  }

  /** Data may hold anything where a translation key should be. */
  protected text(key: unknown): string {
    return key == null ? '' : this.texts.text(asText(key));
  }

  protected number(value: unknown): string {
    return this.formats.number(value, this.format());
  }

  /** A number with its unit, or anything else as it is. */
  protected amount(value: unknown, number = (specified: unknown): string => this.number(specified)): string {
    if (typeof value !== 'number' && value != null) return asText(value);
    const unit = safeNumber(value) === undefined ? '' : this.text((this.params() as NumberParams).unit);
    return `${number(value)} ${unit}`.trim();
  }
}

/** The objects in what should be a list of them. */
export function recordsOf<T = Entry>(data: readonly T[] | undefined): T[] {
  return (Array.isArray(data) ? data.filter(ɵisRecord) : []) as T[];
}
