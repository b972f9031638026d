import { Position } from '../document/document';
import { fit, GridSpec, placed, Rect, rectOf } from '../geometry/rect';
import { sideBySide } from '../geometry/side-by-side';
import { Skyline } from '../geometry/skyline';
import { StackEntry, StackOrder, Vacancy } from '../geometry/stack';
import { Intent, positionIn } from './intent';
import { Widget } from './resolve-widget';

/**
 * The values of `StackOrder.tie`. Of two entries with the same `order`, the one with the lower value is stacked
 * first.
 */
export const TIE = {
  /** A default place that its widget has left. */
  vacancy: 0,
  /** A widget that the user put somewhere at a breakpoint. */
  movedAtBreakpoint: 1,
  /** A widget that the user only resized. It comes before its untouched neighbours, so it pushes them down. */
  resized: 2,
  untouched: 3,
  /** A widget that the user put somewhere at full width. */
  moved: 4,
};

/** The usual distance between a new order and its neighbour's. It is a power of two, so that sums of it are exact. */
export const ORDER_STEP = 2 ** -10;

/** Whether the user has chosen the entry's column or its stack order. */
export function isMovedByUser({ tie }: StackOrder): boolean {
  return tie === TIE.moved || tie === TIE.movedAtBreakpoint;
}

/** A widget at its place before any intent. */
export interface DefaultPlace extends Widget {
  /** The number of empty rows directly above the default place. */
  readonly gap: number;
}

/** A stack entry, with what it was made from. */
export interface WidgetStackEntry extends StackEntry<Widget> {
  readonly defaultPlace?: DefaultPlace;
  /** The default place that the entry follows when a release moves it: a saved anchor, or else the widget's own. */
  readonly anchor?: DefaultPlace;
  /** The widget's saved position, if that is a position in this grid. */
  readonly at?: Position;
}

/** Everything that one grid is stacked from. */
export interface StackPlan {
  /** The grid's default places by widget key, in visual order. */
  readonly defaultPlaces: ReadonlyMap<string, DefaultPlace>;
  /**
   * Only at a breakpoint: the places that anchors are measured at, by widget key. They are the default places as they
   * would be without the intents at full width. At full width, anchors are measured at `defaultPlaces`.
   */
  readonly anchorPlaces?: ReadonlyMap<string, Rect>;
  /** An entry for each drawn widget that has a default place or a saved position in the grid. */
  readonly entries: readonly WidgetStackEntry[];
}

/** Indexes one grid of the default tree by key, and measures the gap above each widget. */
export function defaultPlacesOf(grid: readonly Widget[], spec: GridSpec): Map<string, DefaultPlace> {
  const skyline = new Skyline(spec.columns);
  const defaultPlaces = new Map<string, DefaultPlace>();
  for (const widget of grid) {
    const gap = spec.compact ? 0 : widget.y - skyline.floorOf(widget);
    skyline.add(widget);
    defaultPlaces.set(widget.key, { ...widget, gap });
  }
  return defaultPlaces;
}

/**
 * Makes the stack entry of a widget that already has its final size: its column, its stack order, the row that it
 * requests and its gap. Each comes from the saved position if that has it, and otherwise from the default place.
 * Returns `undefined` if the two together give no column or no order.
 *
 * A saved position follows its anchor: the first widget in `near` that still has a default place. The position moves
 * down as far as the anchor has moved since it was saved. If it was in the anchor's column, it stays in that column,
 * unless the saved column has become the widget's own default column.
 */
export function stackEntryOf(
  widget: Widget,
  intent: Intent,
  { defaultPlaces, anchorPlaces }: Omit<StackPlan, 'entries'>,
  spec: GridSpec,
): WidgetStackEntry | undefined {
  const defaultPlace = defaultPlaces.get(widget.key);
  const at = positionIn(widget.parentKey, intent);

  let anchor = defaultPlace;
  let savedX = at?.x;
  let rowShift = 0;
  const savedAnchor = at?.near?.find(([key]) => defaultPlaces.has(key));
  if (savedAnchor) {
    const [key, xWhenSaved, yWhenSaved] = savedAnchor;
    anchor = defaultPlaces.get(key) as DefaultPlace;
    const anchorNow = anchorPlaces?.get(key) ?? anchor;
    rowShift = anchorNow.y - yWhenSaved;
    const hasColumnByDefault = !anchorPlaces && savedX === defaultPlace?.x;
    if (savedX === xWhenSaved && !hasColumnByDefault) savedX = anchorNow.x;
  }

  const x = savedX ?? defaultPlace?.x;
  const order = at?.order === undefined ? defaultPlace?.y : at.order + rowShift;
  if (x === undefined || order === undefined) return undefined;
  const y = at?.y === undefined ? Math.floor(order) : at.y + rowShift;
  const gap = at?.y === undefined ? defaultPlace?.gap : at.gap;
  const item = placed(
    widget,
    fit({ x, y, width: widget.width, height: widget.height }, widget, spec.columns),
  );

  const tie = tieOf(at, intent, !!anchorPlaces);
  const keepsCellsFree = tie === TIE.resized && defaultPlace && !spec.compact;
  const vacancy = keepsCellsFree ? vacancyAfterResize(widget, intent, defaultPlace) : undefined;
  return { item, defaultPlace, at, anchor, x: item.x, order, tie, gap: gap ?? 0, vacancy };
}

function tieOf(at: Position | undefined, { width, height }: Intent, isAtBreakpoint: boolean): number {
  const isMoved = at?.x !== undefined || at?.order !== undefined;
  if (isMoved) return isAtBreakpoint ? TIE.movedAtBreakpoint : TIE.moved;
  return (width ?? height) ? TIE.resized : TIE.untouched;
}

/**
 * The cells that a resized widget keeps free, so that shrinking it lifts no neighbour. Rows that a release has added to
 * the default place since the resize are not kept. Without a saved height, or while the widget is a collapsed group,
 * only the rows that it has now are kept.
 */
function vacancyAfterResize(widget: Widget, { height }: Intent, defaultPlace: DefaultPlace): Vacancy {
  const rows =
    height && !widget.collapsed
      ? Math.min(defaultPlace.height, Math.max(height.rows, height.of))
      : widget.height;
  return { ...rectOf(defaultPlace), height: rows, gap: defaultPlace.gap };
}

/**
 * Adds a vacancy for each default place whose widget was moved, hidden or removed, so that the widgets below it do not
 * rise. A compact grid has no vacancies.
 */
export function withVacancies(
  entries: readonly WidgetStackEntry[],
  defaultPlaces: StackPlan['defaultPlaces'],
  spec: GridSpec,
): WidgetStackEntry[] {
  if (spec.compact) return [...entries];
  const occupied = new Set(
    entries.filter((entry) => !isMovedByUser(entry)).map((entry) => entry.defaultPlace),
  );
  const vacancies = [...defaultPlaces.values()]
    .filter((defaultPlace) => !occupied.has(defaultPlace))
    .map((vacancy) => ({ vacancy, order: vacancy.y, tie: TIE.vacancy, x: vacancy.x, gap: 0 }));
  return [...vacancies, ...entries];
}

/**
 * Shifts the widgets that the user put into a row sideways, where a release has made them or their neighbours wider.
 * A row here is the unlocked entries with the same `order`. A row that cannot fit side by side is left as it is.
 */
export function shiftSideBySide(entries: readonly WidgetStackEntry[], columns: number): WidgetStackEntry[] {
  const rowsByOrder = new Map<number, WidgetStackEntry[]>();
  for (const entry of entries) {
    if (isMovedByUser(entry)) rowsByOrder.set(entry.order, []);
  }
  for (const entry of entries) {
    if (!entry.item?.locked) rowsByOrder.get(entry.order)?.push(entry);
  }

  const shifted = new Map<WidgetStackEntry, WidgetStackEntry>();
  for (const row of rowsByOrder.values()) {
    row.sort((a, b) => a.x - b.x);
    const rowItems = row.map((entry) => ({ ...(entry.item as Widget), canShift: isMovedByUser(entry) }));
    const newColumns = sideBySide(rowItems, columns);
    if (!newColumns) continue;
    for (const [index, entry] of row.entries()) {
      const x = newColumns[index];
      shifted.set(entry, { ...entry, x, item: { ...(entry.item as Widget), x } });
    }
  }
  return entries.map((entry) => shifted.get(entry) ?? entry);
}
