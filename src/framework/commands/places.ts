import { PLACE, RESERVATION } from '../document/document';
import { Change, lastOfEachField } from '../document/edits';
import { rowCount } from '../geometry/rect';
import { reservationOf } from '../resolve/intent';
import { Widget } from '../resolve/resolve-widget';
import { ROOT } from '../resolve/tree';
import { errorMessage } from '../values/error-message';
import { MAX_ROWS } from '../values/limits';
import { throwError } from '../values/rules';
import { keepBreakpointOrders, linkNewcomers } from './breakpoint-orders';
import { saveSettledPositions, withIntents } from './intents';
import { restingPlaceChanges } from './resting-places';
import { Snapshot, snapshotAfter } from './snapshot';

/** The result that a command wants in the grids that it touches. */
export interface PlacementGoal {
  /** Every drawn widget of those grids at the place where it should end up. Each grid is in visual order. */
  readonly wanted: readonly Widget[];
  /** The widgets that the user moved or resized directly, as opposed to the neighbours that gave way. */
  readonly manipulated?: readonly Widget[];
  /**
   * The widgets whose change would shift other widgets' default places, because they appear, disappear, change grids,
   * collapse or expand. Each gets a reservation to prevent that.
   */
  readonly needReservation?: readonly Widget[];
  /** If true, the reservations are left out when that needs no intents. */
  readonly canSkipReservations?: boolean;
}

/**
 * Returns `changes`, followed by the reservations and intents that make the layout resolve to the goal. Throws if the
 * goal has too many rows.
 *
 * The resolver goes from default places and intents to places. This function goes the other way. Saving every widget's
 * place would be simpler, but then no later release could move or resize any of them, and one drag could write thousands
 * of edits. So it saves only what the resolver could not work out by itself:
 *
 * 1. Reservations keep the default places as they are, so that `changes` disturb no other widget.
 * 2. In each grid, a widget whose size differs from the goal gets a `width` or a `height`.
 * 3. With those sizes applied, `positionsFor` finds the widgets that would still end up in the wrong cells, and each of
 *    them gets a position. A neighbour that is merely pushed down gets no edit, since the resolver pushes it again.
 *
 * Before and after that, it brings up to date what describes the places: the orders at breakpoints, and the resting places.
 */
export function withPlaces(
  snapshot: Snapshot,
  segment: string,
  changes: readonly Change[],
  goal: PlacementGoal,
): Change[] {
  const rows = rowCount(goal.wanted);
  if (rows > MAX_ROWS) {
    throwError(errorMessage("the layout's new height", rows, `stay within ${MAX_ROWS} rows`));
  }
  const preparations = [
    ...keepBreakpointOrders(snapshot, segment, changes),
    ...saveSettledPositions(snapshot, segment),
  ];
  const prepared = snapshotAfter(snapshot, preparations);
  const placed = lastOfEachField([...preparations, ...withReservations(prepared, segment, changes, goal)]);
  const after = snapshotAfter(snapshot, placed);
  return lastOfEachField([
    ...placed,
    ...linkNewcomers(after, segment, changes),
    ...restingPlaceChanges(after, segment, placed),
  ]);
}

/** Returns the changes that move nothing, but make the saved positions describe the layout as it shows now. */
export function refreshPositions(snapshot: Snapshot, segment: string): Change[] {
  const settled = saveSettledPositions(snapshot, segment);
  return [...settled, ...restingPlaceChanges(snapshotAfter(snapshot, settled), segment, settled)];
}

function withReservations(
  snapshot: Snapshot,
  segment: string,
  changes: readonly Change[],
  goal: PlacementGoal,
): Change[] {
  const reservations = reserveDefaultPlaces(snapshot, segment, goal.needReservation ?? []);
  if (reservations.length && goal.canSkipReservations) {
    const unreserved = withIntents(snapshot, segment, changes, goal.wanted, goal.manipulated);
    if (unreserved.length === changes.length) return unreserved;
  }
  return withIntents(snapshot, segment, [...changes, ...reservations], goal.wanted, goal.manipulated);
}

/**
 * Returns a reservation for each widget that has none yet. With a reservation, a widget takes part in the default places
 * as it was declared, even if it is hidden, collapsed or moved to another grid.
 */
export function reserveDefaultPlaces(
  snapshot: Snapshot,
  segment: string,
  widgets: readonly Widget[],
): Change[] {
  const layoutEdits = snapshot.edits.get(segment);
  return widgets
    .filter(({ key }) => reservationOf(layoutEdits?.get(key), [PLACE]) === undefined)
    .map(({ key, parentKey, definition }) => {
      const isInDeclaredGrid = parentKey === String(definition.parent ?? ROOT);
      return { layout: segment, widget: key, field: RESERVATION, value: isInDeclaredGrid ? true : parentKey };
    });
}
