import { sortAndCompact } from './compact';
import { Occupancy } from './occupancy';
import { byPosition, GridSpec, Item, placed } from './rect';
import { Skyline } from './skyline';

/** Items in visual order, each pushed down as far as those before it and the fixed cells need. */
export function pushDown<T extends Item>(items: readonly T[], fixed: Occupancy, columns: number): T[] {
  const skyline = new Skyline(columns);
  return items.map((item) => {
    const y = Math.max(item.y, skyline.floorOf(item));
    const wish = y === item.y ? item : { ...item, y };
    const pushed = y < fixed.rows ? placed(wish, fixed.slideDown(wish)) : wish;
    skyline.add(pushed);
    return pushed;
  });
}

/** Makes a layout valid again after items have grown taller. What was below an item stays below it. */
export function makeRoom<T extends Item>(items: readonly T[], spec: GridSpec): T[] {
  const sorted = [...items].sort(byPosition);
  const fixed = new Occupancy(spec.columns);
  const locked = sorted
    .filter((item) => item.locked)
    .map((item) => {
      const rect = fixed.slideDown(item);
      fixed.take(rect);
      return placed(item, rect);
    });
  return sortAndCompact(
    [
      ...locked,
      ...pushDown(
        sorted.filter((item) => !item.locked),
        fixed,
        spec.columns,
      ),
    ],
    spec,
  );
}

/** Lifts the items from a row on by that many rows, as far as there is room. */
export function lift<T extends Item>(
  items: readonly T[],
  fromRow: number,
  rows: number,
  spec: GridSpec,
): T[] {
  const skyline = new Skyline(spec.columns);
  const lifted = items.map((item) => {
    const y = item.locked || item.y < fromRow ? item.y : Math.max(item.y - rows, skyline.floorOf(item));
    const result = placed(item, { ...item, y });
    skyline.add(result);
    return result;
  });
  return sortAndCompact(lifted, spec);
}
