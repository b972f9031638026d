import { WidgetId } from '../config/widget-config';
import { Change } from '../document/edits';
import { shifted } from '../geometry/move';
import { gridOf, moveIn } from '../resolve/tree';
import { errorMessage } from '../values/error-message';
import { throwError } from '../values/rules';
import { assertAllowed } from './permissions';
import { withPlaces } from './places';
import { findWidgets, Snapshot } from './snapshot';

/** Moves widgets as one piece, each within its own grid. Locked ones stay. */
export function moveWidgets(
  snapshot: Snapshot,
  segment: string,
  ids: readonly WidgetId[],
  by: { readonly x: number; readonly y: number },
): Change[] {
  for (const axis of ['x', 'y'] as const) {
    if (!Number.isInteger(by[axis]))
      throwError(errorMessage(`by.${axis}`, by[axis], 'use a whole number of cells'));
  }
  const layout = snapshot.layout(segment);
  const movable = findWidgets(snapshot, segment, ids).filter((widget) => widget.draw && !widget.locked);
  movable.forEach((widget) => assertAllowed(snapshot, segment, 'move', widget));
  const wanted = [...new Set(movable.map(({ parentKey }) => parentKey))].flatMap((key) => {
    const piece = movable.filter(({ parentKey }) => parentKey === key);
    return gridOf({ grids: moveIn(layout, shifted(piece, by.x, by.y, layout.spec.columns)) }, key);
  });
  return withPlaces(snapshot, segment, [], { wanted, manipulated: movable });
}
