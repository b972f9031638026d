// i18n/ngx-translate.ts treats most members of `TranslateService` as optional, so the compiler does not notice when one
// goes away. These tests cover the members of the installed version, and e2e/compat/installs.spec.mjs the older versions.
import { createEnvironmentInjector, EnvironmentInjector } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideChildTranslateService, provideTranslateService, TranslateService } from '@ngx-translate/core';

describe("ngx-translate's service", () => {
  let service: TranslateService;

  beforeEach(() => {
    TestBed.configureTestingModule({ providers: [provideTranslateService()] });
    service = TestBed.inject(TranslateService);
    service.setTranslation('de', { fleet: { pump: 'Pumpe' }, 'fleet.valve': 'Ventil' });
    service.setTranslation('fr', {});
  });

  it('has `getCurrentLang` on its prototype, which tells it from version 16', () => {
    expect('getCurrentLang' in TranslateService.prototype).toBeTrue();
  });

  it('returns translations from `getTranslations` with their nesting and their dotted keys', () => {
    expect<unknown>(service.getTranslations('de')).toEqual({
      fleet: { pump: 'Pumpe' },
      'fleet.valve': 'Ventil',
    });
  });

  it('already has the new language in `getCurrentLang` when `onLangChange` emits', () => {
    const languages: unknown[] = [];
    service.onLangChange.subscribe(() => languages.push(service.getCurrentLang()));
    service.use('de');
    expect(languages).toEqual(['de']);
  });

  it('emits `onFallbackLangChange` for a new fallback language, and lists it in `getFallbackLangs`', () => {
    const listener = jasmine.createSpy('listener');
    service.onFallbackLangChange.subscribe(listener);
    service.setFallbackLang('fr');
    expect(listener).toHaveBeenCalled();
    expect(service.getFallbackLangs()).toEqual(['fr']);
  });

  it('emits `onTranslationChange` when translations are added', () => {
    const listener = jasmine.createSpy('listener');
    service.onTranslationChange.subscribe(listener);
    service.setTranslation('fr', { pump: 'Pompe' });
    expect(listener).toHaveBeenCalled();
  });

  it('leads from a child service to the root service through `getParent`, and ends there', () => {
    const injector = createEnvironmentInjector(
      [provideChildTranslateService()],
      TestBed.inject(EnvironmentInjector),
    );
    expect(injector.get(TranslateService).getParent()).toBe(service);
    expect(service.getParent()).toBeNull();
    injector.destroy();
  });
});
