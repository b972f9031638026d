import { inject, Injectable, LOCALE_ID } from '@angular/core';
import { englishLabel } from '../config/label-registry';
import type { Label } from '../label';
import { DashboardConfig } from '../state/dashboard-config';
import { injectNgxTranslator } from './ngx-translate';
import { TRANSLATOR } from './translator';

type Values = Readonly<Record<string, string | number>>;

/** Translates through the app's translator, or its ngx-translate, if it has one. Every method is reactive. */
@Injectable()
export class Texts {
  private readonly config = inject(DashboardConfig, { optional: true });
  private readonly translator = inject(TRANSLATOR, { optional: true }) ?? injectNgxTranslator();
  private readonly locale = inject(LOCALE_ID);

  /** The translation of an app's key, or the key as it is. */
  text(key: string): string {
    const label = key.startsWith('ftui.') && key.slice(5);
    return label && englishLabel(label) ? this.label(label as Label) : (this.translate(key) ?? key);
  }

  label(label: Label, values?: Values): string {
    const fill = (whole: string, name: string): string => String(values?.[name] ?? whole);
    const own = this.config?.options().labels?.[label];
    return (
      this.translate(own ?? `ftui.${label}`, values) ??
      (own ?? englishLabel(label) ?? label).replace(/{{(\w+)}}/g, fill)
    );
  }

  /** What a widget or a layout is called; empty if it has no name. */
  title(named: { readonly title?: string; readonly name?: string }): string {
    return named.title || (named.name ? this.text(named.name) : '');
  }

  /** The title for use in a sentence, where an empty one will not do. */
  name(named: { readonly title?: string; readonly name?: string }): string {
    return this.title(named) || this.label('untitled');
  }

  /** The translator's language. A bare one, such as `en`, gives way to a `LOCALE_ID` that adds a region, such as `en-GB`. */
  language(): string | undefined {
    const language = this.translator?.language?.();
    const isRefined = this.locale.toLowerCase().startsWith(`${language}-`.toLowerCase());
    return isRefined ? this.locale : language;
  }

  private translate(key: string, values?: Values): string | undefined {
    // Dictionaries are plain objects, in which a name such as "constructor" would find a function.
    const text: unknown =
      key && !(key in Object.prototype) ? this.translator?.translate(key, values) : undefined;
    return typeof text === 'string' ? text : undefined;
  }
}
