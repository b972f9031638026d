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

export interface RenderOptions extends Pick<
  WidgetConfig,
  'params' | 'bindParams' | 'inputs' | 'bind' | 'outputs' | 'name' | 'width' | 'height'
> {
  /** For the test's app: fakes of services, or `provideFtui(withDataSources(…))`. */
  readonly providers?: readonly (Provider | EnvironmentProviders)[];
  readonly dashboardOptions?: DashboardOptions;
}

export interface RenderedWidget<C> {
  /** The present instance. */
  readonly component: C;
  /** The frame, with the header and footer slots. */
  readonly element: HTMLElement;
  /** What was passed to `setWidgetConfig` or `WidgetContext.setConfig`, from the constructor on. */
  readonly calls: readonly WidgetPatch[];
  /** The widget's id is `'widget'`. */
  readonly store: DashboardStore;
  /** Await its `whenStable()` after an action. */
  readonly fixture: ComponentFixture<unknown>;
}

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
  const record = (): void => {
    const context = inject(WidgetContext);
    // From the prototype, since an instance that is created anew has the same context.
    const { setConfig } = Object.getPrototypeOf(context) as WidgetContext;
    context.setConfig = (patch) => {
      setConfig.call(context, patch);
      calls.push(JSON.parse(JSON.stringify(patch)));
    };
  };
  const recorder = provideEnvironmentInitializer(record);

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
  const host = (): Element | null =>
    root.querySelector('.ftui-widget-body > :not(.ftui-placard, .ftui-loading, .ftui-stale)');
  if (!element || !host() || element.querySelector('.ftui-broken'))
    throw new Error(
      `ngx-ftui: the widget did not render. ${root.querySelector('[role=alert]')?.textContent ?? ''}`,
    );
  return {
    get component(): C {
      return getDebugNode(host())?.componentInstance;
    },
    element,
    calls,
    store: fixture.componentInstance.dashboard().store,
    fixture,
  };
}
