import { Rect, rowCount } from './rect';

/**
 * Closes the rows that were in use `before` and are empty `after`. Rows that were already empty stay.
 * Returns a function that maps a row of `before` to its new number.
 */
export function closeRows(before: readonly Rect[], after: readonly Rect[]): (row: number) => number {
  const isClosed = new Uint8Array(rowCount(before));
  for (const { y, height } of before) isClosed.fill(1, y, y + height);
  for (const { y, height } of after) isClosed.fill(0, y, y + height);

  const newRows: number[] = [];
  let nextRow = 0;
  for (const closed of isClosed) {
    newRows.push(nextRow);
    if (!closed) nextRow++;
  }
  const closedCount = newRows.length - nextRow;
  return (row) => newRows[row] ?? row - closedCount;
}
