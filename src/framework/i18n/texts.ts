import { inject, Injectable } from '@angular/core';
import { getValue, TranslateService } from '@ngx-translate/core';
import { Label, LABELS } from '../config/labels';
import { DashboardConfig } from '../state/dashboard-config';

type Values = Readonly<Record<string, string | number>>;

const ENGLISH = new Map<string, string>(Object.entries(LABELS));

/** Each part that loads later, or not at all, brings its own labels. */
export function addLabels(labels: Readonly<Record<string, string>>): void {
  Object.entries(labels).forEach(([label, text]) => ENGLISH.set(label, text));
}

/**
 * Translates through the app's ngx-translate, if it has one. It only reads: adding our labels to its store would make
 * it skip the app's own file for that language. Every method is reactive.
 */
@Injectable()
export class Texts {
  private readonly config = inject(DashboardConfig, { optional: true });
  private readonly service = inject(TranslateService, { optional: true });

  /** The translation of an app's key, or the key as it is. */
  text(key: string): string {
    const label = key.startsWith('ftui.') && key.slice(5);
    return label && ENGLISH.has(label) ? this.label(label as Label) : (this.translate(key) ?? key);
  }

  label(label: Label, values?: Values): string {
    const fill = (whole: string, name: string): string => String(values?.[name] ?? whole);
    const own = this.config?.options().labels?.[label];
    return (
      this.translate(own ?? `ftui.${label}`, values) ??
      (own ?? ENGLISH.get(label) ?? label).replace(/{{(\w+)}}/g, fill)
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

  private translate(key: string, values?: Values): string | undefined {
    // Looking first keeps the app's MissingTranslationHandler away from text that needs no translation.
    const text: unknown = this.has(key) ? this.service?.instant(key, values) : undefined;
    return typeof text === 'string' ? text : undefined;
  }

  private has(key: string): boolean {
    // Dictionaries are plain objects, in which a name such as "constructor" would find a function.
    if (!this.service || key in Object.prototype) return false;
    const languages = [this.service.getCurrentLang(), ...this.service.getFallbackLangs()];
    for (let service: TranslateService | null = this.service; service; service = service.getParent()) {
      for (const language of languages) {
        if (language && getValue(service.getTranslations(language), key) != null) return true;
      }
    }
    return false;
  }
}
