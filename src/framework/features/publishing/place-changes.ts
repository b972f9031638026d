import { hiddenWidgetIntents } from '../../commands/intents';
import { reserveDefaultPlaces, withPlaces } from '../../commands/places';
import { Snapshot } from '../../commands/snapshot';
import { Change, Edit, isArranging, LAYOUT_KEY, winningEdit } from '../../document/edits';
import { sameRect } from '../../geometry/rect';
import { placeOf, Widget } from '../../resolve/resolve-widget';

/**
 * Returns a reservation for each widget that disappears, changes grids, is hidden or shown, or collapses or expands, so
 * that the other widgets' default places stay as they are.
 */
export function reservationChanges(current: Snapshot, shared: Snapshot, segment: string): Change[] {
  const wantedWidgets = shared.layout(segment).byKey;
  const changed = [...current.layout(segment).byKey.values()].filter((before) => {
    const after = wantedWidgets.get(before.key);
    return (
      after?.draw !== before.draw ||
      after.parentKey !== before.parentKey ||
      after.collapsed !== before.collapsed
    );
  });
  return reserveDefaultPlaces(current, segment, changed);
}

/** Copies the user's arranging fields as they are, for the widgets that `isCopied` selects. */
export function arrangingChanges(
  shared: Snapshot,
  segment: string,
  isCopied: (key: string) => boolean,
): Change[] {
  const edits: Edit[] = [];
  for (const [key, fields] of shared.edits.get(segment) ?? []) {
    if (key === LAYOUT_KEY || !isCopied(key)) continue;
    for (const [name, field] of fields) {
      const edit = isArranging(name) ? winningEdit(field) : undefined;
      if (edit) edits.push(edit);
    }
  }
  return edits.map(({ stamp, origin, ...change }) => change);
}

/** Returns the intents that give a layout the shared places. Both snapshots must be at the same width. */
export function placeChanges(current: Snapshot, shared: Snapshot, segment: string): Change[] {
  const currentWidgets = current.layout(segment).byKey;
  const sharedLayout = shared.layout(segment);
  const misplaced = [...sharedLayout.byKey.values()].filter(
    (widget) => !sameRect(widget, currentWidgets.get(widget.key) ?? widget),
  );

  // Of a hidden widget's place, only the size at full width is published.
  const hidden = current.setup.breakpoint ? [] : misplaced.filter(({ draw }) => !draw);
  const hiddenSizes = hidden.flatMap((widget) => {
    const { width, height } = placeOf(widget);
    return hiddenWidgetIntents(current, segment, widget, { width, height });
  });
  if (!misplaced.some(({ draw }) => draw)) return hiddenSizes;

  const isManipulated = ({ key, group, height }: Widget): boolean => {
    const isResizedGroup = group && height !== currentWidgets.get(key)?.height;
    const editedFields = shared.edits.get(segment)?.get(key)?.keys() ?? [];
    return isResizedGroup || [...editedFields].some(isArranging);
  };
  const wanted = [...sharedLayout.grids.values()].flat();
  return withPlaces(current, segment, hiddenSizes, { wanted, manipulated: wanted.filter(isManipulated) });
}
