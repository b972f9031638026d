import { sortAndCompact } from './compact';
import { Occupancy } from './occupancy';
import { byPosition, fit, GridSpec, Item, placed, Rect } from './rect';

/** Where an item's requested place comes from: the user chose it, the app declared it, or the item has no place yet. */
export type PlaceOrigin = 'chosen' | 'declared' | 'none';

/**
 * Makes a valid grid of items whose requested places may overlap, stick out or break their size limits.
 *
 * 1. Items get their requested places where those are free: locked items first, then chosen, then declared ones.
 * 2. An item whose place was taken slides down to free cells. It displaces no other item.
 * 3. Items with no place take the first free place, in the order of `items`.
 */
export function placeWithoutOverlap<T extends Item>(
  items: readonly T[],
  placeOriginOf: (item: T) => PlaceOrigin,
  spec: GridSpec,
): T[] {
  const locked: T[] = [];
  const chosen: T[] = [];
  const declared: T[] = [];
  const unplaced: T[] = [];
  for (const requested of items) {
    const item = placed(requested, fit(requested, requested, spec.columns));
    const placeOrigin = placeOriginOf(requested);
    if (placeOrigin === 'none') unplaced.push(item);
    else if (item.locked) locked.push(item);
    else if (placeOrigin === 'chosen') chosen.push(item);
    else declared.push(item);
  }

  const takenCells = new Occupancy(spec.columns);
  const result: T[] = [];

  function put(item: T, rect: Rect): void {
    takenCells.take(rect);
    result.push(placed(item, rect));
  }

  const byPriority = [locked, chosen, declared].flatMap((list) => list.sort(byPosition));
  const displaced: T[] = [];
  for (const item of byPriority) {
    if (takenCells.isFree(item)) put(item, item);
    else displaced.push(item);
  }
  for (const item of displaced) put(item, takenCells.slideDown(item));
  for (const item of unplaced) put(item, takenCells.firstFree(item));
  return sortAndCompact(result, spec);
}

/**
 * Adds an item to a valid grid without moving any other. The item keeps its place if `hasPlace` is true and those cells
 * are free. Otherwise it takes the first free place.
 */
export function insert<T extends Item>(items: readonly T[], item: T, hasPlace: boolean, spec: GridSpec): T[] {
  const takenCells = new Occupancy(spec.columns, items);
  const requested = fit(item, item, spec.columns);
  const rect = hasPlace && takenCells.isFree(requested) ? requested : takenCells.firstFree(requested);
  return sortAndCompact([...items, placed(item, rect)], spec);
}
