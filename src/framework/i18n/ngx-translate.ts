import { inject, signal, untracked } from '@angular/core';
import { TranslateLoader, TranslateService } from '@ngx-translate/core';
import { Observable } from 'rxjs';
import { isRecord } from '../values/json';
import { FtuiTranslator } from './translator';

/** What we read of the service. Each optional member exists in only some of the versions 16, 17 and 18. */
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

/** It only reads: adding our labels to the service's store would make it skip the app's own file for that language. */
class NgxTranslator implements FtuiTranslator {
  /** Before 18, the service has no signals. */
  private readonly changes = signal(0);

  constructor(private readonly service: Service) {
    const { onLangChange, onTranslationChange, onFallbackLangChange } = service;
    for (const events of [
      onLangChange,
      onTranslationChange,
      onFallbackLangChange ?? service.onDefaultLangChange,
    ])
      events?.subscribe(() => untracked(() => this.changes.update((count) => count + 1)));
  }

  language(): string | undefined {
    this.changes();
    return (
      (this.service.getCurrentLang ? this.service.getCurrentLang() : this.service.currentLang) ?? undefined
    );
  }

  translate(key: string, values: Readonly<Record<string, string | number>> = {}): string | undefined {
    // Looking first keeps the app's MissingTranslationHandler away from text that needs no translation.
    const found = this.find(key);
    // English needs no file of ours, so a fallback language that has one must not win.
    if (!found || (key.startsWith('ftui.') && isEnglish(this.language()) && !isEnglish(found.language)))
      return undefined;
    const text = this.service.instant(key, values);
    if (typeof text !== 'string') return undefined;
    // An ICU compiler reads `{{name}}` as a placeholder between two braces.
    const unwrap = (whole: string, value: string | number): string =>
      whole.replaceAll(`{${value}}`, () => `${value}`);
    return typeof found.entry === 'function' ? Object.values(values).reduce<string>(unwrap, text) : text;
  }

  private find(key: string): { language: string; entry: unknown } | undefined {
    const { service } = this;
    const fallbacks = service.getFallbackLangs?.() ?? [
      service.getFallbackLang ? service.getFallbackLang() : service.defaultLang,
    ];
    for (const language of [this.language(), ...fallbacks]) {
      for (
        let holder: Service | null | undefined = service;
        holder && language;
        holder = holder.getParent?.()
      ) {
        const texts =
          holder.getTranslations?.(language) ??
          holder.store?.getTranslations?.(language) ??
          holder.translations?.[language];
        const entry = entryAt(texts, key);
        if (entry != null) return { language, entry };
      }
    }
    return undefined;
  }
}

/** A dot in a key is a level of nesting, or a part of a name. */
function entryAt(texts: unknown, key: string): unknown {
  if (!isRecord(texts) && !Array.isArray(texts)) return undefined;
  const own = (name: string): unknown => (Object.hasOwn(texts, name) ? Reflect.get(texts, name) : undefined);
  for (let dot = key.indexOf('.'); dot >= 0; dot = key.indexOf('.', dot + 1)) {
    const entry = entryAt(own(key.slice(0, dot)), key.slice(dot + 1));
    if (entry != null) return entry;
  }
  return own(key);
}

const BY_SERVICE = new WeakMap<Service, NgxTranslator>();

/** The app's ngx-translate, if it has set that up. */
export function injectNgxTranslator(): FtuiTranslator | undefined {
  // In 16 the service provides itself, and then fails for want of a loader.
  const isSetUp =
    'getCurrentLang' in TranslateService.prototype || inject(TranslateLoader, { optional: true });
  const service = isSetUp ? (inject(TranslateService, { optional: true }) as Service | null) : null;
  if (service && !BY_SERVICE.has(service)) BY_SERVICE.set(service, new NgxTranslator(service));
  return service ? BY_SERVICE.get(service) : undefined;
}
