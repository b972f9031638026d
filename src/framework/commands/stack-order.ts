import { Rect } from '../geometry/rect';
import { byStackOrder, StackOrder } from '../geometry/stack';
import { Widget } from '../resolve/resolve-widget';
import {
  DefaultPlace,
  isMovedByUser,
  ORDER_STEP,
  StackPlan,
  TIE,
  WidgetStackEntry,
} from '../resolve/stack-entries';

/** The stack entry that a widget is to have. Unlike a vacancy's entry, it always has an `item`. */
export interface PlannedEntry extends WidgetStackEntry {
  readonly item: Widget;
  /** Whether the entry is new, and so differs from what is saved. */
  readonly isUnsaved?: boolean;
}

/**
 * Returns a stack entry for each widget of `wanted`, which is one grid in visual order. Each entry has the wanted column,
 * and comes after the entries of all widgets above it in its columns. `positionsFor` decides the rows afterwards.
 *
 * An order is a row number of the default places, or a fraction between two of them. Each changed order costs an edit, so
 * the function goes through the grid from the top and takes, for each widget, the first of these that fits:
 *
 * 1. The widget's current entry.
 * 2. The order of a widget beside it, or of a default place in its row. The widget then joins that row, and stays with it
 *    when a release moves the row.
 * 3. A new order between those of the widgets above and below it.
 *
 * A manipulated widget must also come before the unmoved widgets below it. That way the edit goes to the widget that the
 * user moved, and not to all the widgets that it passed.
 */
export function orderForStacking(
  { defaultPlaces, entries }: StackPlan,
  wanted: readonly Widget[],
  manipulatedKeys: ReadonlySet<string>,
  columns: number,
): PlannedEntry[] {
  const currentEntries = new Map(entries.map((entry) => [entry.item?.key, entry as PlannedEntry]));
  // A widget is unmoved if the user did not manipulate it and it keeps its column. It may still be pushed up or down.
  const unmovedEntryOf = ({ key, x }: Widget): PlannedEntry | undefined => {
    const entry = currentEntries.get(key);
    return !manipulatedKeys.has(key) && entry?.x === x ? entry : undefined;
  };
  const entriesBelow = findEntriesBelow(wanted, unmovedEntryOf, columns);
  const defaultPlacesByRow = groupByRow([...defaultPlaces.values()]);
  const wantedByRow = groupByRow(wanted);
  const lastEntryByColumn = new Array<PlannedEntry | undefined>(columns);
  const planned = new Map<string, PlannedEntry>();

  for (const widget of wanted) {
    const { key, x, y, width } = widget;
    const above = lastEntryByColumn.slice(x, x + width).reduce(laterOf, undefined);
    const below = entriesBelow.get(key);
    const mustPrecede = manipulatedKeys.has(key) ? below : undefined;

    let entry = currentEntries.get(key);
    if (entry?.x !== x || !isBetween(above, entry, mustPrecede)) {
      const defaultPlace = defaultPlaces.get(key);
      const entriesBeside = (wantedByRow.get(y) ?? [])
        .map((neighbor) => planned.get(neighbor.key) ?? unmovedEntryOf(neighbor))
        .filter((neighborEntry) => neighborEntry !== undefined);
      const candidates = entriesJoiningRow(widget, defaultPlace, entriesBeside, defaultPlacesByRow);
      entry =
        candidates.find((candidate) => isBetween(above, candidate, below)) ??
        entryBetween(widget, defaultPlace, above, below);

      // A widget that is back at its default column and order counts as untouched again, if that keeps the order right.
      if (entry.order === defaultPlace?.y && x === defaultPlace.x) {
        const untouched = { ...entry, tie: TIE.untouched, anchor: defaultPlace };
        if (isBetween(above, untouched, mustPrecede)) entry = untouched;
      }
    }
    planned.set(key, entry);
    // Other widgets slide past a locked widget whatever their order is, so it sets no bound for the widgets below it.
    if (!widget.locked) lastEntryByColumn.fill(entry, x, x + width);
  }
  return [...planned.values()];
}

/** Returns the entries with which a widget could join its wanted row, best first. */
function entriesJoiningRow(
  widget: Widget,
  defaultPlace: DefaultPlace | undefined,
  entriesBeside: readonly PlannedEntry[],
  defaultPlacesByRow: ReadonlyMap<number, readonly DefaultPlace[]>,
): PlannedEntry[] {
  // The best anchor starts in the widget's own column, because the widget then also follows it sideways.
  const isInSameColumn = ({ x }: DefaultPlace): boolean => x === widget.x;
  const withNeighbors = entriesBeside.map(({ order, anchor }) =>
    newEntry(widget, defaultPlace, order, defaultPlacesByRow.get(order)?.find(isInSameColumn) ?? anchor),
  );
  const withDefaultPlaces = [...(defaultPlacesByRow.get(widget.y) ?? [])]
    .sort((a, b) => Number(isInSameColumn(b)) - Number(isInSameColumn(a)))
    .map((anchor) => newEntry(widget, defaultPlace, anchor.y, anchor));
  return [...withNeighbors, ...withDefaultPlaces];
}

/** Returns an entry with a new order between two entries. It shares the anchor of the entry that it is next to. */
function entryBetween(
  widget: Widget,
  defaultPlace: DefaultPlace | undefined,
  above: PlannedEntry | undefined,
  below: PlannedEntry | undefined,
): PlannedEntry {
  if (above) return newEntry(widget, defaultPlace, orderAfter(above, below), above.anchor);
  if (below) return newEntry(widget, defaultPlace, below.order - ORDER_STEP, below.anchor);
  return newEntry(widget, defaultPlace, defaultPlace?.y ?? 0, defaultPlace);
}

/** Returns an order just after `above`. It is also before `below`, unless the two are too close together. */
function orderAfter({ order, anchor }: PlannedEntry, below: PlannedEntry | undefined): number {
  // A widget at the very end must also stay behind a row that a release appends, which would start below the anchor.
  // So its order is half a row after the order that such a row would get.
  if (!below) return Math.max(order + ORDER_STEP, anchor ? anchor.y + anchor.height + 0.5 : 0);
  const halfDistance = (below.order - order) / 2;
  const hasRoom = halfDistance > ORDER_STEP * ORDER_STEP;
  return order + (hasRoom ? Math.min(halfDistance, ORDER_STEP) : ORDER_STEP);
}

function newEntry(
  widget: Widget,
  defaultPlace: DefaultPlace | undefined,
  order: number,
  anchor: DefaultPlace | undefined,
): PlannedEntry {
  return { item: widget, defaultPlace, anchor, order, x: widget.x, tie: TIE.moved, gap: 0, isUnsaved: true };
}

/** Whether an entry is stacked after `above` and before `below`. A missing entry sets no bound. */
function isBetween(above: StackOrder | undefined, entry: StackOrder, below: StackOrder | undefined): boolean {
  return (!above || precedes(above, entry)) && (!below || precedes(entry, below));
}

function precedes(upper: StackOrder, lower: StackOrder): boolean {
  // A widget that the user placed may share its order only with the widgets beside it, so here a tie is not enough.
  if (isMovedByUser(upper) || isMovedByUser(lower)) return upper.order < lower.order;
  return byStackOrder(upper, lower) < 0;
}

/**
 * Finds, for each widget's key, the earliest entry among the nearest unmoved widgets below it. It sweeps the grid from the
 * bottom, and looks through locked and moved widgets.
 */
function findEntriesBelow(
  wanted: readonly Widget[],
  unmovedEntryOf: (widget: Widget) => PlannedEntry | undefined,
  columns: number,
): Map<string, PlannedEntry | undefined> {
  const firstEntryByColumn = new Array<PlannedEntry | undefined>(columns);
  const entriesBelow = new Map<string, PlannedEntry | undefined>();
  for (let index = wanted.length - 1; index >= 0; index--) {
    const widget = wanted[index];
    const { key, x, width, locked } = widget;
    const below = firstEntryByColumn.slice(x, x + width).reduce(earlierOf, undefined);
    entriesBelow.set(key, below);
    if (!locked) firstEntryByColumn.fill(unmovedEntryOf(widget) ?? below, x, x + width);
  }
  return entriesBelow;
}

function earlierOf(a: PlannedEntry | undefined, b: PlannedEntry | undefined): PlannedEntry | undefined {
  if (!a || !b) return a ?? b;
  return byStackOrder(b, a) < 0 ? b : a;
}

function laterOf(a: PlannedEntry | undefined, b: PlannedEntry | undefined): PlannedEntry | undefined {
  if (!a || !b) return a ?? b;
  return byStackOrder(b, a) > 0 ? b : a;
}

function groupByRow<T extends Rect>(rects: readonly T[]): Map<number, T[]> {
  const rows = new Map<number, T[]>();
  for (const rect of rects) rows.set(rect.y, [...(rows.get(rect.y) ?? []), rect]);
  return rows;
}
