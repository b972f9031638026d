import { httpResource, provideHttpClient } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { Component, resource, signal, Type } from '@angular/core';
import { rxResource } from '@angular/core/rxjs-interop';
import { TestBed } from '@angular/core/testing';
import { from } from 'rxjs';
import { trackResource } from '../../index';
import { layoutOf, mount, open, startApp } from '../../view/dashboard.fixture';

const id = signal<number | undefined>(1);
let isDown = false;
let loads = 0;
let instances = 0;
beforeEach(() => {
  id.set(1);
  isDown = false;
  loads = 0;
  instances = 0;
});
const load = async ({ params }: { params: number }) => {
  loads++;
  if (isDown) throw new Error('Network down');
  return `Order ${params} of load ${loads}`;
};

@Component({ selector: 'test-tracked', template: '<output>{{ order.value() }}</output>' })
class Tracked {
  order = trackResource(resource({ params: id, loader: load }));
  number = ++instances;
}
@Component({ selector: 'test-streamed', template: '<output>{{ order.value() }}</output>' })
class Streamed {
  order = trackResource(rxResource({ params: id, stream: (request) => from(load(request)) }));
  number = ++instances;
}
/** This component's template throws while the resource has an error. */
@Component({ selector: 'test-direct', template: '<output>{{ order.value() }}</output>' })
class Direct {
  order = resource({ params: id, loader: load });
  number = ++instances;

  constructor() {
    trackResource(this.order);
  }
}

async function openWidget(component: Type<unknown>) {
  const dashboard = await open([layoutOf('a', { id: 1, component })]);
  const retry = () => dashboard.act(() => dashboard.find('[data-ftui-action=retry]')!.click());
  return { ...dashboard, retry };
}

for (const [title, component] of Object.entries({
  resource: Tracked,
  rxResource: Streamed,
  'resource that the template reads directly': Direct,
})) {
  describe(`a tracked ${title}`, () => {
    it('shows a failure with Retry, which loads again in the same instance', async () => {
      isDown = true;
      const { text, find, retry } = await openWidget(component);
      expect(text('.ftui-placard[role=alert]')).toMatch(/The data could not be loaded.\s*Network down/);
      isDown = false;
      await retry();
      expect([text('output'), find('[role=alert]'), instances]).toEqual(['Order 1 of load 2', null, 1]);
    });

    it('keeps its value, marked as stale, when a refresh fails', async () => {
      const { text, act, store, retry, find } = await openWidget(component);
      isDown = true;
      await act(() => store.refresh());
      expect([text('output'), text('.ftui-stale strong')]).toEqual([
        'Order 1 of load 1',
        'Could not refresh.',
      ]);
      isDown = false;
      await retry();
      expect([text('output'), find('.ftui-stale')]).toEqual(['Order 1 of load 3', null]);
    });

    it('does not show the value of other params after a failure', async () => {
      const { act, find } = await openWidget(component);
      isDown = true;
      await act(() => id.set(2));
      expect([!!find('.ftui-covered'), find('.ftui-stale')]).toEqual([true, null]);
    });
  });
}

describe('trackResource', () => {
  it("leaves a component's own controls in reach when there is nothing to show", async () => {
    @Component({
      selector: 'test-pager',
      template: '<button (click)="back()">Back</button><output>{{ order.value() }}</output>',
    })
    class Pager extends Tracked {
      back = () => id.set(0);
    }
    isDown = true;
    const { act, find, text } = await openWidget(Pager);
    expect([find('.ftui-covered'), text('[role=alert] strong')]).toEqual([
      null,
      'The data could not be loaded.',
    ]);
    isDown = false;
    find('test-pager button')!.click();
    TestBed.tick();
    expect([!!find('.ftui-refreshing'), find('.ftui-covered')]).toEqual([true, null]);
    await act(() => undefined);
    expect([text('output'), find('[role=alert]')]).toEqual(['Order 0 of load 2', null]);
  });

  it('covers the widget only during the first load of an httpResource, and shows no value of other params', async () => {
    @Component({ template: '<output>{{ order.value() }}</output>' })
    class Fetched {
      order = trackResource(httpResource.text(() => `/orders/${id()}`));
    }
    const { find, text } = mount([layoutOf('a', { id: 1, component: Fetched })], {
      providers: [provideHttpClient(), provideHttpClientTesting()],
    });
    // The app is not stable while a request is open.
    const until = async (selector: string) => {
      while (!find(selector)) await new Promise(requestAnimationFrame);
    };
    await until('.ftui-covered output');
    TestBed.inject(HttpTestingController).expectOne('/orders/1').flush('First');
    await until('.ftui-widget-main:not([aria-busy])');
    expect(text('output')).toBe('First');
    id.set(2);
    await until('.ftui-refreshing');
    expect([text('output'), find('.ftui-covered')]).toEqual(['', null]);
  });

  it('leaves the widget in sight while the resource is idle, or has an empty list', async () => {
    @Component({ template: 'Choose' })
    class Waiting {
      order = trackResource(resource({ params: id, loader: async () => [] }));
    }
    id.set(undefined);
    const { body, act } = await openWidget(Waiting);
    expect(body(1)).toBe('Choose');
    await act(() => id.set(1));
    expect(body(1)).toBe('Choose');
  });

  it('reloads on Retry every resource that has failed, and no other', async () => {
    @Component({
      template: '<output>{{ first.value() }}, {{ second.value() }}, {{ healthy.value() }}</output>',
    })
    class Several {
      first = trackResource(resource({ params: id, loader: load }));
      second = trackResource(resource({ params: id, loader: load }));
      healthy = trackResource(resource({ loader: async () => ++instances }));
    }
    isDown = true;
    const { text, retry } = await openWidget(Several);
    isDown = false;
    await retry();
    expect(text('output')).toBe('Order 1 of load 3, Order 1 of load 4, 1');
  });

  it('creates the widget anew on Retry if the resource cannot reload', async () => {
    @Component({ template: '<output>{{ order.value() }}</output>' })
    class ReadOnly {
      private readonly inner = resource({ params: id, loader: load });
      order = trackResource(Object.assign(Object.create(this.inner), { reload: undefined }));
    }
    isDown = true;
    const { text, retry } = await openWidget(ReadOnly);
    isDown = false;
    await retry();
    expect(text('output')).toBe('Order 1 of load 2');
  });

  it('works in a component outside a dashboard', async () => {
    startApp();
    const fixture = TestBed.createComponent(Tracked);
    await fixture.whenStable();
    expect(fixture.nativeElement.textContent).toBe('Order 1 of load 1');
  });
});
