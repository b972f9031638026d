import { AT, Position, RESTING_PLACE } from '../document/document';
import { Change, Edit } from '../document/edits';
import { overlaps, rowCount, sameRect } from '../geometry/rect';
import { fieldIn } from '../resolve/intent';
import { Layout } from '../resolve/resolve-layout';
import { Widget } from '../resolve/resolve-widget';
import { gridOf, moveIn } from '../resolve/tree';
import { sameData } from '../values/json';
import { isPlaceField, isPositionField, resizeStampsOf } from './arrangements';
import { withPlaces } from './places';
import { resetFields } from './reset-fields';
import { Snapshot, snapshotAfter } from './snapshot';

/** One arrangement of a layout, in the states that a reset compares. */
interface States {
  readonly before: Layout;
  /** The layout once the widget's own edits have been reset. */
  readonly after: Layout;
  /** As `after`, but as if the user had moved and added nothing. What they resized, hid or collapsed still counts. */
  readonly unplaced: Layout;
  /** The keys of the other widgets that have a position of the user's. */
  readonly placedKeys: ReadonlySet<string | undefined>;
}

/**
 * Gives a widget whose edits have been reset its default place, in one arrangement. Returns changes to other widgets only.
 *
 * A widget that the user has put into that place gives way. It goes back to its own default place if that is free, as the
 * partner of a swap does, and is pushed aside if not.
 *
 * @param before The snapshot before the reset.
 * @param after The snapshot after the reset, at the same width.
 */
export function reclaimPlace(before: Snapshot, after: Snapshot, segment: string, key: string): Change[] {
  if (!after.layout(segment).byKey.get(key)?.draw) return [];
  const allPlacements = placementTombstones(after, segment);
  const unplaced = snapshotAfter(after, allPlacements).layout(segment);
  const pushedKeys = findPushed(before, unplaced, segment, key);
  const releases = allPlacements.filter((change) => pushedKeys.has(change.widget));
  const placements = allPlacements.filter((change) => !pushedKeys.has(change.widget));
  const states: States = {
    before: before.layout(segment),
    after: snapshotAfter(after, releases).layout(segment),
    unplaced,
    placedKeys: new Set(placements.map((change) => change.widget)),
  };
  const widget = states.after.byKey.get(key) as Widget;
  const defaultPlace = unplaced.byKey.get(key);
  if (defaultPlace?.parentKey !== widget.parentKey) return releases;

  const target: Widget = {
    ...widget,
    x: defaultPlace.x,
    y: Math.min(widget.y, rowFor(defaultPlace, states)),
  };
  const returningKeys = findReturning(target, target.y - defaultPlace.y, states);
  const returns = [...releases, ...placements.filter((change) => returningKeys.has(change.widget))];
  const returned = snapshotAfter(after, returns);
  const layout = returned.layout(segment);
  const current = layout.byKey.get(key) as Widget;
  if (current.x === target.x && current.y <= target.y) return returns;
  const wanted = gridOf({ grids: moveIn(layout, [target]) }, widget.parentKey);
  return withPlaces(returned, segment, returns, { wanted }).filter((change) => change.widget !== key);
}

/**
 * Finds the widgets that got a position only because they gave way to this widget. Such a position was saved in the same
 * step as the widget's own. Either the widget has taken that neighbour's cells, or the neighbour is further down in an
 * unchanged order. Widgets that were moved together with the widget have come exactly as far as it has.
 */
function findPushed(
  before: Snapshot,
  unplaced: Layout,
  segment: string,
  key: string,
): Set<string | undefined> {
  const layout = before.layout(segment);
  const positionEditOf = (widgetKey: string): Edit | undefined =>
    before.edits.get(segment)?.get(widgetKey)?.get(fieldIn(layout.placeFields[0], AT))?.user;
  const offsetOf = (widget: Widget): number[] => {
    const defaultPlace = unplaced.byKey.get(widget.key) ?? widget;
    return [widget.x - defaultPlace.x, widget.y - defaultPlace.y];
  };
  const widget = layout.byKey.get(key);
  const stamp = positionEditOf(key)?.stamp;
  const resizeStamps = resizeStampsOf(before.edits.get(segment)?.get(key), before.setup.breakpoint);
  if (!widget) return new Set();
  const pushed = gridOf(layout, widget.parentKey).filter((other) => {
    const edit = positionEditOf(other.key);
    const defaultPlace = unplaced.byKey.get(other.key);
    if (!edit?.value || !other.declared || other.locked || !defaultPlace) return false;
    if (resizeStamps.includes(edit.stamp) && other.y >= widget.y) return true;
    if (edit.stamp !== stamp || sameData(offsetOf(other), offsetOf(widget))) return false;
    const keepsOrder = (edit.value as Position).order === undefined && other.x === defaultPlace.x;
    return overlaps(defaultPlace, widget) || (keepsOrder && other.y > widget.y);
  });
  return new Set(pushed.map((other) => other.key));
}

/**
 * Returns the row at which a default place is now, since the user's other changes may have pushed its whole row down.
 * The neighbours that the user has left alone tell that, and so do those that have only traded columns with the widget.
 */
function rowFor(defaultPlace: Widget, { before, after, unplaced, placedKeys }: States): number {
  const cellsAbove = { ...defaultPlace, y: 0, height: defaultPlace.y };
  const rowBefore = before.byKey.get(defaultPlace.key)?.y;
  const above: Widget[] = [];
  const rowsBeside: number[] = [];
  for (const other of gridOf(after, defaultPlace.parentKey)) {
    const otherDefault = unplaced.byKey.get(other.key);
    if (!otherDefault || other.key === defaultPlace.key) continue;
    const isBeside = otherDefault.y === defaultPlace.y;
    if (placedKeys.has(other.key)) {
      const otherRowBefore = before.byKey.get(other.key)?.y;
      if (isBeside && rowBefore !== undefined && otherRowBefore === rowBefore) rowsBeside.push(rowBefore);
    } else if (isBeside) {
      rowsBeside.push(other.y);
    } else if (overlaps(otherDefault, cellsAbove)) {
      above.push(other);
    }
  }
  return Math.max(defaultPlace.y, rowCount(above), rowsBeside.length ? Math.min(...rowsBeside) : 0);
}

/**
 * Finds the widgets that lose their positions, and so go back to their default places. Those are the widgets that are in
 * the target's cells and whose own are free, and those whose position only held them in their default place until now.
 *
 * @param rowShift How far the target is below its default place.
 */
function findReturning(target: Widget, rowShift: number, states: States): Set<string | undefined> {
  const placed = gridOf(states.before, target.parentKey).filter(({ key }) => states.placedKeys.has(key));
  const obstacles = [target, ...placed.filter((widget) => !overlaps(widget, target))];
  const returning = placed.filter((widget) => {
    const defaultPlace = states.unplaced.byKey.get(widget.key);
    if (defaultPlace?.parentKey !== target.parentKey || !widget.declared) return false;
    if (sameRect(widget, defaultPlace))
      return !sameRect(widget, states.after.byKey.get(widget.key) ?? widget);
    const cells = { ...defaultPlace, y: defaultPlace.y + rowShift };
    return (
      overlaps(widget, target) && !widget.locked && !obstacles.some((obstacle) => overlaps(obstacle, cells))
    );
  });
  return new Set(returning.map(({ key }) => key));
}

/** Returns tombstones for the edits by which the user has put widgets somewhere, in the snapshot's arrangement. */
function placementTombstones({ setup, edits }: Snapshot, segment: string): Change[] {
  const breakpointName = setup.breakpoint?.name;
  const isPlacement = ({ widget, field }: Change): boolean => {
    if (field === 'added' || field === 'parent') return widget !== undefined && !breakpointName;
    return isPlaceField(field, breakpointName) && (isPositionField(field) || field.startsWith(RESTING_PLACE));
  };
  return [...(edits.get(segment)?.values() ?? [])].flatMap(resetFields).filter(isPlacement);
}
