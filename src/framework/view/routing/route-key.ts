import type { ActivatedRouteSnapshot } from '@angular/router';

export const LAYOUT_PARAM = 'layout';

/** The URL segments that lead to a route, each marked if it is the one that `:layout` matched. */
export function segmentsTo(
  route: ActivatedRouteSnapshot,
): { readonly path: string; readonly isLayout: boolean }[] {
  return route.pathFromRoot.flatMap(({ routeConfig, url }) => {
    const parts = routeConfig?.path?.split('/') ?? [];
    return url.map(({ path }, index) => ({ path, isLayout: parts[index] === `:${LAYOUT_PARAM}` }));
  });
}

/** The route's path with its parameter values, and without `:layout`. */
export function routeKey(route: ActivatedRouteSnapshot): string {
  const paths = segmentsTo(route).flatMap(({ path, isLayout }) =>
    isLayout ? [] : path.replaceAll('/', '%2F'),
  );
  return paths.join('/') || '/';
}
