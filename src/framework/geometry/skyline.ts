import { Rect } from './rect';

/** The lowest taken row of each column, for a sweep over a layout from top to bottom. */
export class Skyline {
  private readonly floors: number[];

  constructor(columns: number) {
    this.floors = new Array<number>(columns).fill(0);
  }

  /** The first row below everything seen so far in the rectangle's columns. */
  floorOf({ x, width }: Rect): number {
    let floor = 0;
    for (let column = x; column < x + width; column++) floor = Math.max(floor, this.floors[column]);
    return floor;
  }

  /** As `add`, for a rectangle that may lie above what has been seen. */
  include({ x, y, width, height }: Rect): void {
    for (let column = x; column < x + width; column++)
      this.floors[column] = Math.max(this.floors[column], y + height);
  }

  add({ x, y, width, height }: Rect): void {
    for (let column = x; column < x + width; column++) this.floors[column] = y + height;
  }
}
