import { Position, SavedPlace } from '../document/document';
import { Rect } from '../geometry/rect';
import { defined } from '../values/json';

// A release may change the number of columns. What was saved for the old number is converted here, so that it takes the
// same share of the width. `savedColumns` is `undefined` where the old number is not known, and then nothing changes.

export function rescaleColumn(column: number, savedColumns: number | undefined, columns: number): number {
  return Math.round((column * columns) / (savedColumns ?? columns));
}

export function rescaleWidth(width: number, savedColumns: number | undefined, columns: number): number {
  return Math.max(rescaleColumn(width, savedColumns, columns), 1);
}

export function rescalePlace(place: SavedPlace, columns: number): Rect {
  const x = rescaleColumn(place.x, place.columns, columns);
  return { ...place, x, width: rescaleWidth(place.width, place.columns, columns) };
}

export function rescalePosition(position: Position, columns: number): Position {
  const { x, near, flow, columns: savedColumns = columns } = position;
  if (savedColumns === columns) return position;
  const rescale = (column: number): number => rescaleColumn(column, savedColumns, columns);
  return defined({
    ...position,
    columns,
    x: x && rescale(x),
    near: near?.map(([key, anchorX, anchorY]) => [key, rescale(anchorX), anchorY] as const),
    flow:
      flow &&
      defined({
        ...flow,
        x: flow.x && rescale(flow.x),
        width: flow.width && rescaleWidth(flow.width, savedColumns, columns),
      }),
  });
}
