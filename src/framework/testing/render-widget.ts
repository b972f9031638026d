import {
  Component,
  EnvironmentProviders,
  getDebugNode,
  inject,
  input,
  provideEnvironmentInitializer,
  Provider,
  Type,
  viewChild,
} from '@angular/core';
import { ComponentFixture, TestBed } from '@angular/core/testing';
import {
  DashboardOptions,
  DashboardStore,
  FtuiDashboard,
  provideFtui,
  ViewConfig,
  WidgetConfig,
  WidgetContext,
  WidgetPatch,
  withStorage,
} from 'ngx-ftui';
import { MemoryStorage } from './memory-storage';

/** The options of `renderWidget`: fields of the widget's declaration, and the setup of the test's app. */
export interface RenderOptions extends Pick<
  WidgetConfig,
  'params' | 'bindParams' | 'inputs' | 'bind' | 'outputs' | 'name' | 'width' | 'height'
> {
  /** Providers for the test's app, such as fake services or `provideFtui(withDataSources(…))`. Default: none. */
  readonly providers?: readonly (Provider | EnvironmentProviders)[];
  /** Options for the dashboard. Default: the id `'test'`, no toolbar, no breakpoints and no virtualisation. */
  readonly dashboardOptions?: DashboardOptions;
}

/** What `renderWidget` resolves to. */
export interface RenderedWidget<C> {
  /** The widget's current instance. It is another object after the widget has been created anew. */
  readonly component: C;
  /** The widget's frame, with the header and footer slots. */
  readonly element: HTMLElement;
  /** The patches that the widget has passed to `setWidgetConfig` or `WidgetContext.setConfig`, from the constructor on. */
  readonly calls: readonly WidgetPatch[];
  /** The dashboard's store, in which the widget has the id `'widget'`. */
  readonly store: DashboardStore;
  /** The fixture around the dashboard. Await `fixture.whenStable()` after an action. */
  readonly fixture: ComponentFixture<unknown>;
}

/** The page that `renderWidget` puts its dashboard in. */
@Component({
  selector: 'ftui-test-host',
  imports: [FtuiDashboard],
  template: '<ftui-dashboard [view]="view()" [options]="options()" />',
})
export class TestHost {
  readonly view = input.required<ViewConfig>();
  readonly options = input.required<DashboardOptions>();
  readonly dashboard = viewChild.required(FtuiDashboard);
}

/**
 * Renders one widget in a real dashboard that saves to memory. It configures the `TestBed`, so call it once per test.
 * It rejects if the widget fails.
 *
 * @example
 * const { element, calls } = await renderWidget(PumpWidget, { params: { pumpId: 7 } });
 */
export async function renderWidget<C>(
  component: Type<C>,
  { providers = [], dashboardOptions, ...widget }: RenderOptions = {},
): Promise<RenderedWidget<C>> {
  const calls: WidgetPatch[] = [];
  const recorder = provideEnvironmentInitializer(() => recordSetConfigCalls(calls));

  TestBed.configureTestingModule({
    providers: [provideFtui(withStorage(new MemoryStorage())), ...providers],
  });
  const fixture = TestBed.createComponent(TestHost);
  const layout = [{ ...widget, id: 'widget', component, providers: [recorder] }];
  fixture.componentRef.setInput('view', [{ name: 'Test', segment: 'test', layout }]);
  fixture.componentRef.setInput('options', {
    id: 'test',
    toolbar: false,
    breakpoints: {},
    virtualize: false,
    ...dashboardOptions,
  });
  fixture.autoDetectChanges();
  await fixture.whenStable();

  const root: HTMLElement = fixture.nativeElement;
  const element = root.querySelector<HTMLElement>('[data-ftui-widget]');
  const findHostElement = (): Element | null =>
    root.querySelector('.ftui-widget-body > :not(.ftui-placard, .ftui-loading, .ftui-stale)');
  if (!element || !findHostElement() || element.querySelector('.ftui-broken')) {
    const alertText = root.querySelector('[role=alert]')?.textContent ?? '';
    throw new Error(`ngx-ftui: the widget did not render. ${alertText}`);
  }
  return {
    get component(): C {
      return getDebugNode(findHostElement())?.componentInstance;
    },
    element,
    calls,
    store: fixture.componentInstance.dashboard().store,
    fixture,
  };
}

/** Wraps `setConfig` of the injected `WidgetContext`, so that a copy of each patch is added to `calls`. */
function recordSetConfigCalls(calls: WidgetPatch[]): void {
  const context = inject(WidgetContext);
  // A widget that is created anew keeps its context. Taking the prototype's method avoids wrapping the wrapper.
  const { setConfig } = Object.getPrototypeOf(context) as WidgetContext;
  context.setConfig = (patch) => {
    setConfig.call(context, patch);
    calls.push(JSON.parse(JSON.stringify(patch)));
  };
}
