import {
  AfterViewInit,
  ApplicationRef,
  Component,
  ElementRef,
  importProvidersFrom,
  inject,
  Injectable,
  input,
  NgModule,
  OnInit,
  output,
  signal,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { PARAMS, withWidgets } from '../../index';
import { layoutOf, made, mount, open, Probe, probe } from '../../view/dashboard.fixture';

describe('a widget', () => {
  it('may be any component, with inputs, outputs and providers of its own', async () => {
    let services = 0;
    @Injectable()
    class Service {
      number = ++services;
    }
    @Component({
      template: '<button (click)="picked.emit(label())">{{ label() }} {{ service.number }}</button>',
    })
    class Plain {
      label = input.required<string>();
      picked = output<string>();
      service = inject(Service);
    }
    const picked = jasmine.createSpy();
    const plain = (label: string) => ({
      id: label,
      component: Plain,
      inputs: { label },
      outputs: { picked },
      providers: [Service],
    });
    const { body, frame, find } = await open([layoutOf('a', plain('x'), plain('y'))]);
    frame('y')!.querySelector<HTMLElement>('.ftui-widget-body button')!.click();
    expect([body('x'), body('y'), find('.ftui-widget-footer')]).toEqual(['x 1', 'y 2', null]);
    expect(picked).toHaveBeenCalledOnceWith('y');
  });

  it('gets the new inputs of a changed view, in the same instance', async () => {
    @Component({ template: '{{ label() }}' })
    class Plain {
      label = input.required<string>();
    }
    const viewWith = (label: string) => [layoutOf('a', { id: 1, component: Plain, inputs: { label } })];
    const { act, ref, find } = await open(viewWith('old'));
    const host = find('.ftui-widget-body > *')!;
    await act(() => ref.setInput('view', viewWith('new')));
    expect([host.isConnected, host.textContent]).toEqual([true, 'new']);
  });

  it('gets the providers of its NgModule', async () => {
    @Injectable()
    class Rates {
      euro = 2;
    }
    @NgModule({ providers: [Rates] })
    class RatesModule {}
    @Component({ template: '{{ rates.euro }}' })
    class Converter {
      rates = inject(Rates);
    }
    const widget = { id: 1, component: Converter, providers: [importProvidersFrom(RatesModule)] };
    expect((await open([layoutOf('a', widget)])).body(1)).toBe('2');
  });

  it('has the host element that its selector names, and it is in the frame when the constructor runs', async () => {
    const seen: unknown[] = [];
    @Component({ selector: 'section.wide[role="note"][flat]:not(.x), other-one', template: '' })
    class Selected {
      constructor() {
        const host = inject(ElementRef).nativeElement;
        seen.push(host.isConnected, host.parentElement.className, host.parentElement.offsetHeight);
      }
    }
    const { find } = await open([layoutOf('a', { id: 1, component: Selected, height: 5 })]);
    expect(seen).toEqual([true, 'ftui-widget-body', 398]);
    expect(find('.ftui-widget-body > *')!.outerHTML).toBe(
      '<section role="note" flat="" class="wide"></section>',
    );
  });

  it('may come from JSON by its type, with the defaults of that type', async () => {
    const features = [
      withWidgets({
        now: { component: Probe, size: 'small', params: { text: 'default' } },
        later: { loadComponent: async () => ({ default: Probe }) },
      }),
    ];
    const json =
      '[{"name":"A","segment":"a","layout":[{"id":1,"type":"now"},{"id":2,"type":"later","params":{"text":"own"}}]}]';
    const { body, places } = await open(JSON.parse(json), { features });
    expect([body(1), body(2), places()]).toEqual(['default', 'own', ['1 0,0 3×2', '2 3,0 6×3']]);
  });

  const failAt = signal('');
  const throwIfFailingAt = (stage: string) => {
    if (failAt() === stage) throw new Error(`Failed in the ${stage}`);
  };
  @Component({ template: '{{ throwIfFailingAt("template") }}works' })
  class Fragile implements OnInit, AfterViewInit {
    throwIfFailingAt = throwIfFailingAt;
    params = inject(PARAMS);
    constructor() {
      throwIfFailingAt('constructor');
    }
    ngOnInit() {
      throwIfFailingAt('first hook');
    }
    ngAfterViewInit() {
      throwIfFailingAt('last hook');
    }
  }
  /** Each test needs a new function, since a loader's result is cached by the function. */
  const createLoader = () => async () => {
    throwIfFailingAt('loader');
    return Fragile;
  };
  const fragileView = () => [
    layoutOf('a', { id: 1, loadComponent: createLoader() }, probe(2, { params: { text: 'fine' } })),
  ];

  for (const stage of ['loader', 'constructor', 'first hook', 'last hook', 'template']) {
    it(`that fails in the ${stage} shows that in its own frame, tells the app, and starts again on Retry`, async () => {
      failAt.set(stage);
      const { body, text, find, errors, act } = await open(fragileView());
      expect(text('[data-ftui-widget="1"] [role=alert]')).toContain(`Failed in the ${stage}`);
      expect([body(2), errors.map((error) => error.message)]).toEqual(['fine', [`Failed in the ${stage}`]]);
      failAt.set('');
      await act(() => find('[data-ftui-action=retry]')!.click());
      expect([body(1), errors.length]).toEqual(['works', 1]);
    });
  }

  it('whose template fails later stops no update of its neighbour', async () => {
    failAt.set('');
    const { act, store, body } = await open(fragileView());
    await act(() => {
      failAt.set('template');
      store.updateWidget(2, { params: { text: 'updated' } });
    });
    expect([body(1), body(2)]).toEqual([jasmine.stringContaining('Retry'), 'updated']);
  });

  it('has its own component and state in each layout, although the id is the same', async () => {
    const view = ['a', 'b'].map((text) => layoutOf(text, probe(1, { params: { text } })));
    const { act, store, body, places } = await open(view);
    store.updateWidget(1, { x: 5 });
    await act(() => store.showLayout('b'));
    expect([body(1), places(), made[0].destroyed]).toEqual(['b', ['1 0,0 3×2'], true]);
    await act(() => store.showLayout('a'));
    expect([body(1), places()]).toEqual(['a', ['1 5,0 3×2']]);
  });
});

describe('widgets that take several time slices to build', () => {
  it('are all complete when the app is stable, also those just out of sight', async () => {
    @Component({ template: 'Done' })
    class Slow {
      constructor() {
        for (const until = performance.now() + 30; performance.now() < until;);
      }
    }
    // So that nothing else is still loading.
    await open([layoutOf('a')]);
    const { box } = mount([
      layoutOf('a', ...[0, 2, 4, 6, 7].map((y) => ({ id: y, component: Slow, x: 0, y, height: 1 }))),
    ]);
    await TestBed.inject(ApplicationRef).whenStable();
    expect([...box.querySelectorAll('.ftui-widget-body')].map((body) => body.textContent?.trim())).toEqual(
      Array(5).fill('Done'),
    );
  });
});
