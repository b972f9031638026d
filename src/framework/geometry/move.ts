import { sortAndCompact } from './compact';
import { Occupancy } from './occupancy';
import { pushDown } from './push';
import { clamp, fit, GridSpec, Item, overlaps, placed, Rect, rowCount } from './rect';

/**
 * Moves or resizes items, and returns the whole grid in visual order. `items` must be valid and in visual order. Each
 * target is an item at its requested place, and may be new to the grid.
 *
 * 1. A target gets its place, or slides below a locked item that is in its way.
 * 2. If a single item has moved, the neighbours that it now covers swap into the space that it left, where they fit.
 * 3. The remaining neighbours are pushed down.
 *
 * The result depends only on the arguments, so the neighbours return when a drag returns.
 */
export function move<T extends Item>(items: readonly T[], targets: readonly T[], spec: GridSpec): T[] {
  const movedKeys = new Set(targets.map((target) => target.key));
  const others = items.filter((item) => !movedKeys.has(item.key));
  const fixedItems = others.filter((item) => item.locked);
  const fixedCells = new Occupancy(spec.columns, fixedItems);

  function addFixed(item: T): void {
    fixedCells.take(item);
    fixedItems.push(item);
  }

  const origin = targets.length === 1 ? items.find((item) => movedKeys.has(item.key)) : undefined;
  for (const target of targets) {
    let rect = fit(target, target, spec.columns);
    if (origin && spec.compact) rect = keepBelowUpperNeighbours(others, origin, rect);
    addFixed(placed(target, fixedCells.slideDown(rect)));
  }

  if (origin) {
    const destination = fixedItems[fixedItems.length - 1];
    for (const neighbour of swapNeighbours(others, origin, destination, spec.columns)) {
      addFixed(neighbour);
      movedKeys.add(neighbour.key);
    }
  }

  const pushable = others.filter((item) => !item.locked && !movedKeys.has(item.key));
  return sortAndCompact(pushDown(pushable, fixedCells, spec.columns).concat(fixedItems), spec);
}

/** The targets for moving several items as one piece by (dx, dy) cells, as far as the grid's edges allow. */
export function shifted<T extends Item>(items: readonly T[], dx: number, dy: number, columns: number): T[] {
  for (const item of items) {
    dx = clamp(dx, -item.x, columns - item.x - item.width);
    dy = Math.max(dy, -item.y);
  }
  return items.map((item) => ({ ...item, x: item.x + dx, y: item.y + dy }));
}

/**
 * Adjusts a resize by the top edge in a compact grid, where no item has empty rows above it. The item gains its rows at
 * the bottom instead, so it stays below the neighbours that were above it.
 */
function keepBelowUpperNeighbours(others: readonly Rect[], from: Rect, to: Rect): Rect {
  const isTopEdgePulledUp = to.y < from.y && to.y + to.height === from.y + from.height;
  if (!isTopEdgePulledUp) return to;
  const coveredAbove = others.filter((other) => other.y + other.height <= from.y && overlaps(other, to));
  return { ...to, y: Math.max(to.y, rowCount(coveredAbove)) };
}

/** Returns the neighbours that `to` covers and that fit into the space around `from`, at their new places. */
function swapNeighbours<T extends Item>(others: readonly T[], from: Rect, to: Rect, columns: number): T[] {
  const isResize = from.width !== to.width || from.height !== to.height;
  if (isResize) return [];
  const covered = others.filter((item) => overlaps(item, to));
  if (covered.length === 0) return [];

  // A swapped neighbour overlaps `from`, so only the items in the rows around `from` can be in its way.
  const tallest = covered.reduce((rows, item) => Math.max(rows, item.height), 0);
  const nearbyRows = { x: 0, y: from.y - tallest, width: columns, height: from.height + 2 * tallest };
  const obstacles = others.filter((item) => overlaps(item, nearbyRows) && !overlaps(item, to));
  const takenCells = new Occupancy(columns, [...obstacles, to]);

  const swapped: T[] = [];
  for (const item of covered) {
    if (item.neverSwaps) continue;
    // In order of preference: sideways against the move, vertically against the move, and into the corner of `from`.
    const candidates = [
      { ...item, x: item.x - Math.sign(to.x - from.x) * from.width },
      { ...item, y: item.y - Math.sign(to.y - from.y) * from.height },
      { ...item, x: from.x, y: from.y },
    ];
    const free = candidates.find((rect) => overlaps(rect, from) && takenCells.isFree(rect));
    if (!free) continue;
    takenCells.take(free);
    swapped.push(free);
  }
  return swapped;
}
