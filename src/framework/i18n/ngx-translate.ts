import { inject, signal, untracked } from '@angular/core';
import { TranslateLoader, TranslateService } from '@ngx-translate/core';
import { Observable } from 'rxjs';
import { isRecord } from '../values/json';
import { FtuiTranslator } from './translator';

/** The parts of `TranslateService` that are used here. Each optional member exists in only some of the versions 16, 17 and 18. */
interface Service {
  instant(key: string, values?: object): unknown;
  readonly onLangChange?: Observable<unknown>;
  readonly onTranslationChange?: Observable<unknown>;
  readonly onDefaultLangChange?: Observable<unknown>;
  readonly onFallbackLangChange?: Observable<unknown>;
  readonly currentLang?: string;
  readonly defaultLang?: string;
  readonly translations?: Readonly<Record<string, unknown>>;
  readonly store?: { getTranslations?(language: string): unknown };
  getCurrentLang?(): string | null;
  getFallbackLang?(): string | null;
  getFallbackLangs?(): readonly string[];
  getTranslations?(language: string): unknown;
  getParent?(): Service | null;
}

const isEnglish = (language: string | undefined): boolean => /^en(\b|_)/i.test(language ?? '');

/**
 * Adapts ngx-translate's service. The adapter only reads: adding the library's labels to the service's store would make
 * the service skip the app's own file for that language.
 */
class NgxTranslator implements FtuiTranslator {
  /** Counts the service's change events, which makes reads reactive. Before version 18 the service has no signals. */
  readonly #changes = signal(0);

  constructor(private readonly service: Service) {
    const onFallbackChange = service.onFallbackLangChange ?? service.onDefaultLangChange;
    const countChange = (): void => untracked(() => this.#changes.update((count) => count + 1));
    for (const events of [service.onLangChange, service.onTranslationChange, onFallbackChange]) {
      events?.subscribe(countChange);
    }
  }

  language(): string | undefined {
    this.#changes();
    const { service } = this;
    const language = service.getCurrentLang ? service.getCurrentLang() : service.currentLang;
    return language ?? undefined;
  }

  translate(key: string, values: Readonly<Record<string, string | number>> = {}): string | undefined {
    // The key is looked up first, so that the app's MissingTranslationHandler never sees text that needs no translation.
    const found = this.#find(key);
    if (!found) return undefined;
    // The English labels are built in and need no file, so the file of a fallback language must not win over them.
    const prefersBuiltIn =
      key.startsWith('ftui.') && isEnglish(this.language()) && !isEnglish(found.language);
    if (prefersBuiltIn) return undefined;
    const text = this.service.instant(key, values);
    if (typeof text !== 'string') return undefined;
    const isCompiled = typeof found.entry === 'function';
    return isCompiled ? Object.values(values).reduce<string>(removeBracesAround, text) : text;
  }

  /** Finds a key in the current language or else in a fallback language, in the service or in one of its parents. */
  #find(key: string): { language: string; entry: unknown } | undefined {
    const { service } = this;
    const fallbacks = service.getFallbackLangs?.() ?? [
      service.getFallbackLang ? service.getFallbackLang() : service.defaultLang,
    ];
    for (const language of [this.language(), ...fallbacks]) {
      if (!language) continue;
      let current: Service | null | undefined = service;
      while (current) {
        const entry = entryAt(translationsOf(current, language), key);
        if (entry != null) return { language, entry };
        current = current.getParent?.();
      }
    }
    return undefined;
  }
}

/** An ICU compiler reads `{{name}}` as a placeholder between two literal braces, which then remain around the value. */
function removeBracesAround(text: string, value: string | number): string {
  return text.replaceAll(`{${value}}`, () => `${value}`);
}

/** Each version of ngx-translate keeps a language's translations in another place. */
function translationsOf(service: Service, language: string): unknown {
  return (
    service.getTranslations?.(language) ??
    service.store?.getTranslations?.(language) ??
    service.translations?.[language]
  );
}

/** Looks a key up in nested translations. Each dot in the key may be a level of nesting or a part of a name. */
function entryAt(translations: unknown, key: string): unknown {
  if (!isRecord(translations) && !Array.isArray(translations)) return undefined;
  const child = (name: string): unknown =>
    Object.hasOwn(translations, name) ? Reflect.get(translations, name) : undefined;
  for (let dot = key.indexOf('.'); dot >= 0; dot = key.indexOf('.', dot + 1)) {
    const entry = entryAt(child(key.slice(0, dot)), key.slice(dot + 1));
    if (entry != null) return entry;
  }
  return child(key);
}

/** One adapter serves each service, so that the service's events are subscribed to only once. */
const TRANSLATORS = new WeakMap<Service, NgxTranslator>();

/** A translator that reads the app's ngx-translate, or `undefined` if the app has not set ngx-translate up. */
export function injectNgxTranslator(): FtuiTranslator | undefined {
  // In version 16, which has no `getCurrentLang`, the service provides itself and then fails if there is no loader.
  const canInject =
    'getCurrentLang' in TranslateService.prototype || inject(TranslateLoader, { optional: true });
  const service = canInject ? (inject(TranslateService, { optional: true }) as Service | null) : null;
  if (!service) return undefined;
  if (!TRANSLATORS.has(service)) TRANSLATORS.set(service, new NgxTranslator(service));
  return TRANSLATORS.get(service);
}
