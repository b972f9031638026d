import { Directive, inject } from '@angular/core';
import { WidgetComponent, ɵisRecord, ɵTexts } from 'ngx-ftui';
import { Formats, safeNumber } from 'ngx-ftui/card-kit';
import { Entry, NumberParams } from './params';

/** What the cards have in common: texts and numbers in the app's language. Each gets `Formats` from its type. */
@Directive({ host: { class: 'ftui-ours' } })
export abstract class Card<P extends object> extends WidgetComponent<P> {
  protected readonly texts = inject(ɵTexts);
  protected readonly formats = inject(Formats);

  /** Data may hold anything where a translation key should be. */
  protected text(key: unknown): string {
    return key == null ? '' : this.texts.text(String(key));
  }

  protected number(value: unknown): string {
    const { decimals, format } = this.config.params as NumberParams;
    const digits =
      decimals == null ? {} : { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
    return this.formats.number(value, { ...format, ...digits });
  }

  /** A number with its unit, or other text as it is. */
  protected amount(value: unknown): string {
    if (typeof value === 'string') return value;
    const unit = safeNumber(value) === undefined ? '' : this.text((this.config.params as NumberParams).unit);
    return `${this.number(value)} ${unit}`.trim();
  }
}

/** The objects in what should be a list of them. */
export function recordsOf<T = Entry>(data: readonly T[] | undefined): T[] {
  if (data != null && !Array.isArray(data))
    throw new Error(`ngx-ftui: this card's data is of type ${typeof data}; give it a list of objects.`);
  return (data?.filter(ɵisRecord) ?? []) as T[];
}
