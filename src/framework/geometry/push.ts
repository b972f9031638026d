import { sortAndCompact } from './compact';
import { Occupancy } from './occupancy';
import { byPosition, GridSpec, Item, placed } from './rect';
import { Skyline } from './skyline';

/** Pushes each item down until it clears the earlier items and the fixed cells. `items` must be in visual order. */
export function pushDown<T extends Item>(items: readonly T[], fixedCells: Occupancy, columns: number): T[] {
  const skyline = new Skyline(columns);
  return items.map((item) => {
    const y = Math.max(item.y, skyline.floorOf(item));
    let pushed = y === item.y ? item : { ...item, y };
    if (y < fixedCells.rows) pushed = placed(pushed, fixedCells.slideDown(pushed));
    skyline.add(pushed);
    return pushed;
  });
}

/** Removes the overlaps from a grid in which items have grown taller. What was below an item stays below it. */
export function pushApart<T extends Item>(items: readonly T[], spec: GridSpec): T[] {
  const lockedCells = new Occupancy(spec.columns);
  const locked: T[] = [];
  const unlocked: T[] = [];
  for (const item of [...items].sort(byPosition)) {
    if (item.locked) {
      const rect = lockedCells.slideDown(item);
      lockedCells.take(rect);
      locked.push(placed(item, rect));
    } else {
      unlocked.push(item);
    }
  }
  return sortAndCompact([...locked, ...pushDown(unlocked, lockedCells, spec.columns)], spec);
}

/** Lifts the unlocked items that start at or below `fromRow` by up to `rows` rows. `items` must be in visual order. */
export function lift<T extends Item>(
  items: readonly T[],
  fromRow: number,
  rows: number,
  spec: GridSpec,
): T[] {
  const skyline = new Skyline(spec.columns);
  const lifted = items.map((item) => {
    const keepsRow = item.locked || item.y < fromRow;
    const y = keepsRow ? item.y : Math.max(item.y - rows, skyline.floorOf(item));
    const result = placed(item, { ...item, y });
    skyline.add(result);
    return result;
  });
  return sortAndCompact(lifted, spec);
}
