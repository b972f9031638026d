import { sortAndCompact } from './compact';
import { Occupancy } from './occupancy';
import { GridSpec, Item, placed, Rect } from './rect';
import { Skyline } from './skyline';

/** When an entry is stacked. Entries are sorted by `order`, then by `tie`, then by `x`. */
export interface StackOrder {
  /** A row, or a fraction between two rows. */
  readonly order: number;
  readonly tie: number;
  readonly x: number;
}

/** Cells that an item has left. The items below them do not rise into them, but an item can be put or pushed there. */
export interface Vacancy extends Rect {
  /** The most empty rows that the vacancy accepts above itself. */
  readonly gap: number;
}

/** One step of filling a grid: an item, a vacancy, or a resized item together with the cells that it had before. */
export interface StackEntry<T extends Item> extends StackOrder {
  /** The item, at the row that it requests. */
  readonly item?: T;
  /** The most empty rows that the item accepts above itself. */
  readonly gap: number;
  readonly vacancy?: Vacancy;
}

/**
 * Decides the row of an unlocked item in place of `stack`. `rowFor` returns the row that the item would get if it
 * requested row `y` with that `gap`. `support` is the first row below the earlier items and vacancies in the item's
 * columns, from which gaps are counted.
 */
export type RowChooser<Entry> = (
  entry: Entry,
  rowFor: (y: number, gap: number) => number,
  support: number,
) => number;

export function byStackOrder(a: StackOrder, b: StackOrder): number {
  return a.order - b.order || a.tie - b.tie || a.x - b.x;
}

/**
 * Fills a grid from the top, one entry at a time in stack order, and returns the items in visual order.
 *
 * An item keeps its columns and goes to the row that it requests, within two bounds. It stays below the earlier items
 * in its columns, so it is pushed down when they grow. And it leaves at most `gap` empty rows above itself, so it rises
 * when they shrink. A locked item keeps its row, and the other items slide past it.
 *
 * The resolver runs this to apply saved intents. The commands run it with `chooseRow`, to find which intents to save.
 */
export function stack<T extends Item, Entry extends StackEntry<T>>(
  entries: readonly (Entry & StackEntry<T>)[],
  spec: GridSpec,
  chooseRow?: RowChooser<Entry>,
): T[] {
  const sorted = [...entries].sort(byStackOrderThenLocked);
  const lockedCells = new Occupancy(spec.columns);
  const lockedPlaces = placeLockedItems(sorted, lockedCells);
  // `floors` has the items alone, and bounds how high an item can go. `supports` has the vacancies too, and with an
  // item's gap bounds how low it can go.
  const floors = new Skyline(spec.columns);
  const supports = new Skyline(spec.columns);

  function stackLocked(item: T): T {
    const rect = lockedPlaces.get(item) as Rect;
    floors.include(rect);
    supports.include(rect);
    return placed(item, rect);
  }

  function stackUnlocked(item: T, entry: Entry): T {
    const floor = floors.floorOf(item);
    const support = supports.floorOf(item);
    const rowFor = (requestedRow: number, gap: number): number =>
      firstFreeRow(lockedCells, item, Math.max(floor, Math.min(requestedRow, support + gap)));
    const y = chooseRow ? chooseRow(entry, rowFor, support) : rowFor(item.y, entry.gap);
    const stacked = y === item.y ? item : { ...item, y };
    floors.add(stacked);
    supports.add(stacked);
    return stacked;
  }

  /** A vacancy rises as an item does. A vacancy without an item is gone once an earlier item reaches into it. */
  function placeVacancy({ item, vacancy }: Entry): Rect | undefined {
    if (!vacancy || (!item && floors.floorOf(vacancy) > vacancy.y)) return undefined;
    return { ...vacancy, y: Math.min(vacancy.y, supports.floorOf(vacancy) + vacancy.gap) };
  }

  const result: T[] = [];
  for (const entry of sorted) {
    const { item } = entry;
    // The vacancy is measured before the entry's item is stacked and recorded after, so neither affects the other.
    const vacantCells = placeVacancy(entry);
    if (item) result.push(item.locked ? stackLocked(item) : stackUnlocked(item, entry));
    if (vacantCells) supports.include(vacantCells);
  }
  return sortAndCompact(result, spec);
}

/** A locked item can have the same stack order as another item, and the order of the list must not decide then. */
function byStackOrderThenLocked(a: StackEntry<Item>, b: StackEntry<Item>): number {
  return byStackOrder(a, b) || Number(!!b.item?.locked) - Number(!!a.item?.locked);
}

/**
 * Gives each locked item its place, and takes those cells in `lockedCells`. Of two that overlap, the later slides
 * down.
 */
function placeLockedItems<T extends Item>(
  entries: readonly StackEntry<T>[],
  lockedCells: Occupancy,
): Map<T, Rect> {
  const places = new Map<T, Rect>();
  for (const { item } of entries) {
    if (!item?.locked) continue;
    const rect = lockedCells.slideDown(item);
    places.set(item, rect);
    lockedCells.take(rect);
  }
  return places;
}

/** The first row from `y` on at which the item overlaps no locked item. */
function firstFreeRow(lockedCells: Occupancy, { x, width, height }: Rect, y: number): number {
  return y < lockedCells.rows ? lockedCells.slideDown({ x, y, width, height }).y : y;
}
