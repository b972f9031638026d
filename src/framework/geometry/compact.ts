import { byPosition, GridSpec, Item } from './rect';
import { Skyline } from './skyline';

/**
 * Sorts items into visual order. In a compact grid it also lifts each unlocked item until no empty row is above it.
 * This is the last step of the functions in this folder that return a whole grid.
 */
export function sortAndCompact<T extends Item>(items: readonly T[], spec: GridSpec): T[] {
  const sorted = [...items].sort(byPosition);
  if (!spec.compact) return sorted;
  const skyline = new Skyline(spec.columns);
  const compacted = sorted.map((item) => {
    const y = item.locked ? item.y : skyline.floorOf(item);
    const lifted = y === item.y ? item : { ...item, y };
    skyline.add(lifted);
    return lifted;
  });
  return compacted.sort(byPosition);
}
