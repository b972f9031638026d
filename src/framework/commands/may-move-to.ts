import { Widget } from '../resolve/resolve-widget';
import { withDescendants } from '../resolve/tree';
import { allWidgetsAllow, mayAdd } from './permissions';
import { Snapshot } from './snapshot';

/** Whether the user may move widgets and their descendants to another layout. That counts as hiding and adding them. */
export function mayMoveTo(
  snapshot: Snapshot,
  fromSegment: string,
  toSegment: string,
  widgets: readonly Widget[],
): boolean {
  const affected = withDescendants(snapshot.layout(fromSegment), widgets);
  return allWidgetsAllow(snapshot, fromSegment, 'hide', affected) && mayAdd(snapshot, toSegment, affected);
}
