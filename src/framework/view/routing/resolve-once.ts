import { inject, Type } from '@angular/core';
import { ActivatedRouteSnapshot, Resolve, ResolveFn, Route, Router } from '@angular/router';
import { routesFrom, segmentsTo } from './route-key';

const WRAPPED = new WeakSet<object>();

/**
 * Has a route's resolvers of the view and its options answer with what they gave before, when only the layout changes.
 * Its guards and other resolvers run as ever, and an app that sets `runGuardsAndResolvers` gets what it asks for.
 * `route` is the router's own copy, so the app's object stays as it is.
 */
export function resolveOnce(route: Route | null): void {
  if (!route?.resolve || route.runGuardsAndResolvers || WRAPPED.has(route)) return;
  WRAPPED.add(route);
  const resolve = (route.resolve = { ...route.resolve });
  for (const name of ['view', 'dashboardOptions']) {
    const resolver = resolve[name] as ResolveFn<unknown> | Type<Resolve<unknown>> | undefined;
    if (typeof resolver !== 'function') continue;
    resolve[name] = ((next, state) => {
      const shown = routesFrom(inject(Router).routerState.snapshot.root).find(
        (other) => other.routeConfig === route && pathOf(other) === pathOf(next),
      );
      if (shown) return shown.data[name];
      return resolver.prototype?.resolve
        ? inject(resolver as Type<Resolve<unknown>>).resolve(next, state)
        : (resolver as ResolveFn<unknown>)(next, state);
    }) satisfies ResolveFn<unknown>;
  }
}

/** With matrix parameters, and without the layout. */
function pathOf(route: ActivatedRouteSnapshot): string {
  return JSON.stringify(
    segmentsTo(route).map(({ segment, isLayout }) => [isLayout || segment.path, segment.parameters]),
  );
}
