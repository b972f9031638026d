import { inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { TestBed } from '@angular/core/testing';
import { provideTransloco, Translation, TranslocoService } from '@jsverse/transloco';
import { provideTranslateCompiler, provideTranslateService, TranslateService } from '@ngx-translate/core';
import { TranslateMessageFormatCompiler } from 'ngx-translate-messageformat-compiler';
import { of } from 'rxjs';
import { provideFtui } from '../state/features';
import { layoutOf, open, probe } from '../view/dashboard.fixture';
import de from './de.json';
import { Texts } from './texts';
import { withTranslator } from './translator';

function textsWith(config: Parameters<typeof provideTranslateService>[0]) {
  TestBed.configureTestingModule({ providers: [provideTranslateService(config), Texts] });
  const service = TestBed.inject(TranslateService);
  service.setTranslation('de', {
    ...de,
    'app.flat': 'Flach',
    pumps: '{count, plural, one {# Pumpe} other {# Pumpen}}',
  });
  service.setTranslation('en', { ftui: { undo: 'Back' } });
  service.setTranslation('fr', {});
  service.setFallbackLang('de');
  return { service, texts: TestBed.inject(Texts) };
}

describe('ngx-translate', () => {
  it("prefers the built-in English labels to the fallback language's", () => {
    const { service, texts } = textsWith({});
    service.use('en');
    expect([texts.label('add'), texts.label('undo'), texts.text('app.flat')]).toEqual([
      'Add widget',
      'Back',
      'Flach',
    ]);
  });

  it("gives the fallback language's labels in a language that has none", () => {
    const { service, texts } = textsWith({});
    service.use('fr');
    expect(texts.label('add')).toBe(de.ftui.add);
  });

  it('fills placeholders under an ICU compiler', () => {
    const { service, texts } = textsWith({
      compiler: provideTranslateCompiler(TranslateMessageFormatCompiler),
    });
    service.use('de');
    expect(texts.label('rowRange', { from: 1, to: 2, total: '3' })).toBe('1–2 von 3');
    expect(texts.label('hiddenNotice', { name: '{a} $&' })).toBe(
      de.ftui.hiddenNotice.replace('{{name}}', () => '{a} $&'),
    );
  });
});

describe('withTranslator', () => {
  it('follows Transloco, set up as in the manual', async () => {
    class Loader {
      getTranslation = (language: string) =>
        of(language === 'de' ? { ...de, pump: 'Pumpe' } : { pump: 'Pump' });
    }
    const transloco = withTranslator(() => {
      const service = inject(TranslocoService);
      const texts = toSignal(service.selectTranslation(), { initialValue: {} as Translation });
      return {
        translate: (key, values) => (key in texts() ? service.translate(key, values) : undefined),
        language: () => texts() && service.getActiveLang(),
      };
    });
    const config = { availableLangs: ['en', 'de'], defaultLang: 'en' };
    const providers = [provideTransloco({ config, loader: Loader }), provideFtui(transloco)];
    const { text, act, find } = await open([layoutOf('a', probe(1, { name: 'pump' }))], { providers });
    const shown = () => [text('.ftui-widget-title'), find('[data-ftui-action=menu]')!.ariaLabel];
    expect(shown()).toEqual(['Pump', 'Options for Pump']);
    await act(() => TestBed.inject(TranslocoService).setActiveLang('de'));
    expect(shown()).toEqual(['Pumpe', de.ftui.menu.replace('{{name}}', 'Pumpe')]);
  });

  it('throws if the function returns no translator', () => {
    TestBed.configureTestingModule({ providers: [provideFtui(withTranslator(() => ({}) as never)), Texts] });
    expect(() => TestBed.inject(Texts)).toThrowError(/withTranslator.*returns \{ translate \}/);
  });
});
