/** A place on the grid, in whole cells. Column 0 is at the inline start, row 0 at the top. */
export interface Rect {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** Bounds on a widget's size, in cells. They hold for gestures, keys, code and saved state. */
export interface SizeLimits {
  /** Default 1. */
  readonly minWidth?: number;
  /** Default: all columns. */
  readonly maxWidth?: number;
  /** Default 1. */
  readonly minHeight?: number;
  /** Default: none. */
  readonly maxHeight?: number;
}

/** The part of a widget that the functions in this folder read. They copy any other field into their results. */
export interface Item extends Rect, SizeLimits {
  readonly key: string;
  /** A locked item is never pushed, swapped or lifted by other items. */
  readonly locked?: boolean;
  /** If true, `move` pushes the item out of the way and never swaps it. */
  readonly neverSwaps?: boolean;
}

export interface GridSpec {
  readonly columns: number;
  /** If true, items rise until no empty row is above them. */
  readonly compact: boolean;
}

/** Copies the four fields of a place out of a larger object. */
export function rectOf({ x, y, width, height }: Rect): Rect {
  return { x, y, width, height };
}

export function sameRect(a: Rect, b: Rect): boolean {
  return a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height;
}

export function overlaps(a: Rect, b: Rect): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

/** Sorts into visual order: row by row, from the inline start. */
export function byPosition(a: Rect, b: Rect): number {
  return a.y - b.y || a.x - b.x;
}

/** The number of rows in use. */
export function rowCount(rects: readonly Rect[]): number {
  return rects.reduce((rows, rect) => Math.max(rows, rect.y + rect.height), 0);
}

export function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}

/** The nearest rectangle that keeps the limits and lies inside the columns. The columns win over `minWidth`. */
export function fit(rect: Rect, limits: SizeLimits, columns: number): Rect {
  const width = Math.min(clamp(rect.width, limits.minWidth ?? 1, limits.maxWidth ?? columns), columns);
  const height = clamp(rect.height, limits.minHeight ?? 1, limits.maxHeight ?? Infinity);
  return { x: clamp(rect.x, 0, columns - width), y: Math.max(rect.y, 0), width, height };
}

/** Returns a copy of the item at the place `rect`, or the item itself if it is already there. */
export function placed<T extends Rect>(item: T, rect: Rect): T {
  return sameRect(item, rect) ? item : { ...item, ...rectOf(rect) };
}
