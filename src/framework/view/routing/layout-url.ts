import { ActivatedRouteSnapshot, UrlSegment, UrlSegmentGroup } from '@angular/router';
import { routesFrom } from './route-key';

/** The URL segments of all the descendants of a route. */
export function segmentsBelow(route: ActivatedRouteSnapshot): UrlSegment[] {
  return route.children.flatMap(routesFrom).flatMap(({ url }) => url);
}

/**
 * Copies a URL's path, with each segment replaced by the result of `replace`. A result of `undefined` removes the segment,
 * and an outlet that is left empty is removed too.
 */
export function mapSegments(
  group: UrlSegmentGroup,
  replace: (segment: UrlSegment) => UrlSegment | undefined,
): UrlSegmentGroup {
  const children = Object.entries(group.children)
    .map(([outlet, child]) => [outlet, mapSegments(child, replace)] as const)
    .filter(([, child]) => child.segments.length || child.hasChildren());
  const segments = group.segments.map(replace).filter((segment) => !!segment);
  return new UrlSegmentGroup(segments, Object.fromEntries(children));
}
