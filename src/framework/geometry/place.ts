import { sortAndCompact } from './compact';
import { Occupancy } from './occupancy';
import { byPosition, fit, GridSpec, Item, placed, Rect } from './rect';

/** How firmly an item holds its place: chosen by the user, declared by the app, or it has none yet. */
export type PlaceOrigin = 'chosen' | 'declared' | 'none';

/**
 * Makes a valid layout of any wishes. Locked items get their place first, then chosen and declared ones; one whose
 * place is taken slides down, and displaces nobody. Items with no place take the first free one, in the order given.
 */
export function placeWithoutOverlap<T extends Item>(
  items: readonly T[],
  placeOriginOf: (item: T) => PlaceOrigin,
  spec: GridSpec,
): T[] {
  const ranks: T[][] = [[], [], []];
  const unplaced: T[] = [];
  for (const wish of items) {
    const item = placed(wish, fit(wish, wish, spec.columns));
    const placeOrigin = placeOriginOf(wish);
    if (placeOrigin === 'none') unplaced.push(item);
    else ranks[item.locked ? 0 : placeOrigin === 'chosen' ? 1 : 2].push(item);
  }

  const taken = new Occupancy(spec.columns);
  const result: T[] = [];
  const put = (item: T, rect: Rect): void => {
    taken.take(rect);
    result.push(placed(item, rect));
  };
  const displaced: T[] = [];
  for (const item of ranks.flatMap((rank) => rank.sort(byPosition))) {
    if (taken.isFree(item)) put(item, item);
    else displaced.push(item);
  }
  displaced.forEach((item) => put(item, taken.slideDown(item)));
  unplaced.forEach((item) => put(item, taken.firstFree(item)));
  return sortAndCompact(result, spec);
}

/** Adds an item to a valid layout and moves no other: at its own place if it has one that is free, else the first free. */
export function insert<T extends Item>(items: readonly T[], item: T, hasPlace: boolean, spec: GridSpec): T[] {
  const taken = new Occupancy(spec.columns, items);
  const wish = fit(item, item, spec.columns);
  return sortAndCompact(
    [...items, placed(item, hasPlace && taken.isFree(wish) ? wish : taken.firstFree(wish))],
    spec,
  );
}
