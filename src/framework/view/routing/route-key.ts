import type { ActivatedRouteSnapshot, UrlSegment } from '@angular/router';

/** The name of the route parameter that holds a layout's segment. */
export const LAYOUT_PARAM = 'layout';

/** The URL segments that lead to a route. `isLayout` marks a segment that `:layout` matched. */
export function segmentsTo(
  route: ActivatedRouteSnapshot,
): { readonly segment: UrlSegment; readonly isLayout: boolean }[] {
  return route.pathFromRoot.flatMap(({ routeConfig, url }) => {
    const parts = routeConfig?.path?.split('/') ?? [];
    return url.map((segment, index) => ({ segment, isLayout: parts[index] === `:${LAYOUT_PARAM}` }));
  });
}

/** The key of a routed dashboard: the route's path with its parameter values, and without the `:layout` segment. */
export function routeKey(route: ActivatedRouteSnapshot): string {
  const paths = segmentsTo(route)
    .filter(({ isLayout }) => !isLayout)
    .map(({ segment }) => segment.path.replaceAll('/', '%2F'));
  return paths.join('/') || '/';
}

/** The segment that names the layout, or `undefined` if the route has no `:layout`. */
export function layoutSegment(route: ActivatedRouteSnapshot): UrlSegment | undefined {
  return segmentsTo(route).findLast(({ isLayout }) => isLayout)?.segment;
}

/** A route and all its descendants. */
export function routesFrom(route: ActivatedRouteSnapshot): ActivatedRouteSnapshot[] {
  return [route, ...route.children.flatMap(routesFrom)];
}
