import { isSignal, Signal } from '@angular/core';
import { ResolveFn, Routes } from '@angular/router';
import { DashboardOptions, ViewConfig } from '../../config/view-config';
import { FtuiView } from '../view';
import { LAYOUT_PARAM } from './route-key';

/**
 * The route of a view, and the redirect from `path` to its first layout. The view may be a signal, or a resolver of either. `children` are
 * routes below each layout, for a `<router-outlet>` in a widget.
 *
 * @example
 * const routes: Routes = [...viewRoutes('fleet', fleet, { rows: 12 })];
 */
export function viewRoutes(
  path: string,
  view: ViewConfig | Signal<ViewConfig> | ResolveFn<ViewConfig | Signal<ViewConfig>>,
  options?: DashboardOptions,
  children?: Routes,
): Routes {
  const resolves = typeof view === 'function' && !isSignal(view);
  // Any unknown segment is replaced by the first layout. So is one that the router would misread in a redirect.
  const first = typeof view === 'function' ? undefined : view?.[0]?.segment;
  const routes: Routes = [
    { path: '', pathMatch: 'full', redirectTo: first && /^[\w-]+$/.test(first) ? first : '-' },
    {
      path: `:${LAYOUT_PARAM}`,
      component: FtuiView,
      data: resolves ? { dashboardOptions: options } : { view, dashboardOptions: options },
      ...(resolves && { resolve: { view } }),
      ...(children && { children }),
    },
  ];
  // The router follows one redirect per level, and the app may have its own to `path`.
  return [{ path, children: routes }];
}
