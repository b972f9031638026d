import { byPosition, GridSpec, Item } from './rect';
import { Skyline } from './skyline';

/** The last step of every function in this folder: visual order, and no empty rows above an item if the grid is compact. */
export function sortAndCompact<T extends Item>(items: readonly T[], spec: GridSpec): T[] {
  const sorted = [...items].sort(byPosition);
  if (!spec.compact) return sorted;
  const skyline = new Skyline(spec.columns);
  return sorted
    .map((item) => {
      const y = item.locked ? item.y : skyline.floorOf(item);
      const lifted = y === item.y ? item : { ...item, y };
      skyline.add(lifted);
      return lifted;
    })
    .sort(byPosition);
}
