import { fit, Item, Rect } from './rect';

/** Which edges a resize moves, per axis: -1 the start or top, 1 the end or bottom, 0 neither. */
export interface Edges {
  readonly x: number;
  readonly y: number;
}

/**
 * The item's place after `edges` move by (dx, dy) cells, within its size limits and the grid. The opposite edges
 * stay.
 */
export function resized(item: Item, edges: Edges, dx: number, dy: number, columns: number): Rect {
  const right = item.x + item.width;
  const bottom = item.y + item.height;
  const availableColumns = edges.x < 0 ? right : columns - item.x;
  const availableRows = edges.y < 0 ? bottom : Infinity;
  const requested = {
    ...item,
    width: Math.min(item.width + edges.x * dx, availableColumns),
    height: Math.min(item.height + edges.y * dy, availableRows),
  };
  const { width, height } = fit(requested, item, columns);
  return {
    x: edges.x < 0 ? right - width : item.x,
    y: edges.y < 0 ? bottom - height : item.y,
    width,
    height,
  };
}
