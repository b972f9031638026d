import { Component, signal, viewChildren } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  EditMode,
  FtuiDashboard,
  FtuiDashboards,
  FtuiModule,
  TemplateWidgetConfig,
  ToolbarOptions,
  ViewConfig,
} from '../index';
import { layoutOf, open, probe, queries, settled, startApp } from './dashboard.fixture';

const view = [layoutOf('a', probe(1)), layoutOf('b', probe(2))];

describe('<ftui-dashboard>', () => {
  it('needs no router, binds its layout both ways, takes actions, and shares a page with another', async () => {
    @Component({
      imports: [FtuiDashboard],
      template: `
        <ftui-dashboard [view]="view" [options]="{ id: 'one' }" [(layout)]="tab"
          ><button>Own</button></ftui-dashboard
        >
        <ftui-dashboard [view]="view" [options]="{ id: 'two' }" />
      `,
    })
    class Page {
      view = view;
      tab = signal<string | undefined>('b');
      dashboards = viewChildren(FtuiDashboard);
    }
    const { errors } = startApp();
    const { nativeElement, componentInstance: page } = TestBed.createComponent(Page);
    const { places, find, text } = queries(nativeElement);
    await settled();
    TestBed.inject(FtuiDashboards).get('two')!.updateWidget(1, { x: 6 });
    await settled();
    expect([places(), text('ftui-toolbar .ftui-own-actions')]).toEqual([['2 0,0 3×2', '1 6,0 3×2'], 'Own']);
    find('.ftui-tab')!.click();
    await settled();
    expect([page.tab(), places(), errors]).toEqual(['a', ['1 0,0 3×2', '1 6,0 3×2'], []]);
    expect(TestBed.inject(FtuiDashboards).get('one')).toBe(page.dashboards()[0].store);
  });

  it('shows its template in each widget with no content, also in one that is added', async () => {
    @Component({
      imports: [FtuiModule],
      template: `
        <ftui-dashboard [view]="view" [options]="{ id: 'one' }">
          <ng-template [ftuiWidget]="view" let-widget
            >{{ prefix() }} {{ widget.id }} {{ widget.params.n.toFixed(1) }}</ng-template
          >
        </ftui-dashboard>
      `,
    })
    class Page {
      prefix = signal('A');
      view: ViewConfig<TemplateWidgetConfig<{ n: number }>> = [
        { name: 'A', segment: 'a', layout: [{ id: 1, params: { n: 1 } }] },
      ];
    }
    const { errors, storage } = startApp();
    const { nativeElement, componentInstance: page } = TestBed.createComponent(Page);
    await settled();
    const store = TestBed.inject(FtuiDashboards).get('one')!;
    store.addWidget({ id: 2, params: { n: 2 } });
    store.updateWidget(1, { params: { n: 5 } });
    await settled();
    page.prefix.set('B');
    await settled();
    expect([[1, 2].map(queries(nativeElement).body), errors]).toEqual([['B 1 5.0', 'B 2 2.0'], []]);
    startApp({ storage });
    const reloaded = queries(TestBed.createComponent(Page).nativeElement);
    await settled();
    expect(reloaded.body(2)).toBe('A 2 2.0');
  });

  it('takes its own labels and theme, and keeps a theme value in its property', async () => {
    const theme = { mode: 'dark', frameBg: 'rgb(1, 2, 3)', radius: '0; display: none' } as const;
    const { text, frame, find } = await open(view, { options: { theme, labels: { add: 'New tile' } } });
    expect([text('[data-ftui-action=add]'), getComputedStyle(frame(1)!).backgroundColor]).toEqual([
      'New tile',
      'rgb(1, 2, 3)',
    ]);
    expect([find('[data-bs-theme=dark]')?.localName, frame(1)!.checkVisibility()]).toEqual([
      'ftui-dashboard',
      true,
    ]);
  });

  it('saves nothing with no id, and warns', async () => {
    const warn = spyOn(console, 'warn');
    const { act, store, storage } = await open(view, { options: { id: undefined } });
    await act(() => store.updateWidget(1, { x: 3 }));
    expect([storage.saves, store.saveState()]).toEqual([[], 'off']);
    expect(warn).toHaveBeenCalledOnceWith(jasmine.stringContaining('saves nothing'));
  });

  it('shows a mistake on the page and in the console, and renders what is valid', async () => {
    const log = spyOn(console, 'error');
    const { text, places } = await open([layoutOf('a', probe(1), probe(1), { id: 2, type: '<b>x</b>' })]);
    expect(text('[role=alert]')).toMatch(/layout\[1\]\.id is 1.*layout\[2\]\.type is "<b>x<\/b>"/);
    expect([places(), log.calls.count()]).toEqual([['1 0,0 3×2'], 2]);
  });

  it('repairs a layout with a warning, and with no write and no undo step', async () => {
    const warn = spyOn(console, 'warn');
    const broken = [layoutOf('a', probe(1, { x: 0, y: 3 }), probe(2, { x: 1, y: 3, width: 20 })), view[1]];
    const { places, storage, store, act } = await open(broken, { options: { compact: true } });
    expect(places()).toEqual(['1 0,0 3×2', '2 0,2 12×2']);
    await act(() => store.showLayout('b'));
    expect([storage.saves, store.canUndo(), warn.calls.count()]).toEqual([[], false, 1]);
  });

  it('has an empty state for a view and for a layout', async () => {
    expect((await open([])).text('.ftui-empty')).toContain('This view has no layouts');
    expect((await open([layoutOf('a')])).text('.ftui-empty')).toContain('Choose a widget');
  });

  it('follows a new view without losing what the user changed', async () => {
    const { act, store, ref, places } = await open(view);
    store.updateWidget(1, { x: 6 });
    await act(() => ref.setInput('view', [layoutOf('a', probe(1), probe(3))]));
    expect(places()).toEqual(['3 3,0 3×2', '1 6,0 3×2']);
  });

  it('shows and removes the editing controls at once, each time that the mode changes', async () => {
    const editMode = signal<EditMode>('always');
    const { act, box, store } = await open(view, { options: { editMode } });
    const controls = () =>
      [...box.querySelectorAll<HTMLElement>('[data-ftui-action]')].map(
        ({ dataset }) => dataset['ftuiAction'],
      );
    for (let round = 0; round < 2; round++) {
      expect(controls()).toEqual(['export', 'import', 'undo', 'redo', 'reset', 'add', 'move', 'menu']);
      await act(() => editMode.set('never'));
      expect([controls(), box.querySelector('[data-ftui-edge]')]).toEqual([['export', 'maximize'], null]);
      await act(() => editMode.set('toggle'));
      expect(controls()).toEqual(['export', 'edit', 'maximize']);
      await act(() => editMode.set('always'));
    }
    await act(() => store.updateWidget(1, { locked: true }));
    expect(controls()).not.toContain('move');
  });

  @Component({ template: '<button class="own">Own</button>' })
  class Actions {}
  const PARTS: Record<
    Exclude<keyof ToolbarOptions, 'popOut' | 'variables' | 'print' | 'refresh' | 'autoRefresh' | 'more'>,
    string
  > = {
    title: '.ftui-heading',
    tabs: '.ftui-tab',
    layouts: '[aria-label="Manage layouts"]',
    search: '[aria-label="Find a widget"]',
    actions: '.own',
    undo: '[data-ftui-action=undo], [data-ftui-action=redo]',
    reset: '[data-ftui-action=reset]',
    add: '[data-ftui-action=add]',
    edit: '.ftui-mode',
    export: '[data-ftui-action=export]',
    import: '[data-ftui-action=import]',
    status: 'ftui-save-status',
  };
  for (const [part, selector] of Object.entries(PARTS)) {
    it(`can do without the toolbar's ${part}`, async () => {
      const options = {
        id: 'test',
        title: 'T',
        subtitle: 'S',
        actions: Actions,
        editMode: 'toggle',
      } as const;
      const { find, act, ref, store } = await open(view, { options });
      await act(() => store.edit());
      expect(find(selector)).not.toBeNull();
      await act(() => ref.setInput('options', { ...options, toolbar: { [part]: false } }));
      expect(find(selector)).toBeNull();
    });
  }
});
