import { Rect } from './rect';

/** Tracks how far down each column is filled (its floor), during a sweep over a grid from top to bottom. */
export class Skyline {
  readonly #floors: number[];

  constructor(columns: number) {
    this.#floors = new Array<number>(columns).fill(0);
  }

  /** The first row below everything recorded so far in the rectangle's columns. */
  floorOf({ x, width }: Rect): number {
    let floor = 0;
    for (let column = x; column < x + width; column++) floor = Math.max(floor, this.#floors[column]);
    return floor;
  }

  /** Sets the floor of the rectangle's columns to its bottom edge. */
  add({ x, y, width, height }: Rect): void {
    for (let column = x; column < x + width; column++) this.#floors[column] = y + height;
  }

  /** Like `add`, but keeps a floor that is already further down. It is for rectangles that come out of order. */
  include({ x, y, width, height }: Rect): void {
    for (let column = x; column < x + width; column++) {
      this.#floors[column] = Math.max(this.#floors[column], y + height);
    }
  }
}
