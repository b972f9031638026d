import type { ActivatedRouteSnapshot, UrlSegment } from '@angular/router';

export const LAYOUT_PARAM = 'layout';

/** The URL segments that lead to a route, each marked if it is the one that `:layout` matched. */
export function segmentsTo(
  route: ActivatedRouteSnapshot,
): { readonly segment: UrlSegment; readonly isLayout: boolean }[] {
  return route.pathFromRoot.flatMap(({ routeConfig, url }) => {
    const parts = routeConfig?.path?.split('/') ?? [];
    return url.map((segment, index) => ({ segment, isLayout: parts[index] === `:${LAYOUT_PARAM}` }));
  });
}

/** The route's path with its parameter values, and without `:layout`. */
export function routeKey(route: ActivatedRouteSnapshot): string {
  const paths = segmentsTo(route).flatMap(({ segment, isLayout }) =>
    isLayout ? [] : segment.path.replaceAll('/', '%2F'),
  );
  return paths.join('/') || '/';
}

/** The segment that names the layout, if the route has one. */
export function layoutSegment(route: ActivatedRouteSnapshot): UrlSegment | undefined {
  return segmentsTo(route).findLast(({ isLayout }) => isLayout)?.segment;
}

/** A route and all those below it. */
export function routesFrom(route: ActivatedRouteSnapshot): ActivatedRouteSnapshot[] {
  return [route, ...route.children.flatMap(routesFrom)];
}
