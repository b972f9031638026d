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

const actionsIn = (root: Element) =>
  [...root.querySelectorAll<HTMLElement>('[data-ftui-action]')].map(({ dataset }) => dataset['ftuiAction']);

describe('<ftui-dashboard>', () => {
  describe('twice on a page with no router', () => {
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

    async function openPage() {
      const { errors } = startApp();
      const { nativeElement, componentInstance: page } = TestBed.createComponent(Page);
      await settled();
      return { errors, page, ...queries(nativeElement) };
    }

    it('changes only the dashboard whose store gets a command', async () => {
      const { places, errors } = await openPage();
      TestBed.inject(FtuiDashboards).get('two')!.updateWidget(1, { x: 6 });
      await settled();
      expect([places(), errors]).toEqual([['2 0,0 3×2', '1 6,0 3×2'], []]);
    });

    it("shows projected content among the toolbar's actions", async () => {
      const { text } = await openPage();
      expect(text('ftui-toolbar .ftui-own-actions')).toBe('Own');
    });

    it('binds its layout both ways, and leaves the other dashboard alone', async () => {
      const { places, find, page, errors } = await openPage();
      TestBed.inject(FtuiDashboards).get('two')!.updateWidget(1, { x: 6 });
      await settled();
      expect(places()[0]).toBe('2 0,0 3×2');
      find('.ftui-tab')!.click();
      await settled();
      expect([page.tab(), places(), errors]).toEqual(['a', ['1 0,0 3×2', '1 6,0 3×2'], []]);
    });

    it('registers its store under its id', async () => {
      const { page } = await openPage();
      expect(TestBed.inject(FtuiDashboards).get('one')).toBe(page.dashboards()[0].store);
    });
  });

  it('shows its template in each widget with no content, also in an added widget and after a reload', async () => {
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

  it('takes labels from its options', async () => {
    const { text } = await open(view, { options: { labels: { add: 'New tile' } } });
    expect(text('[data-ftui-action=add]')).toBe('New tile');
  });

  it('takes the mode and colours of its theme', async () => {
    const { frame, find } = await open(view, {
      options: { theme: { mode: 'dark', frameBg: 'rgb(1, 2, 3)' } },
    });
    expect(getComputedStyle(frame(1)!).backgroundColor).toBe('rgb(1, 2, 3)');
    expect(find('[data-bs-theme=dark]')?.localName).toBe('ftui-dashboard');
  });

  it('lets no theme value add a declaration of its own', async () => {
    const { frame } = await open(view, { options: { theme: { radius: '0; display: none' } } });
    expect(frame(1)!.checkVisibility()).toBeTrue();
  });

  it('saves nothing with no id, and warns', async () => {
    const warn = spyOn(console, 'warn');
    const { act, store, storage } = await open(view, { options: { id: undefined } });
    await act(() => store.updateWidget(1, { x: 3 }));
    expect([storage.saves, store.saveState()]).toEqual([[], 'off']);
    expect(warn).toHaveBeenCalledOnceWith(jasmine.stringContaining('saves nothing'));
  });

  it('shows a configuration error on the page and in the console, and renders what is valid', async () => {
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

  it('has an empty state for a view with no layouts', async () => {
    expect((await open([])).text('.ftui-empty')).toContain('This view has no layouts');
  });

  it('has an empty state for a layout with no widgets', async () => {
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
    const { act, box } = await open(view, { options: { editMode } });
    const controls = () => actionsIn(box);
    for (let round = 0; round < 2; round++) {
      expect(controls()).toEqual(['export', 'import', 'undo', 'redo', 'reset', 'add', 'move', 'menu']);
      await act(() => editMode.set('never'));
      expect([controls(), box.querySelector('[data-ftui-edge]')]).toEqual([['export', 'maximize'], null]);
      await act(() => editMode.set('toggle'));
      expect(controls()).toEqual(['export', 'edit', 'maximize']);
      await act(() => editMode.set('always'));
    }
  });

  it('has no move control on a locked widget', async () => {
    const { act, box, store } = await open(view);
    const controls = () => actionsIn(box);
    expect(controls()).toContain('move');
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
    it(`leaves out the toolbar's ${part} when that option is false`, async () => {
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
