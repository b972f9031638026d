import { WidgetId } from '../config/widget-config';
import { AddedWidget } from '../document/document';
import { Change, Fields, LAYOUT_KEY, valueOf } from '../document/edits';
import { sortAndCompact } from '../geometry/compact';
import { mayBeMoved } from '../resolve/relocation/homes';
import { Widget } from '../resolve/resolve-widget';
import { widgetPath } from '../resolve/setup';
import { gridOf, withDescendants } from '../resolve/tree';
import { gridKeysOf } from './intents';
import { assertAllowed } from './permissions';
import { withPlaces } from './places';
import { resetFields } from './reset-fields';
import { atFullWidth, findWidgets, Snapshot, snapshotAfter } from './snapshot';

/** Names the declared widget that an added widget is a copy of. */
type Original = NonNullable<AddedWidget['from']>;

/**
 * Hides declared widgets, and removes added widgets together with their descendants.
 *
 * Throws if an id is unknown, or if `allow.hide` forbids hiding a widget or one of its descendants. Returns `draw: false`
 * for each declared widget, tombstones for the user's edits to each added widget, and the changes that keep the remaining
 * widgets in place.
 */
export function removeWidgets(snapshot: Snapshot, segment: string, ids: readonly WidgetId[]): Change[] {
  const targets = findWidgets(snapshot, segment, ids);
  for (const widget of targets) assertAllowed(snapshot, segment, 'hide', widget);
  const addedTargets = targets.filter((widget) => !widget.declared);
  const leaving = [...targets, ...withDescendants(snapshot.layout(segment), addedTargets)];

  const removal: Change[] = [];
  for (const { key, declared, draw } of new Set(leaving)) {
    if (!declared) removal.push(...resetFields(snapshot.edits.get(segment)?.get(key)));
    else if (draw) removal.push({ layout: segment, widget: key, field: 'draw', value: false });
  }
  const changes = withOthersKeptInPlace(snapshot, segment, leaving, removal);
  return withOriginalsRestored(snapshot, changes, false);
}

/**
 * Returns `changes`, which take the `leaving` widgets off their grids, followed by the changes that keep the other widgets
 * where they are at full width. In a compact grid, the other widgets rise into the freed rows.
 */
export function withOthersKeptInPlace(
  snapshot: Snapshot,
  segment: string,
  leaving: readonly Widget[],
  changes: readonly Change[],
): Change[] {
  const fullWidth = atFullWidth(snapshot);
  const layout = fullWidth.layout(segment);
  const leavingKeys = new Set(leaving.map(({ key }) => key));
  const remains = ({ key }: Widget): boolean => !leavingKeys.has(key);
  const wanted = gridKeysOf(leaving)
    .filter((gridKey) => !leavingKeys.has(gridKey))
    .flatMap((gridKey) => sortAndCompact(gridOf(layout, gridKey).filter(remains), layout.spec));

  // A widget whose `added` field is reset no longer exists, so it needs no reservation.
  const deletedKeys = new Set(changes.filter(({ field }) => field === 'added').map(({ widget }) => widget));
  return withPlaces(fullWidth, segment, changes, {
    wanted,
    needReservation: leaving.filter(({ key }) => !deletedKeys.has(key)),
    // In a compact grid, a hidden widget needs its reservation to come back between the same neighbours.
    canSkipReservations: !layout.spec.compact,
  });
}

/**
 * Returns `changes`, which remove added widgets, followed by the changes that restore those widgets' originals.
 *
 * A declared widget that was moved to another layout is stored as a copy there, and as `removed` in its own layout.
 * Removing the last such copy would lose the widget for good, so the original returns to its own layout.
 *
 * @param shouldDraw Whether the originals return drawn. Otherwise they return hidden.
 */
export function withOriginalsRestored(
  snapshot: Snapshot,
  changes: readonly Change[],
  shouldDraw: boolean,
): Change[] {
  const result = [...changes];
  for (const { layout, widget } of findLostOriginals(snapshot, changes)) {
    result.push({ layout, widget, field: 'removed' });
    if (!shouldDraw) result.push({ layout, widget, field: 'draw', value: false });
  }
  return result;
}

/** Finds the declared widgets that were moved to another layout, and whose last copy these changes remove. */
function findLostOriginals(snapshot: Snapshot, changes: readonly Change[]): Iterable<Original> {
  const originals = changes
    .filter(({ field }) => field === 'added')
    .map(({ layout, widget = LAYOUT_KEY }) => originalOf(snapshot.edits.get(layout)?.get(widget)))
    .filter((original) => !!original);
  if (!originals.length) return [];

  const { edits } = snapshotAfter(snapshot, changes);
  const lost = new Map(
    originals
      .filter(({ layout, widget }) => valueOf(edits.get(layout)?.get(widget), 'removed'))
      .map((original) => [widgetPath(original.layout, original.widget), original]),
  );
  if (!lost.size) return [];

  for (const [segment, layoutEdits] of edits) {
    for (const fields of layoutEdits.values()) {
      const original = originalOf(fields);
      // A copy in the original's own layout does not count: it is a duplicate that was made before the move.
      if (original && original.layout !== segment) lost.delete(widgetPath(original.layout, original.widget));
    }
  }
  return lost.values();
}

function originalOf(fields: Fields | undefined): Original | undefined {
  const added = valueOf<AddedWidget>(fields, 'added');
  return added && mayBeMoved(added) ? added.from : undefined;
}
