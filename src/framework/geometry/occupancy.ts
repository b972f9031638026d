import { Rect } from './rect';

/**
 * Records which cells of a grid are taken, and finds free places. It keeps a sorted list of rectangles for each column,
 * so empty rows cost nothing. The rectangles must not overlap each other.
 */
export class Occupancy {
  /** From this row on, every cell is free. */
  rows = 0;
  readonly #rectsByColumn: Rect[][];
  /**
   * The row at which each search of `slideDown` last ended. Cells are never freed, so the same search can resume
   * there.
   */
  readonly #resumeAt = new Map<string, number>();

  constructor(
    private readonly columns: number,
    rects: readonly Rect[] = [],
  ) {
    this.#rectsByColumn = Array.from({ length: columns }, () => []);
    for (const rect of rects) this.take(rect);
  }

  take(rect: Rect): void {
    this.rows = Math.max(this.rows, rect.y + rect.height);
    for (let column = rect.x; column < rect.x + rect.width; column++) {
      const rects = this.#rectsByColumn[column];
      const index = countStartingAbove(rects, rect.y);
      if (index === rects.length) rects.push(rect);
      else rects.splice(index, 0, rect);
    }
  }

  /** Whether the rectangle lies inside the grid and covers no taken cell. */
  isFree(rect: Rect): boolean {
    const isInside = rect.x >= 0 && rect.y >= 0 && rect.x + rect.width <= this.columns;
    return isInside && this.#rowPastObstacles(rect, rect.y) === rect.y;
  }

  /** The rectangle, slid down to the first row where it is free. */
  slideDown(rect: Rect): Rect {
    if (this.isFree(rect)) return rect;
    const { x, width, height } = rect;
    const searchKey = `${x} ${rect.y} ${width} ${height}`;
    let y = this.#resumeAt.get(searchKey) ?? rect.y;
    let nextRow = this.#rowPastObstacles(rect, y);
    while (nextRow > y) {
      y = nextRow;
      nextRow = this.#rowPastObstacles(rect, y);
    }
    this.#resumeAt.set(searchKey, y);
    return { x, y, width, height };
  }

  /** The first free place of that size, in visual order. */
  firstFree({ width, height }: Pick<Rect, 'width' | 'height'>): Rect {
    let best = this.slideDown({ x: 0, y: 0, width, height });
    for (let x = 1; x + width <= this.columns && best.y > 0; x++) {
      const candidate = this.slideDown({ x, y: 0, width, height });
      if (candidate.y < best.y) best = candidate;
    }
    return best;
  }

  /**
   * The first row below every obstacle that the rectangle would overlap at row `y`, or `y` if it would overlap
   * none.
   */
  #rowPastObstacles({ x, width, height }: Rect, y: number): number {
    let row = y;
    for (let column = x; column < x + width; column++) {
      const rects = this.#rectsByColumn[column];
      const count = countStartingAbove(rects, y + height);
      if (count === 0) continue;
      const lowest = rects[count - 1];
      row = Math.max(row, lowest.y + lowest.height);
    }
    return row;
  }
}

/** Counts, by binary search, the rectangles of a sorted column that start above `row`. */
function countStartingAbove(rects: readonly Rect[], row: number): number {
  let low = 0;
  let high = rects.length;
  if (high === 0 || rects[high - 1].y < row) return high;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (rects[middle].y < row) low = middle + 1;
    else high = middle;
  }
  return low;
}
