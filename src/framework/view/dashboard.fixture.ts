import { ApplicationRef, Component, createComponent, ErrorHandler, inject, OnDestroy } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { deepFreeze } from '../geometry/geometry.fixture';
import {
  DashboardOptions,
  FtuiDashboard,
  FtuiFeature,
  PARAMS,
  provideFtui,
  ViewConfig,
  WidgetComponent,
  WidgetConfig,
  WidgetContext,
  withStorage,
} from '../index';
import { FakeStorage } from '../storage/storage.fixture';

/** Every `Reader` and `Probe` that the running test has made. */
export const made: Reader[] = [];
beforeEach(() => void (made.length = 0));

/** Follows its params in place. */
@Component({ selector: 'test-reader', template: '{{ config.params["text"] }}' })
export class Reader extends WidgetComponent implements OnDestroy {
  readonly context = inject(WidgetContext);
  destroyed = false;

  constructor() {
    super();
    made.push(this);
  }

  ngOnDestroy() {
    this.destroyed = true;
  }
}

/** Takes its params once. */
@Component({ selector: 'test-probe', template: '{{ params.text }}' })
export class Probe extends Reader {
  readonly params = inject(PARAMS);
}

export const layoutOf = (segment: string, ...layout: WidgetConfig[]) => ({
  name: segment.toUpperCase(),
  segment,
  layout,
});
export const probe = (id: string | number, more: Partial<WidgetConfig> = {}) =>
  ({ id, component: Probe, name: `Probe ${id}`, size: 'small', ...more }) as WidgetConfig;

/** Past pending promises, rendering, and the frame in which sizes are observed. */
export async function settled() {
  for (let round = 0; round < 2; round++) {
    await TestBed.inject(ApplicationRef).whenStable();
    await new Promise((resolve) => (round ? setTimeout(resolve) : requestAnimationFrame(resolve)));
  }
}

export interface Setup {
  options?: DashboardOptions;
  storage?: FakeStorage;
  features?: FtuiFeature[];
  providers?: unknown[];
}

/** Starts a new app, so that a second call with the same storage is a reload. */
export function startApp({ storage = new FakeStorage(), features = [], providers = [] }: Setup = {}) {
  const errors: Error[] = [];
  TestBed.resetTestingModule().configureTestingModule({
    rethrowApplicationErrors: false,
    providers: [
      provideFtui(withStorage(storage), ...features),
      { provide: ErrorHandler, useValue: { handleError: (error: Error) => errors.push(error) } },
      providers,
    ],
  });
  return { storage, errors };
}

export function queries(root: Element) {
  const find = (selector: string) => root.querySelector<HTMLElement>(selector);
  const frame = (id: string | number) => find(`[data-ftui-widget="${id}"]`);
  return {
    find,
    frame,
    text: (selector: string) => find(selector)?.textContent?.trim(),
    body: (id: string | number) => frame(id)?.querySelector('.ftui-widget-body')?.textContent?.trim(),
    /** `a 0,0 6×2` for each frame, in DOM order. */
    places: () =>
      [...root.querySelectorAll<HTMLElement>('[data-ftui-widget]')].map(
        ({ dataset: d }) => `${d['ftuiWidget']} ${d['x']},${d['y']} ${d['width']}×${d['height']}`,
      ),
  };
}

/** A dashboard of 1000×600 pixels. The view is frozen, so any mutation of it throws. */
export function mount(view: ViewConfig, setup: Setup = {}) {
  const app = startApp(setup);
  const application = TestBed.inject(ApplicationRef);
  const ref = createComponent(FtuiDashboard, { environmentInjector: application.injector });
  const box = document.body.appendChild(document.createElement('div'));
  box.style.cssText = 'position: fixed; top: 0; left: 0; width: 1000px; height: 600px';
  box.append(ref.location.nativeElement);
  ref.onDestroy(() => box.remove());
  ref.setInput('view', deepFreeze(view));
  ref.setInput('options', { id: 'test', ...setup.options });
  application.attachView(ref.hostView);
  const { store } = ref.instance;
  /** Runs a command, and waits until it shows and is saved. */
  const act = async <T>(command: () => T) => {
    const result = command();
    await settled();
    return result;
  };
  return { ...app, ...queries(box), ref, box, store, act };
}

export async function open(view: ViewConfig, setup?: Setup) {
  const dashboard = mount(view, setup);
  await settled();
  return dashboard;
}
