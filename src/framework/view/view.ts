import { Component, computed, inject, isSignal, Signal } from '@angular/core';
import { ViewConfig } from '../config/view-config';
import { FtuiDashboard } from './dashboard';
import { NAVIGATOR } from './routing/navigator-token';
import { RouteNavigator } from './routing/route-navigator';

/**
 * The routed dashboard. It shows the layout of `data.view`, which may be a signal, that `:layout` names, with `data.dashboardOptions`.
 *
 * @example
 * { path: 'fleet/:layout', component: FtuiView, data: { view: fleet, dashboardOptions: { rows: 12 } } }
 */
@Component({
  selector: 'ftui-view',
  imports: [FtuiDashboard],
  viewProviders: [RouteNavigator, { provide: NAVIGATOR, useExisting: RouteNavigator }],
  // Not OnPush: the app's passes must reach the widgets.
  styles: ':host { display: contents; }',
  template: `<ftui-dashboard [view]="view()" [options]="route().data['dashboardOptions']" />`,
})
export class FtuiView {
  protected readonly route = inject(RouteNavigator).snapshot;
  protected readonly view = computed(() => {
    const given: ViewConfig | Signal<ViewConfig> = this.route().data['view'];
    return (isSignal(given) ? given() : given) as ViewConfig;
  });
}
