import { WidgetId } from '../config/widget-config';
import { Change } from '../document/edits';
import { shifted } from '../geometry/move';
import { Widget } from '../resolve/resolve-widget';
import { gridOf, moveIn } from '../resolve/tree';
import { errorMessage } from '../values/error-message';
import { throwError } from '../values/rules';
import { gridKeysOf } from './intents';
import { assertAllowed } from './permissions';
import { withPlaces } from './places';
import { findWidgets, Snapshot } from './snapshot';

/**
 * Moves widgets by a number of cells. The widgets of each grid move as one block, as far as the grid's edges allow.
 * Locked and hidden widgets are skipped.
 *
 * Throws if the offset is not in whole cells, if an id is unknown, or if `allow.move` forbids moving any of the widgets.
 * Returns the intents that `withPlaces` finds for the new places.
 */
export function moveWidgets(
  snapshot: Snapshot,
  segment: string,
  ids: readonly WidgetId[],
  by: { readonly x: number; readonly y: number },
): Change[] {
  for (const axis of ['x', 'y'] as const) {
    if (!Number.isInteger(by[axis])) {
      throwError(errorMessage(`by.${axis}`, by[axis], 'use a whole number of cells'));
    }
  }
  const layout = snapshot.layout(segment);
  const movable = findWidgets(snapshot, segment, ids).filter((widget) => widget.draw && !widget.locked);
  for (const widget of movable) assertAllowed(snapshot, segment, 'move', widget);

  let wanted: Widget[] = [];
  for (const gridKey of gridKeysOf(movable)) {
    const block = movable.filter(({ parentKey }) => parentKey === gridKey);
    const grids = moveIn(layout, shifted(block, by.x, by.y, layout.spec.columns));
    wanted = wanted.concat(gridOf({ grids }, gridKey));
  }
  return withPlaces(snapshot, segment, [], { wanted, manipulated: movable });
}
