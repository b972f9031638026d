import { Position } from '../document/document';
import { GridSpec } from '../geometry/rect';
import { stack } from '../geometry/stack';
import { Widget } from '../resolve/resolve-widget';
import {
  DefaultPlace,
  isMovedByUser,
  StackPlan,
  WidgetStackEntry,
  withVacancies,
} from '../resolve/stack-entries';
import { defined } from '../values/json';
import { orderForStacking, PlannedEntry } from './stack-order';

/** The part of a position that fixes a widget's row. */
type Row = Pick<Position, 'y' | 'gap'>;

/**
 * Returns the positions to save, by widget key, so that the resolver stacks one grid as `wanted`. A widget that is absent
 * from the result keeps what is saved for it. An empty position means that the widget can follow its default place.
 *
 * The resolver fills a grid from the top, in stack order. Each widget goes to the row that it asks for, but no higher than
 * the widgets before it allow, and no lower than its `gap` allows. So this function works in two passes:
 *
 * 1. `orderForStacking` gives each widget a column and a stack order that agree with `wanted`.
 * 2. The resolver's own `stack` then runs as a trial. For each widget, the trial compares the row that the widget would
 *    get with its wanted row. A position is saved only if they differ, if the first pass changed the widget's entry,
 *    or if its saved gap is now too large. In any case, the widget takes its wanted row, so that one correction does not
 *    cause more corrections below it.
 *
 * A position holds only the values that differ from the default place. A manipulated widget is no exception: it gets a
 * position only if it needs one.
 */
export function positionsFor(
  plan: StackPlan,
  wanted: readonly Widget[],
  manipulatedKeys: ReadonlySet<string>,
  spec: GridSpec,
): Map<string, Position> {
  const wantedRows = new Map(wanted.map(({ key, y }) => [key, y]));
  const defaultPlaces = [...plan.defaultPlaces.values()];
  const indexes = new Map(defaultPlaces.map((defaultPlace, index) => [defaultPlace, index]));
  const positions = new Map<string, Position>();
  const savePosition = (entry: PlannedEntry, row: Row | undefined): void => {
    const anchors = entry.anchor && anchorsAround(plan, defaultPlaces, indexes.get(entry.anchor) as number);
    positions.set(entry.item.key, positionOf(plan, entry, row, anchors));
  };

  // `stack` does not ask for the row of a locked widget, so locked widgets get their wanted rows before the trial.
  const entries = orderForStacking(plan, wanted, manipulatedKeys, spec.columns).map((entry) => {
    const { item, defaultPlace, order, isUnsaved } = entry;
    if (!item.locked) return entry;
    const y = wantedRows.get(item.key) as number;
    const isInDefaultRow = y === defaultPlace?.y && y === order;
    if (isUnsaved || item.y !== y) savePosition(entry, isInDefaultRow ? undefined : { y });
    return { ...entry, item: { ...item, y } };
  });

  const trialEntries = withVacancies(entries, plan.defaultPlaces, spec);
  stack<Widget, WidgetStackEntry>(trialEntries, spec, (stackEntry, rowFor, rowWithoutGap) => {
    const entry = stackEntry as PlannedEntry;
    const { item, defaultPlace, order, gap, at: savedPosition, isUnsaved } = entry;
    const highestFreeRow = rowFor(0, 0);
    const y = Math.max(wantedRows.get(item.key) as number, highestFreeRow);
    const neededGap = Math.max(y - rowWithoutGap, 0);
    // A saved gap that the grid no longer has must be replaced, or it would open again with the next release.
    const hasStaleGap = savedPosition?.y !== undefined && gap > neededGap;
    if (isUnsaved || hasStaleGap || rowFor(item.y, gap) !== y) {
      const followsDefaultPlace = order === defaultPlace?.y && rowFor(defaultPlace.y, defaultPlace.gap) === y;
      savePosition(entry, followsDefaultPlace ? undefined : { y, gap: neededGap || undefined });
    }
    return y;
  });
  return positions;
}

/** Returns the position for a stack entry. It is empty if the entry and `row` add nothing to the default place. */
function positionOf(
  plan: StackPlan,
  entry: PlannedEntry,
  row: Row | undefined,
  anchors: Position['near'],
): Position {
  const { item, order, x } = entry;
  const isPlacedByUser = isMovedByUser(entry);
  // A breakpoint's default places move with each change at full width, so there the column and order are always saved.
  const isAtBreakpoint = !!plan.anchorPlaces;
  const defaultPlace = isAtBreakpoint ? undefined : entry.defaultPlace;
  // The resolver takes a widget as placed by the user only if its position has a column or an order.
  const needsOrder = order !== defaultPlace?.y || x === defaultPlace.x;
  const overrides = defined({
    x: isPlacedByUser && x !== defaultPlace?.x ? x : undefined,
    order: isPlacedByUser && needsOrder ? order : undefined,
    ...row,
  });
  if (Object.keys(overrides).length === 0) return {};
  return defined({ in: item.parentKey || undefined, ...overrides, near: anchors });
}

/**
 * Returns a position's anchors: the default places that it moves with when a release shifts them. The first is
 * `defaultPlaces[index]`. In case a release removes that widget, the default places before and after it follow, with the
 * nearer one first.
 */
function anchorsAround(
  plan: StackPlan,
  defaultPlaces: readonly DefaultPlace[],
  index: number,
): Position['near'] {
  const mainAnchor = defaultPlaces[index];
  const distanceTo = ({ y }: DefaultPlace): number => Math.abs(y - mainAnchor.y);
  const fallbacks = [defaultPlaces[index - 1], defaultPlaces[index + 1]]
    .filter(Boolean)
    .sort((a, b) => distanceTo(a) - distanceTo(b));
  return [mainAnchor, ...fallbacks].map((anchor) => {
    const { x, y } = plan.anchorPlaces?.get(anchor.key) ?? anchor;
    return [anchor.key, x, y];
  });
}
