import { isSignal, Signal } from '@angular/core';
import { ResolveFn, Routes } from '@angular/router';
import { DashboardOptions, ViewConfig } from '../../config/view-config';
import { FtuiView } from '../view';
import { LAYOUT_PARAM } from './route-key';

/**
 * Returns the route of a view, with a redirect from `path` to the view's first layout. `view` may be a view, a signal of
 * a view, or a resolver of either. `children` are routes below each layout, for a `<router-outlet>` in a widget.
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
  const isResolver = typeof view === 'function' && !isSignal(view);
  // The dashboard replaces an unknown segment by its first layout. So the redirect goes to `-` if the first segment is
  // not known yet, or has characters that the router would misread in a redirect.
  const firstSegment = typeof view === 'function' ? undefined : view?.[0]?.segment;
  const redirectTo = firstSegment && /^[\w-]+$/.test(firstSegment) ? firstSegment : '-';
  const routes: Routes = [
    { path: '', pathMatch: 'full', redirectTo },
    {
      path: `:${LAYOUT_PARAM}`,
      component: FtuiView,
      data: isResolver ? { dashboardOptions: options } : { view, dashboardOptions: options },
      ...(isResolver && { resolve: { view } }),
      ...(children && { children }),
    },
  ];
  // The routes are nested because the router follows one redirect per level, and the app may have a redirect to `path`.
  return [{ path, children: routes }];
}
