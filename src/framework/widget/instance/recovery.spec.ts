import {
  afterEveryRender,
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  effect,
  inject,
  Injectable,
  resource,
  signal,
  Type,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { layoutOf, open, probe, settled } from '../../view/dashboard.fixture';

const BAD = 13;
const id = signal(1);
let instances = 0;
beforeEach(() => {
  id.set(1);
  instances = 0;
});
const orderResource = () =>
  resource({
    params: id,
    loader: async ({ params }) => {
      if (params === BAD) throw new Error('No such order');
      return `Order ${params}`;
    },
  });
const read = () => {
  if (id() === BAD) throw new Error('No such order');
  return `Order ${id()}`;
};

@Injectable({ providedIn: 'root' })
class Orders {
  order = orderResource();
}
class Counted {
  number = ++instances;
}
const changeDetection = ChangeDetectionStrategy.OnPush;

@Component({ selector: 'test-own', template: '{{ order.value() }}', changeDetection })
class OwnResource extends Counted {
  order = orderResource();
}
@Component({ selector: 'test-shared', template: '{{ order.value() }}' })
class SharedResource extends Counted {
  order = inject(Orders).order;
}
@Component({ selector: 'test-inner', template: '@if (true) { {{ read() }} }', changeDetection })
class Inner {
  read = read;
}
@Component({ selector: 'test-nested', imports: [Inner], template: '<test-inner />', changeDetection })
class Nested extends Counted {}

const KINDS: Record<string, Type<unknown>> = {
  'its own resource': OwnResource,
  "a service's resource": SharedResource,
  'a signal in a nested OnPush component': Nested,
};
const FAILED = jasmine.stringContaining('Retry');

for (const [title, component] of Object.entries(KINDS)) {
  describe(`a widget whose template throws on ${title}`, () => {
    it('recovers in the same instance when the next value loads', async () => {
      const { body, act, errors, store } = await open([layoutOf('a', { id: 1, component }, probe(2))]);
      await act(() => {
        id.set(BAD);
        // A pass from above meets even an error that does not repeat.
        store.updateWidget(2, { name: 'Other' });
      });
      expect(body(1)).toEqual(FAILED);
      await act(() => id.set(2));
      expect([body(1), instances, errors.length]).toEqual(['Order 2', 1, 1]);
      await act(() => id.set(3));
      expect(body(1)).toBe('Order 3');
    });

    it('recovers if it has failed from the start', async () => {
      id.set(BAD);
      const { body, act } = await open([layoutOf('a', { id: 1, component })]);
      expect(body(1)).toEqual(FAILED);
      await act(() => id.set(2));
      expect([body(1), instances]).toEqual(['Order 2', 1]);
    });

    it('keeps its error message through other renders, and causes no render itself', async () => {
      id.set(BAD);
      const { body, act, errors, store } = await open([layoutOf('a', { id: 1, component }, probe(2))]);
      await act(() => store.updateWidget(2, { name: 'Other' }));
      let renders = 0;
      TestBed.runInInjectionContext(() => afterEveryRender(() => renders++));
      await settled();
      const before = renders;
      await settled();
      expect([body(1), errors.length, renders]).toEqual([FAILED, 1, before]);
    });
  });
}

describe('a widget', () => {
  it('whose template throws keeps its own controls usable, so that they can correct its data', async () => {
    @Component({ selector: 'test-picker', template: '<button (click)="next()">Next</button>{{ read() }}' })
    class Picker {
      read = read;
      next = () => id.set(2);
    }
    id.set(BAD);
    const { body, act, find } = await open([layoutOf('a', { id: 1, component: Picker })]);
    expect([body(1), find('.ftui-covered')]).toEqual([FAILED, null]);
    await act(() => find('test-picker button')!.click());
    expect(body(1)).toBe('NextOrder 2');
  });

  it('whose template reads a plain field too early recovers when the field is set', async () => {
    let arrive!: () => void;
    @Component({ template: '{{ order!.name }}' })
    class Early {
      order?: { name: string };
      constructor() {
        const changes = inject(ChangeDetectorRef);
        arrive = () => {
          this.order = { name: 'Late' };
          changes.markForCheck();
        };
      }
    }
    const { body, act } = await open([layoutOf('a', { id: 1, component: Early })]);
    expect(body(1)).toEqual(FAILED);
    await act(arrive);
    expect(body(1)).toBe('Late');
  });

  it('whose effect throws as it starts does not recover by itself, and offers Retry', async () => {
    @Component({ template: '{{ id() }}' })
    class Unlucky {
      id = id;
      check = effect(read);
    }
    id.set(BAD);
    const { body, act } = await open([layoutOf('a', { id: 1, component: Unlucky })]);
    await act(() => id.set(2));
    expect(body(1)).toEqual(FAILED);
  });
});
