import { ActivatedRouteSnapshot, UrlSegment, UrlSegmentGroup } from '@angular/router';
import { routesFrom } from './route-key';

/** The segments of the routes below one. */
export function segmentsBelow(route: ActivatedRouteSnapshot): UrlSegment[] {
  return route.children.flatMap(routesFrom).flatMap(({ url }) => url);
}

/** A URL's path with each segment replaced by what `change` gives for it. Outlets that are left empty go. */
export function mapSegments(
  group: UrlSegmentGroup,
  change: (segment: UrlSegment) => UrlSegment | [],
): UrlSegmentGroup {
  const children = Object.entries(group.children)
    .map(([outlet, child]) => [outlet, mapSegments(child, change)] as const)
    .filter(([, child]) => child.segments.length || child.hasChildren());
  return new UrlSegmentGroup(group.segments.flatMap(change), Object.fromEntries(children));
}
