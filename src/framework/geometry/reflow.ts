import { byPosition, fit, Item, overlaps, Rect } from './rect';

/** An item in a line, with the size that it will have there. */
interface LineEntry<T> {
  readonly item: T;
  width: number;
  readonly height: number;
}

/**
 * Converts a width to a grid with fewer columns. Half the columns in half the space are as wide as before, so a width
 * stays the same down to half the columns, and shrinks in proportion below that.
 */
export function narrowed(width: number, fromColumns: number, toColumns: number): number {
  const scale = Math.min((2 * toColumns) / fromColumns, 1);
  return Math.max(Math.round(width * scale), 1);
}

/**
 * Sets items in lines, in their order, as text wraps. A line that would touch an obstacle goes below it. The items for
 * which `canStretch` is true share the columns that are left over in their line.
 */
export function reflow<T extends Item>(
  items: readonly T[],
  columns: number,
  canStretch: (item: T) => boolean,
  obstacles: readonly Rect[] = [],
): T[] {
  const sortedObstacles = [...obstacles].sort(byPosition);
  const result: T[] = [];
  let y = 0;
  for (const line of breakIntoLines(items, columns)) {
    stretchToFill(line, columns, canStretch);
    const lineHeight = Math.max(0, ...line.map(({ height }) => height));
    for (const obstacle of sortedObstacles) {
      if (overlaps(obstacle, { x: 0, y, width: columns, height: lineHeight })) {
        y = obstacle.y + obstacle.height;
      }
    }
    let x = 0;
    for (const { item, width, height } of line) {
      result.push({ ...item, x, y, width, height });
      x += width;
    }
    y += lineHeight;
  }
  return result;
}

function breakIntoLines<T extends Item>(items: readonly T[], columns: number): LineEntry<T>[][] {
  let line: LineEntry<T>[] = [];
  const lines = [line];
  let usedColumns = 0;
  for (const item of items) {
    const { width, height } = fit(item, item, columns);
    if (usedColumns + width > columns) {
      line = [];
      lines.push(line);
      usedColumns = 0;
    }
    line.push({ item, width, height });
    usedColumns += width;
  }
  return lines;
}

/** Gives each spare column of a line to the narrowest entry that can still grow. */
function stretchToFill<T extends Item>(
  line: readonly LineEntry<T>[],
  columns: number,
  canStretch: (item: T) => boolean,
): void {
  const usedColumns = line.reduce((sum, { width }) => sum + width, 0);
  for (let spare = columns - usedColumns; spare > 0; spare--) {
    const growable = line.filter(({ item, width }) => canStretch(item) && width < (item.maxWidth ?? columns));
    if (!growable.length) return;
    const narrowest = growable.reduce((a, b) => (b.width < a.width ? b : a));
    narrowest.width++;
  }
}
