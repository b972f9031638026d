import { inject, Type } from '@angular/core';
import { ActivatedRouteSnapshot, Resolve, ResolveFn, Route, Router } from '@angular/router';
import { routesFrom, segmentsTo } from './route-key';

type Resolver = ResolveFn<unknown> | Type<Resolve<unknown>>;

/** The routes whose resolvers have been wrapped already. */
const WRAPPED_ROUTES = new WeakSet<Route>();

/**
 * Wraps a route's `view` and `dashboardOptions` resolvers, so that they return their last results when only the layout
 * changes. The route's guards and other resolvers run as usual, and a route that sets `runGuardsAndResolvers` is left
 * alone. `route` is the router's own copy, so the app's object is not changed.
 */
export function resolveOnce(route: Route | null): void {
  if (!route?.resolve || route.runGuardsAndResolvers || WRAPPED_ROUTES.has(route)) return;
  WRAPPED_ROUTES.add(route);
  const resolvers = { ...route.resolve };
  for (const name of ['view', 'dashboardOptions']) {
    const resolver = resolvers[name] as Resolver | undefined;
    if (typeof resolver === 'function') resolvers[name] = reusingResolver(route, name, resolver);
  }
  route.resolve = resolvers;
}

/** A resolver that returns the active route's `data[name]` if only the layout differs, and otherwise runs `resolver`. */
function reusingResolver(route: Route, name: string, resolver: Resolver): ResolveFn<unknown> {
  return (next, state) => {
    const activeRoutes = routesFrom(inject(Router).routerState.snapshot.root);
    const current = activeRoutes.find(
      (active) => active.routeConfig === route && pathWithoutLayout(active) === pathWithoutLayout(next),
    );
    if (current) return current.data[name];
    const isClass = !!resolver.prototype?.resolve;
    return isClass
      ? inject(resolver as Type<Resolve<unknown>>).resolve(next, state)
      : (resolver as ResolveFn<unknown>)(next, state);
  };
}

/** A string that is equal for two routes whose paths and matrix parameters differ in nothing but the layout's name. */
function pathWithoutLayout(route: ActivatedRouteSnapshot): string {
  return JSON.stringify(
    segmentsTo(route).map(({ segment, isLayout }) => [isLayout ? null : segment.path, segment.parameters]),
  );
}
