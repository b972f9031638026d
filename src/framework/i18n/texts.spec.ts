import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideTranslateService, TranslateService } from '@ngx-translate/core';
import { FtuiModule, WidgetComponent } from '../index';
import { layoutOf, made, open, probe } from '../view/dashboard.fixture';

@Component({
  imports: [FtuiModule],
  template: '<button ftui-button><i class="bi-star"></i> app.next </button>',
})
class WithButton extends WidgetComponent {}

const view = [
  {
    ...layoutOf('a', probe(1, { name: 'app.pump' }), probe(2, { component: WithButton, name: '<b>x</b>' })),
    name: 'app.tab',
  },
];

describe('text', () => {
  it('shows keys as they are, and labels in English, with no ngx-translate provider', async () => {
    const { text } = await open(view);
    const selectors = [
      '.ftui-tab',
      '[ftui-button]',
      '[data-ftui-action=add]',
      '[data-ftui-widget="2"] .ftui-widget-title',
    ];
    expect(selectors.map(text)).toEqual(['app.tab', 'app.next', 'Add widget', '<b>x</b>']);
  });

  async function openInGerman() {
    const dashboard = await open(view, { providers: [provideTranslateService()] });
    const translate = TestBed.inject(TranslateService);
    translate.setTranslation('de', {
      app: { tab: 'Anlage', pump: 'Pumpe', next: 'Weiter' },
      ftui: { add: 'Hinzufügen' },
    });
    await dashboard.act(() => translate.use('de'));
    return dashboard;
  }

  it('follows a change of language, with the same widget instances', async () => {
    const { text, find } = await openInGerman();
    const selectors = ['.ftui-tab', '.ftui-widget-title', '[ftui-button]', '[data-ftui-action=add]'];
    expect(selectors.map(text)).toEqual(['Anlage', 'Pumpe', 'Weiter', 'Hinzufügen']);
    expect([find('[data-ftui-action=undo]')!.title, made.length]).toEqual(['Undo', 1]);
    expect(find('[ftui-button] .bi-star')).not.toBeNull();
  });

  it('never translates a title that the user typed', async () => {
    const { text, act, store } = await openInGerman();
    await act(() => store.updateWidget(1, { title: 'app.pump' }));
    expect(text('.ftui-widget-title')).toBe('app.pump');
  });
});
