import { sortAndCompact } from './compact';
import { Occupancy } from './occupancy';
import { GridSpec, Item, placed, Rect } from './rect';
import { Skyline } from './skyline';

/** A place in the sequence in which a grid is filled from the top. */
export interface StackOrder {
  readonly order: number;
  /** Decides between equal orders. */
  readonly tie: number;
  readonly x: number;
}

/** Cells that stay free for what is below them, unless something is put there. */
export interface Vacancy extends Rect {
  readonly gap: number;
}

/** One step of filling a grid: an item, the room that one has left, or both. */
export interface StackEntry<T extends Item> extends StackOrder {
  /** At the row that it wants. */
  readonly item?: T;
  /** The most empty rows that it accepts above itself. */
  readonly gap: number;
  readonly vacancy?: Vacancy;
}

/** Decides an item's row. `rowFor` tells where a wish would take it, and `support` is the first row with no gap. */
export type Steer<W> = (entry: W, rowFor: (y: number, gap: number) => number, support: number) => number;

export function byStackOrder(a: StackOrder, b: StackOrder): number {
  return a.order - b.order || a.tie - b.tie || a.x - b.x;
}

/**
 * Fills a grid in turn. An item goes to its row, but no higher than those before it in its columns allow, and no lower
 * than its gap allows. So it gives way to what grows above it, and follows what shrinks. A locked one keeps its row.
 */
export function stack<T extends Item, W extends StackEntry<T>>(
  entries: readonly (W & StackEntry<T>)[],
  spec: GridSpec,
  steer?: Steer<W>,
): T[] {
  // A locked item can share its turn with another, and the order of the list must not decide between them.
  const sorted = [...entries].sort(
    (a, b) => byStackOrder(a, b) || Number(!!b.item?.locked) - Number(!!a.item?.locked),
  );
  const fixed = new Occupancy(spec.columns);
  const lockedAt = new Map<T, Rect>();
  for (const { item } of sorted) {
    if (!item?.locked) continue;
    const rect = fixed.slideDown(item);
    lockedAt.set(item, rect);
    fixed.take(rect);
  }

  // `supports` is `floors` with the rooms.
  const [floors, supports] = [new Skyline(spec.columns), new Skyline(spec.columns)];
  const result: T[] = [];
  for (const entry of sorted) {
    const { item, vacancy } = entry;
    // A room that something has been pushed into is none any more.
    const vacancyAt = vacancy &&
      (item || floors.floorOf(vacancy) <= vacancy.y) && {
        ...vacancy,
        y: Math.min(vacancy.y, supports.floorOf(vacancy) + vacancy.gap),
      };
    if (item?.locked) {
      const rect = lockedAt.get(item) as Rect;
      floors.include(rect);
      supports.include(rect);
      result.push(placed(item, rect));
    } else if (item) {
      const [floor, support] = [floors.floorOf(item), supports.floorOf(item)];
      const rowFor = (wanted: number, gap: number): number => {
        const y = Math.max(floor, Math.min(wanted, support + gap));
        return y < fixed.rows
          ? fixed.slideDown({ x: item.x, y, width: item.width, height: item.height }).y
          : y;
      };
      const y = steer ? steer(entry, rowFor, support) : rowFor(item.y, entry.gap);
      const settled = y === item.y ? item : { ...item, y };
      floors.add(settled);
      supports.add(settled);
      result.push(settled);
    }
    if (vacancyAt) supports.include(vacancyAt);
  }
  return sortAndCompact(result, spec);
}

/**
 * The columns at which the items of one row fit side by side, in their order and with only the loose ones shifted.
 * Nothing if there is no such way.
 */
export function sideBySide(
  row: readonly (Pick<Rect, 'x' | 'width'> & { readonly loose: boolean })[],
  columns: number,
): number[] | undefined {
  let edge = 0;
  const starts = row.map(({ x, width, loose }) => {
    const start = loose ? Math.max(x, edge) : x;
    edge = start + width;
    return start;
  });
  edge = columns;
  for (let index = row.length - 1; index >= 0; index--) {
    const { width, loose } = row[index];
    if (starts[index] + width > edge && !loose) return undefined;
    edge = starts[index] = Math.min(starts[index], edge - width);
  }
  return edge < 0 ? undefined : starts;
}
