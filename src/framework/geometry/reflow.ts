import { byPosition, fit, Item, overlaps, Rect } from './rect';

/** The width at fewer columns. Half the columns on half the room are as wide as before, so there a width stays. */
export function narrowed(width: number, from: number, to: number): number {
  return Math.max(Math.round(width * Math.min((2 * to) / from, 1)), 1);
}

/** Sets items in lines, in the order given and past the obstacles. Those that `stretches` allows share the room left in their line. */
export function reflow<T extends Item>(
  items: readonly T[],
  columns: number,
  stretches: (item: T) => boolean,
  obstacles: readonly Rect[] = [],
): T[] {
  const sorted = [...obstacles].sort(byPosition);
  const result: T[] = [];
  let line: { item: T; width: number; height: number }[] = [];
  let [used, y] = [0, 0];
  const endLine = (): void => {
    for (; used < columns; used++) {
      const open = line.filter(({ item, width }) => stretches(item) && width < (item.maxWidth ?? columns));
      if (open.length) open.reduce((a, b) => (b.width < a.width ? b : a)).width++;
    }
    const tallest = Math.max(0, ...line.map(({ height }) => height));
    for (const obstacle of sorted) {
      if (overlaps(obstacle, { x: 0, y, width: columns, height: tallest })) y = obstacle.y + obstacle.height;
    }
    let x = 0;
    for (const { item, width, height } of line) {
      result.push({ ...item, x, y, width, height });
      x += width;
    }
    y += tallest;
    [line, used] = [[], 0];
  };
  for (const item of items) {
    const { width, height } = fit(item, item, columns);
    if (used + width > columns) endLine();
    line.push({ item, width, height });
    used += width;
  }
  endLine();
  return result;
}
