import { Rect, rowCount } from './rect';

/** Where each row goes when those close that were in use `before`, and are not `after`. */
export function closeRows(before: readonly Rect[], after: readonly Rect[]): (row: number) => number {
  const closing = new Uint8Array(rowCount(before));
  before.forEach(({ y, height }) => closing.fill(1, y, y + height));
  after.forEach(({ y, height }) => closing.fill(0, y, y + height));
  let kept = 0;
  const rows = Array.from(closing, (closes) => (closes ? kept : kept++));
  return (row) => rows[row];
}
