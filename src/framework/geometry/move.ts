import { sortAndCompact } from './compact';
import { Occupancy } from './occupancy';
import { pushDown } from './push';
import { clamp, fit, GridSpec, Item, overlaps, placed, Rect, rowCount } from './rect';

/**
 * Puts items at their targets in a valid layout, in visual order. A target may be a new item. It slides below a locked
 * item in its way; other neighbours swap into the room that it left, or else are pushed down. The result depends only
 * on the layout and the targets, so neighbours return when a drag does.
 */
export function move<T extends Item>(items: readonly T[], targets: readonly T[], spec: GridSpec): T[] {
  const moving = new Set(targets.map((target) => target.key));
  const others = items.filter((item) => !moving.has(item.key));
  const result = others.filter((item) => item.locked);
  const fixed = new Occupancy(spec.columns, result);
  const fix = (item: T): void => {
    fixed.take(item);
    result.push(item);
  };

  const origin = targets.length === 1 ? items.find((item) => moving.has(item.key)) : undefined;
  for (const target of targets) {
    const rect = fit(target, target, spec.columns);
    fix(placed(target, fixed.slideDown(origin && spec.compact ? keptBelow(others, origin, rect) : rect)));
  }
  const swapped = origin ? swaps(others, origin, result[result.length - 1], spec.columns) : [];
  for (const item of swapped) {
    fix(item);
    moving.add(item.key);
  }

  const loose = others.filter((item) => !item.locked && !moving.has(item.key));
  return sortAndCompact(pushDown(loose, fixed, spec.columns).concat(result), spec);
}

/** The targets for moving a group as one piece, as far as the grid's edges allow. */
export function shifted<T extends Item>(group: readonly T[], dx: number, dy: number, columns: number): T[] {
  for (const item of group) {
    dx = clamp(dx, -item.x, columns - item.x - item.width);
    dy = Math.max(dy, -item.y);
  }
  return group.map((item) => ({ ...item, x: item.x + dx, y: item.y + dy }));
}

/** In a compact grid no top edge has room above it, so pulling one up adds the rows below, and keeps the order. */
function keptBelow(others: readonly Rect[], from: Rect, to: Rect): Rect {
  if (to.y >= from.y || to.y + to.height !== from.y + from.height) return to;
  const above = others.filter((other) => other.y + other.height <= from.y && overlaps(other, to));
  return { ...to, y: Math.max(to.y, rowCount(above)) };
}

/** The neighbours under `to` that fit into the room around `from`, at their new places. */
function swaps<T extends Item>(others: readonly T[], from: Rect, to: Rect, columns: number): T[] {
  if (from.width !== to.width || from.height !== to.height) return [];
  const hit = others.filter((item) => overlaps(item, to));
  if (hit.length === 0) return [];
  const reach = hit.reduce((rows, item) => Math.max(rows, item.height), 0);
  const nearby = { x: 0, y: from.y - reach, width: columns, height: from.height + 2 * reach };
  const rest = others.filter((item) => overlaps(item, nearby) && !overlaps(item, to));
  const taken = new Occupancy(columns, [...rest, to]);

  return hit.flatMap((item) => {
    if (item.neverSwaps) return [];
    const candidates = [
      { ...item, x: item.x - Math.sign(to.x - from.x) * from.width },
      { ...item, y: item.y - Math.sign(to.y - from.y) * from.height },
      { ...item, x: from.x, y: from.y },
    ];
    const free = candidates.find((rect) => overlaps(rect, from) && taken.isFree(rect));
    if (free) taken.take(free);
    return free ?? [];
  });
}
