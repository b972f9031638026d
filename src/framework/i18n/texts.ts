import { inject, Injectable, LOCALE_ID } from '@angular/core';
import { englishLabel } from '../config/label-registry';
import type { Label } from '../label';
import { DashboardConfig } from '../state/dashboard-config';
import { injectNgxTranslator } from './ngx-translate';
import { TRANSLATOR } from './translator';

/** The values for a text's `{{placeholders}}`, by name. */
type Values = Readonly<Record<string, string | number>>;

/**
 * Gives every text that the library shows. It translates with the app's `withTranslator` or ngx-translate, if the app
 * has either. Every method is reactive.
 */
@Injectable()
export class Texts {
  readonly #config = inject(DashboardConfig, { optional: true });
  readonly #translator = inject(TRANSLATOR, { optional: true }) ?? injectNgxTranslator();
  readonly #locale = inject(LOCALE_ID);

  /** The translation of an app's key, or the key itself if it has no translation. A key `ftui.x` names a library label. */
  text(key: string): string {
    const label = key.startsWith('ftui.') && key.slice(5);
    return label && englishLabel(label) ? this.label(label as Label) : (this.#translate(key) ?? key);
  }

  /** One of the library's labels, with its placeholders filled. The dashboard's `labels` option can override it. */
  label(label: Label, values?: Values): string {
    const override = this.#config?.options().labels?.[label];
    const translation = this.#translate(override ?? `ftui.${label}`, values);
    if (translation !== undefined) return translation;
    const template = override ?? englishLabel(label) ?? label;
    return template.replace(/{{(\w+)}}/g, (placeholder, name: string) =>
      String(values?.[name] ?? placeholder),
    );
  }

  /** The label `exact`, unless the app has its own text only for `general`, which `exact` refines. */
  exactLabel(exact: Label, general: Label = exact): string {
    return this.label(this.#isCustomized(general) && !this.#isCustomized(exact) ? general : exact);
  }

  /** The literal title of a widget or layout, or else its translated name. It is empty if there is neither. */
  title(named: { readonly title?: string; readonly name?: string }): string {
    return named.title || (named.name ? this.text(named.name) : '');
  }

  /** Like `title`, but never empty: it falls back to the label `untitled`. Use it in sentences and lists. */
  name(named: { readonly title?: string; readonly name?: string }): string {
    return this.title(named) || this.label('untitled');
  }

  /** The translator's language. If `LOCALE_ID` adds a region to that language, as `en-GB` does to `en`, it wins. */
  language(): string | undefined {
    const language = this.#translator?.language?.();
    const localeAddsRegion = this.#locale.toLowerCase().startsWith(`${language}-`.toLowerCase());
    return localeAddsRegion ? this.#locale : language;
  }

  #isCustomized(label: Label): boolean {
    return this.label(label) !== englishLabel(label);
  }

  #translate(key: string, values?: Values): string | undefined {
    // Dictionaries are plain objects, in which a key such as "constructor" would find a function.
    if (!key || key in Object.prototype) return undefined;
    const text: unknown = this.#translator?.translate(key, values);
    return typeof text === 'string' ? text : undefined;
  }
}
