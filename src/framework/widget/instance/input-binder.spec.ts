import {
  Component,
  computed,
  inject,
  Injectable,
  Input,
  input,
  model,
  OnChanges,
  output,
  signal,
  SimpleChanges,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  defineWidget,
  injectVariables,
  WidgetConfig,
  WidgetContext,
  withVariables,
  withWidgets,
} from '../../index';
import { layoutOf, open, Setup } from '../../view/dashboard.fixture';

let lists: OrderList[] = [];
beforeEach(() => void (lists = []));

/** It imports nothing from the library. */
@Component({ selector: 'test-orders', template: '{{ customer() }} {{ limit() }} {{ page() }}' })
class OrderList implements OnChanges {
  customer = input('anyone');
  limit = input(10);
  tags = input<string[]>([]);
  page = model(1);
  range = model<unknown>();
  picked = output<string>();
  changes: string[][] = [];

  constructor() {
    lists.push(this);
  }

  ngOnChanges(changes: SimpleChanges) {
    this.changes.push(Object.keys(changes));
  }
}

@Injectable({ providedIn: 'root' })
class Selection {
  customer = signal('Ada');
}

const orders = (fields: Partial<WidgetConfig> = {}) =>
  ({ id: 1, component: OrderList, bindParams: true, ...fields }) as WidgetConfig;
const openOne = (widget: WidgetConfig, setup?: Setup) => open([layoutOf('a', widget)], setup);

describe('bindParams', () => {
  it('is off unless it is asked for', async () => {
    const { body } = await openOne({ id: 1, component: OrderList, params: { limit: 3 } });
    expect(body(1)).toBe('anyone 10 1');
  });

  it('gives each param to its input, and leaves the other inputs and params alone', async () => {
    const { body, errors } = await openOne(orders({ params: { limit: 3, unknown: true } }));
    expect([body(1), lists[0].changes, errors]).toEqual(['anyone 3 1', [['limit']], []]);
  });

  it('may come from a type', async () => {
    const params = { limit: 3 };
    const typed = await openOne(
      { id: 1, type: 'orders', params },
      { features: [withWidgets({ orders: { component: OrderList, bindParams: true } })] },
    );
    expect(typed.body(1)).toBe('anyone 3 1');
  });

  it('may come from widgetDefaults, and a widget may turn it off', async () => {
    const params = { limit: 3 };
    const { body } = await open(
      [layoutOf('a', { id: 1, component: OrderList, params }, orders({ id: 2, params, bindParams: false }))],
      { options: { widgetDefaults: { bindParams: true } } },
    );
    expect([body(1), body(2)]).toEqual(['anyone 3 1', 'anyone 10 1']);
  });

  it('follows an undeclared param as it is set and undone, in the same instance', async () => {
    const { body, store, act } = await openOne(orders());
    await act(() => store.updateWidget(1, { params: { limit: 4 } }));
    expect(body(1)).toBe('anyone 4 1');
    await act(() => store.undo());
    expect([body(1), lists.length]).toEqual(['anyone 10 1', 1]);
  });

  it('gives the component a copy of a list, and does not set it again when another param changes', async () => {
    const { store, act } = await openOne(orders({ params: { tags: ['new'] } }));
    lists[0].tags().push('changed in place');
    await act(() => store.updateWidget(1, { params: { limit: 4 } }));
    expect([lists[0].changes, store.widgets()[0].params['tags']]).toEqual([[['tags'], ['limit']], ['new']]);
  });

  it('serves decorated inputs, aliases and transforms', async () => {
    @Component({ template: '{{ heading }} {{ parts().length }}' })
    class Classic {
      // eslint-disable-next-line @angular-eslint/no-input-rename
      @Input('title') heading = 'none';
      parts = input([], { transform: (text: string) => text.split(',') });
    }
    const { body, store, act, errors } = await openOne({ id: 1, component: Classic, bindParams: true });
    await act(() => store.updateWidget(1, { params: { title: 'Some', parts: 'a,b' } }));
    expect(body(1)).toBe('Some 2');
    // The transform does not take its own default, so only a new instance can have that again.
    await act(() => store.undo());
    expect([body(1), errors]).toEqual(['none 0', []]);
  });

  @Component({ template: 'Site {{ site() }}' })
  class Site {
    site = input.required<string>();
  }

  it('names a required input that nothing supplies, and starts once it is set', async () => {
    const { body, store, act, errors } = await openOne(defineWidget(Site, { id: 'map' }));
    const message =
      'ngx-ftui: the required input "site" of widget "map" is missing; give it a value in params, inputs or bind.';
    expect([body('map'), errors.map((error) => error.message)]).toEqual([
      jasmine.stringContaining(message),
      [message],
    ]);
    await act(() => store.updateWidget('map', { params: { site: 'North' } }));
    expect(body('map')).toBe('Site North');
  });

  it('points to Settings if a missing required input has a field there', async () => {
    const settings = [{ key: 'site', label: 'Site', type: 'text' } as const];
    const withField = await openOne(defineWidget(Site, { id: 'map', settings }));
    expect(withField.body('map')).toContain('fill it in under Settings');
  });
});

describe('a model under bindParams', () => {
  it("is saved as the widget's own change: no undo step, and there after Reset and a reload", async () => {
    const { storage, store, act } = await openOne(orders());
    await act(() => lists[0].page.set(3));
    expect(store.canUndo()).toBeFalse();
    await act(() => store.reset());
    expect((await openOne(orders(), { storage })).body(1)).toBe('anyone 10 3');
  });

  it('stays cleared when it is set to undefined, where a default or a declared param would return', async () => {
    const widget = orders({ params: { range: 'declared' } });
    const { storage, act } = await openOne(widget);
    await act(() => [lists[0].page, lists[0].range].forEach((value) => value.set(undefined as never)));
    expect<unknown>([lists[0].page(), lists[0].range()]).toEqual([undefined, undefined]);
    await openOne(widget, { storage });
    expect<unknown>([lists[1].page(), lists[1].range()]).toEqual([null, null]);
  });

  it('saves nothing until the component changes it', async () => {
    const { store } = await openOne(orders({ params: { page: 2 } }));
    expect(JSON.parse(store.export()).edits).toEqual([]);
  });

  it('keeps the object that the component gave it', async () => {
    const { act, store } = await openOne(orders());
    const range = { from: 1 };
    await act(() => lists[0].range.set(range));
    expect(lists[0].range()).toBe(range);
    expect(store.widgets()[0].params).toEqual({ range });
  });

  it('follows a setting back to the value that it had before', async () => {
    const { act, store, body } = await openOne(orders({ params: { page: 2 } }));
    await act(() => {
      lists[0].page.set(5);
      store.updateWidget(1, { params: { page: 2 } });
    });
    expect(body(1)).toBe('anyone 10 2');
  });

  it('keeps a value that JSON cannot hold, and says that it cannot be saved', async () => {
    const { act, errors } = await openOne(orders());
    const day = new Date(0);
    await act(() => lists[0].range.set(day));
    expect(lists[0].range()).toBe(day);
    expect(errors.map(({ message }) => message)).toEqual([
      jasmine.stringContaining('params.range is an instance of Date'),
    ]);
  });

  it('is not saved if inputs or bind supply it', async () => {
    const { act, store, body } = await openOne(orders({ inputs: { page: 7 }, params: { page: 2 } }));
    expect(body(1)).toBe('anyone 10 7');
    await act(() => lists[0].page.set(8));
    expect([body(1), store.widgets()[0].params]).toEqual(['anyone 10 8', { page: 2 }]);
  });
});

describe('bind', () => {
  it('follows a signal, and a function that injects', async () => {
    const limit = signal(2);
    const { body, act } = await openOne({
      id: 1,
      component: OrderList,
      bind: { limit, customer: () => inject(Selection).customer() },
    });
    expect(body(1)).toBe('Ada 2 1');
    await act(() => {
      limit.set(3);
      TestBed.inject(Selection).customer.set('Grace');
    });
    expect([body(1), lists.length]).toEqual(['Grace 3 1', 1]);
  });

  it("follows the dashboard's variables", async () => {
    let variables!: ReturnType<typeof injectVariables>;
    const { body, act } = await openOne(
      orders({ bind: { customer: () => (variables = injectVariables()).get('who') } }),
      {
        features: [withVariables()],
        options: { variables: [{ name: 'who', label: 'Who', type: 'text', default: 'Ada' }] },
      },
    );
    await act(() => variables.set('who', 'Grace'));
    expect(body(1)).toBe('Grace 10 1');
  });

  it("joins a type's entries, also in a copy and in a widget that code adds", async () => {
    const type = { component: OrderList, bind: { customer: () => 'Ada' } };
    const { body, act, store } = await openOne(
      { id: 1, type: 'orders', bind: { limit: () => 2 } },
      { features: [withWidgets({ orders: type })] },
    );
    const copy = await act(() => store.duplicateWidget(1));
    const added = await act(() => store.addWidget({ type: 'orders', bind: { limit: () => 3 } }));
    expect([body(1), body(copy), body(added)]).toEqual(['Ada 2 1', 'Ada 2 1', 'Ada 3 1']);
  });

  it('follows the new function of a view that is computed, in the same instance', async () => {
    const name = signal('Ada');
    const view = computed(() => {
      const customer = name();
      return [layoutOf('a', orders({ bind: { customer: () => customer } }))];
    });
    const { body, act, ref } = await open(view());
    name.set('Grace');
    await act(() => ref.setInput('view', view()));
    expect([body(1), lists.length]).toEqual(['Grace 10 1', 1]);
  });

  it('shows in the frame what its function throws, until that stops', async () => {
    const down = signal(false);
    const customer = () => {
      if (down()) throw new Error('No customer');
      return 'Ada';
    };
    const { body, act, errors } = await openOne(orders({ bind: { customer } }));
    await act(() => down.set(true));
    expect([body(1), errors.length]).toEqual([jasmine.stringContaining('No customer'), 1]);
    await act(() => down.set(false));
    expect(body(1)).toBe('Ada 10 1');
  });

  it('is reported if an entry is no function', async () => {
    spyOn(console, 'error');
    const { text } = await openOne(orders({ bind: { limit: 3 as never } }));
    expect(text('ftui-alerts')).toContain('view[0].layout[0].bind is an object; give each input a signal');
  });
});

describe('a listener in outputs', () => {
  for (const bindParams of [false, true]) {
    it(`may inject, with bindParams ${bindParams}`, async () => {
      const picked = (name: string) =>
        inject(Selection).customer.set(`${name} in ${inject(WidgetContext).id}`);
      const { errors } = await openOne(orders({ bindParams, outputs: { picked } }));
      lists[0].picked.emit('Grace');
      expect([TestBed.inject(Selection).customer(), errors]).toEqual(['Grace in 1', []]);
    });
  }
});

describe('defineWidget', () => {
  it('serves in a layout, in withWidgets and in addWidget, with a class or an import', async () => {
    const lazy = defineWidget(async () => ({ default: OrderList }), { params: { limit: 2 } });
    const { body, act, store } = await open(
      [layoutOf('a', defineWidget(OrderList, { id: 1, params: { limit: 1 } }), { id: 2, type: 'lazy' })],
      { features: [withWidgets({ lazy })] },
    );
    const added = await act(() => store.addWidget(defineWidget(OrderList, { params: { limit: 3 } })));
    expect([body(1), body(2), body(added)]).toEqual(['anyone 1 1', 'anyone 2 1', 'anyone 3 1']);
  });

  it('reaches aliased inputs, models and outputs by the names that it checks', async () => {
    let instance!: Aliased;
    /* eslint-disable @angular-eslint/no-input-rename, @angular-eslint/no-output-rename */
    @Component({ template: '{{ heading() }} {{ count() }} {{ step() }}' })
    class Aliased {
      heading = input('', { alias: 'title' });
      count = input(0, { alias: 'total' });
      step = model(0, { alias: 'page' });
      done = output({ alias: 'finished' });
      constructor() {
        // eslint-disable-next-line @typescript-eslint/no-this-alias
        instance = this;
      }
    }
    /* eslint-enable */
    const heard: unknown[] = [];
    const { body, act, store } = await openOne(
      defineWidget(Aliased, {
        id: 1,
        params: { heading: 'Hi', step: 1 },
        bind: { count: () => 2 },
        outputs: { done: () => heard.push('done'), stepChange: (step) => heard.push(step) },
      }),
    );
    await act(() => instance.step.set(4));
    instance.done.emit();
    expect([body(1), heard, store.widgets()[0].params]).toEqual([
      'Hi 2 4',
      [4, 'done'],
      { heading: 'Hi', step: 4 },
    ]);
  });
});
