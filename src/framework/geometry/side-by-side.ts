import { Rect } from './rect';

export interface RowItem extends Pick<Rect, 'x' | 'width'> {
  readonly canShift: boolean;
}

/**
 * Finds a column for each item of a row, so that the items fit side by side in their order. Only items with `canShift`
 * leave their column. Returns `undefined` if the items cannot fit.
 */
export function sideBySide(row: readonly RowItem[], columns: number): number[] | undefined {
  // From the start: shift each item past the item before it.
  let previousEnd = 0;
  const starts = row.map(({ x, width, canShift }) => {
    const start = canShift ? Math.max(x, previousEnd) : x;
    previousEnd = start + width;
    return start;
  });

  // From the end: shift back each item that now sticks out of the grid or into the item after it.
  let nextStart = columns;
  for (let index = row.length - 1; index >= 0; index--) {
    const { width, canShift } = row[index];
    if (starts[index] + width > nextStart && !canShift) return undefined;
    starts[index] = Math.min(starts[index], nextStart - width);
    nextStart = starts[index];
  }
  return nextStart < 0 ? undefined : starts;
}
