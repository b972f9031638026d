import { AfterViewInit, ChangeDetectionStrategy, Component, Inject, inject, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FtuiModule, PARAMS, WidgetComponent, withStorageScope } from '../../index';
import { layoutOf, made, open, Probe, probe, Reader } from '../../view/dashboard.fixture';

const viewWith = (fields: object) => [
  layoutOf('a', probe(1, fields)),
  layoutOf('b', probe(1, { params: { text: 'b' } })),
];

describe('WidgetComponent', () => {
  it('leaves the usual member names to its subclass, and has config from the constructor on', async () => {
    @Component({
      template: '{{ params.n }} {{ early }} {{ header }}{{ footer }}{{ name }}{{ title }}{{ id }}',
    })
    class Named extends WidgetComponent<{ n: number }> {
      early = this.config.params.n + this.config.width;
      header = 'h';
      footer = 'f';
      name = 'n';
      title = 't';
      id = 'i';
      constructor(@Inject(PARAMS) protected params: { n: number }) {
        super();
      }
    }
    const { body } = await open(viewWith({ component: Named, params: { n: 7 } }));
    expect(body(1)).toBe('7 10 hfnti');
  });

  for (const changeDetection of ['default', 'OnPush']) {
    it(`shows a plain field set in ngAfterViewInit without the super call (${changeDetection})`, async () => {
      const template = '<b #header>{{ late }}</b>{{ late }}';
      @Component({ selector: 'test-eager', template })
      class Late extends WidgetComponent implements AfterViewInit {
        late = 'before';
        override ngAfterViewInit() {
          this.late = 'after';
        }
      }
      @Component({ selector: 'test-push', template, changeDetection: ChangeDetectionStrategy.OnPush })
      class LatePush extends Late {}
      const { body, text, errors } = await open(
        viewWith({ component: changeDetection === 'OnPush' ? LatePush : Late }),
      );
      expect([body(1), text('.ftui-widget-header b'), errors]).toEqual(['after', 'after', []]);
    });
  }

  it('shows elements and templates as header and footer, also inside @if, with their bindings and events', async () => {
    const shown = signal(true);
    @Component({
      imports: [FtuiModule],
      template: `
        @if (shown()) {
          <div #header>
            <button ftui-button (click)="count.set(count() + 1)">{{ count() }}</button>
          </div>
          <ng-template #footer>
            @if (count()) {
              <i>clicked</i>
            }
            {{ count() }}
          </ng-template>
        }
        body
      `,
    })
    class Slotted extends WidgetComponent {
      shown = shown;
      count = signal(0);
    }
    const { find, text, body, act } = await open(viewWith({ component: Slotted }));
    await act(() => find('.ftui-widget-header [ftui-button]')!.click());
    const parts = () => [text('[ftui-button]'), text('.ftui-widget-footer')?.replace(/\s+/, ' '), body(1)];
    expect(parts()).toEqual(['1', 'clicked 1', 'body']);
    await act(() => shown.set(false));
    expect(parts()).toEqual([undefined, undefined, 'body']);
    await act(() => shown.set(true));
    expect(parts()).toEqual(['1', 'clicked 1', 'body']);
  });

  it('works as an ordinary component outside a dashboard', () => {
    @Component({ template: '{{ config.params["n"] }}' })
    class Loose extends WidgetComponent {}
    const fixture = TestBed.createComponent(Loose);
    fixture.componentInstance.setWidgetConfig({ params: { n: 3 } });
    fixture.detectChanges();
    expect(fixture.nativeElement.textContent).toBe('3');
  });
});

describe('setWidgetConfig', () => {
  it('merges params, with no new instance and no undo step', async () => {
    const view = viewWith({ params: { text: 'declared', other: 1, format: () => 'fine' } });
    const { act, store } = await open(view);
    await act(() => made[0].setWidgetConfig({ params: { text: 'own' }, name: 'Renamed', x: 4, height: 5 }));
    expect([made.length, store.canUndo(), made[0].config.params['other']]).toEqual([1, false, 1]);
  });

  it('keeps params, name and place over a reload', async () => {
    const view = viewWith({ params: { text: 'declared', other: 1, format: () => 'fine' } });
    const { act, storage } = await open(view);
    await act(() => made[0].setWidgetConfig({ params: { text: 'own' }, name: 'Renamed', x: 4, height: 5 }));
    const { body, places, text } = await open(view, { storage });
    expect([body(1), places(), text('.ftui-widget-title')]).toEqual(['own', ['1 4,0 3×5'], 'Renamed']);
  });

  it('works in the constructor, in the edit mode never', async () => {
    @Component({ template: '{{ config.params["starts"] }}' })
    class Counting extends WidgetComponent {
      constructor() {
        super();
        this.setWidgetConfig({ params: { starts: inject(PARAMS).starts + 1 } });
      }
    }
    const view = viewWith({ component: Counting, params: { starts: 0 } });
    const { storage } = await open(view, { options: { editMode: 'never' } });
    const { body, errors } = await open(view, { storage });
    expect([body(1), errors]).toEqual(['2', []]);
  });

  it('hides the widget with draw: false', async () => {
    const { act, places } = await open(viewWith({}));
    await act(() => made[0].setWidgetConfig({ draw: false }));
    expect([places(), made[0].destroyed]).toEqual([[], true]);
  });

  it('writes a late value to the scope, layout and widget that the instance was made for', async () => {
    const user = signal('ann');
    const { act, store, body } = await open(viewWith({ params: { text: 'a' } }), {
      features: [withStorageScope(() => user)],
    });
    await act(() => store.showLayout('b'));
    await act(() => user.set('bob'));
    await act(() => made[0].setWidgetConfig({ params: { text: 'late' } }));
    expect(body(1)).toBe('b');
    await act(() => store.showLayout('a'));
    expect(body(1)).toBe('a');
    await act(() => user.set('ann'));
    expect(body(1)).toBe('late');
  });

  it('survives Cancel, Reset and undo', async () => {
    const { act, store } = await open(viewWith({}), { options: { editMode: 'toggle' } });
    store.edit();
    store.updateWidget(1, { x: 3, params: { mine: 'user' } });
    made[0].setWidgetConfig({ params: { text: 'own', mine: 'widget' } });
    for (const command of [
      () => store.undo(),
      () => store.redo(),
      () => store.reset(),
      () => store.cancel(),
    ]) {
      await act(command);
      expect(store.widgets()[0].params).toEqual({ text: 'own', mine: 'widget' });
    }
  });

  it('refuses what JSON cannot hold, with its path, and changes nothing', async () => {
    const { storage, act } = await open(viewWith({}));
    const save = () => made[0].setWidgetConfig({ x: 3, params: { range: { from: new Date() } } });
    await act(() => expect(save).toThrowError(/params\.range\.from is an instance of Date/));
    expect([made[0].config.x, storage.saves]).toEqual([0, []]);
  });
});

describe('PARAMS', () => {
  it("is the widget's own copy", async () => {
    const { store } = await open(viewWith({ params: { list: [1] } }));
    (made[0] as Probe).params.list.push(2);
    expect(store.widgets()[0].params).toEqual({ list: [1] });
  });

  it('re-creates a widget when the user changes them, while one that reads config updates in place', async () => {
    const params = { text: 'declared' };
    const { act, store, body } = await open([
      layoutOf('a', probe(1, { params }), probe(2, { component: Reader, params })),
    ]);
    await act(() => [1, 2].forEach((id) => store.updateWidget(id, { params: { text: 'set' } })));
    expect([body(1), body(2), made.map((widget) => widget.destroyed)]).toEqual([
      'set',
      'set',
      [true, false, false],
    ]);
    await act(() => store.reset());
    expect([body(1), body(2), made.length]).toEqual(['declared', 'declared', 4]);
    await act(() => store.undo());
    expect([body(1), body(2), made.length]).toEqual(['set', 'set', 5]);
  });

  it('re-creates nothing on a move, a resize, a rename or maximising', async () => {
    const { act, store } = await open(viewWith({}));
    await act(() => store.updateWidget(1, { x: 2, width: 5, title: 'Mine', color: 'info' }));
    await act(() => store.maximize(1));
    expect([made.length, made[0].context.maximized()]).toEqual([1, true]);
  });
});
