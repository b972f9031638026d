import { Rect } from './rect';

/**
 * Which cells are taken, as a sorted list of rectangles per column, so that empty rows cost nothing.
 * The rectangles must not overlap each other.
 */
export class Occupancy {
  /** From this row on, every cell is free. */
  rows = 0;
  private readonly stacks: Rect[][];
  /** Where each search last ended. Cells are only ever taken, so the same search can resume there. */
  private readonly resumeAt = new Map<string, number>();

  constructor(
    private readonly columns: number,
    rects: readonly Rect[] = [],
  ) {
    this.stacks = Array.from({ length: columns }, () => []);
    rects.forEach((rect) => this.take(rect));
  }

  take(rect: Rect): void {
    this.rows = Math.max(this.rows, rect.y + rect.height);
    for (let column = rect.x; column < rect.x + rect.width; column++) {
      const stack = this.stacks[column];
      const index = countStartingAbove(stack, rect.y);
      if (index === stack.length) stack.push(rect);
      else stack.splice(index, 0, rect);
    }
  }

  isFree(rect: Rect): boolean {
    const inside = rect.x >= 0 && rect.y >= 0 && rect.x + rect.width <= this.columns;
    return inside && this.rowPastObstacles(rect, rect.y) === rect.y;
  }

  /** The rectangle, slid down to the first row where it is free. */
  slideDown(rect: Rect): Rect {
    if (this.isFree(rect)) return rect;
    const { x, width, height } = rect;
    const search = `${x} ${rect.y} ${width} ${height}`;
    let y = this.resumeAt.get(search) ?? rect.y;
    for (let next; (next = this.rowPastObstacles(rect, y)) > y;) y = next;
    this.resumeAt.set(search, y);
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

  /** The row below all that the rectangle would hit at row `y`; `y` itself if it hits nothing. */
  private rowPastObstacles({ x, width, height }: Rect, y: number): number {
    let row = y;
    for (let column = x; column < x + width; column++) {
      const stack = this.stacks[column];
      const count = countStartingAbove(stack, y + height);
      if (count > 0) row = Math.max(row, stack[count - 1].y + stack[count - 1].height);
    }
    return row;
  }
}

function countStartingAbove(stack: readonly Rect[], row: number): number {
  let low = 0;
  let high = stack.length;
  if (high === 0 || stack[high - 1].y < row) return high;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (stack[middle].y < row) low = middle + 1;
    else high = middle;
  }
  return low;
}
