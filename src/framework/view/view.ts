import { Component, computed, inject, isSignal, Signal } from '@angular/core';
import { ViewConfig } from '../config/view-config';
import { FtuiDashboard } from './dashboard';
import { NAVIGATOR } from './routing/navigator-token';
import { RouteNavigator } from './routing/route-navigator';

/**
 * The routed dashboard. It reads its view from the route's `data.view`, which may be a signal, and its options from
 * `data.dashboardOptions`. It shows the layout that the route's `:layout` parameter names.
 *
 * @example
 * { path: 'fleet/:layout', component: FtuiView, data: { view: fleet, dashboardOptions: { rows: 12 } } }
 */
@Component({
  selector: 'ftui-view',
  imports: [FtuiDashboard],
  viewProviders: [RouteNavigator, { provide: NAVIGATOR, useExisting: RouteNavigator }],
  // The component is not OnPush, since the app's change detection must reach the widgets.
  styles: ':host { display: contents; }',
  template: `<ftui-dashboard [view]="view()" [options]="route().data['dashboardOptions']" />`,
})
export class FtuiView {
  protected readonly route = inject(RouteNavigator).snapshot;
  protected readonly view = computed(() => {
    const viewOrSignal: ViewConfig | Signal<ViewConfig> = this.route().data['view'];
    return (isSignal(viewOrSignal) ? viewOrSignal() : viewOrSignal) as ViewConfig;
  });
}
