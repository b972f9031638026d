import { byPosition, GridRules, Item } from './rect';
import { Skyline } from './skyline';

/** The last step of every layout function: visual order, and no empty rows above an item if the rules say so. */
export function finish<T extends Item>(items: readonly T[], rules: GridRules): T[] {
  const sorted = items.toSorted(byPosition);
  if (!rules.compact) return sorted;
  const skyline = new Skyline(rules.columns);
  return sorted
    .map((item) => {
      const y = item.locked ? item.y : skyline.floorOf(item);
      const lifted = y === item.y ? item : { ...item, y };
      skyline.add(lifted);
      return lifted;
    })
    .sort(byPosition);
}
