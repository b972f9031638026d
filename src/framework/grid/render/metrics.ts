import { Options } from '../../config/check-options';
import { Rect } from '../../geometry/rect';
import { Widget } from '../../resolve/resolve-widget';
import { ROOT, Tree, withAncestors } from '../../resolve/tree';

/** With the option `rows`, a row is at least this many pixels high, however little space there is. */
const MIN_ROW_HEIGHT = 8;
/** At a breakpoint, the option `rows` divides at least this many pixels, so that widgets stay readable on a phone on its side. */
const READABLE_HEIGHT = 760;
/** The height in pixels of a group's header. It must match widget/frame/frame-kinds.css. */
export const GROUP_HEADER = 40;

/** A position in pixels, from the top and the inline start. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A size in pixels. */
export interface Size {
  readonly width: number;
  readonly height: number;
  /** The height that the option `rows` divides among the rows. The default is `height`. */
  readonly rowsHeight?: number;
}

/**
 * The figures that convert one grid's cells into pixels. The rectangle, in pixels, is the frame of the grid's group. At the
 * top level, it is as large as the visible area.
 */
export interface Area extends Rect {
  /** The group's key, or `ROOT`. */
  readonly key: string;
  readonly columns: number;
  readonly gap: number;
  /** The width of a column plus one gap. */
  readonly columnStep: number;
  /** The height of a row plus one gap. */
  readonly rowStep: number;
  /** The distance from the area's top to row 0. */
  readonly paddingTop: number;
  readonly rtl: boolean;
}

/** The area of the top-level grid. `breakpointColumns` is `undefined` at full width. */
export function rootArea(
  options: Options,
  breakpointColumns: number | undefined,
  { width, height, rowsHeight = height }: Size,
  rtl: boolean,
): Area {
  const { rows, rowHeight, gap } = options;
  const columns = breakpointColumns ?? options.columns;
  const heightForRows = breakpointColumns ? Math.max(rowsHeight, READABLE_HEIGHT) : rowsHeight;
  const rowStep = rows ? Math.max((heightForRows - gap) / rows, gap + MIN_ROW_HEIGHT) : rowHeight + gap;
  return {
    key: ROOT,
    x: 0,
    y: 0,
    width,
    height,
    paddingTop: gap,
    columns,
    gap,
    columnStep: columnStepOf(width, columns, gap),
    rowStep,
    rtl,
  };
}

/** The area inside a group. Its rows divide the height that the header leaves, so they are a little taller than the outer rows. */
export function innerArea(group: Widget, outer: Area, headerRows: number): Area {
  const box = boxOf(group, outer);
  const rowStep = (box.height - GROUP_HEADER) / Math.max(group.height - headerRows, 1);
  return {
    ...outer,
    ...box,
    key: group.key,
    paddingTop: GROUP_HEADER,
    columnStep: columnStepOf(box.width, outer.columns, outer.gap),
    rowStep,
  };
}

/** The area of the grid inside the group with `key`. For `ROOT`, it is `root`. */
export function areaOf(tree: Tree, key: string, root: Area): Area {
  return withAncestors(tree, key).reduceRight((outer, group) => {
    // A gesture's preview has newer places than `byKey`.
    const placed = tree.grids.get(group.parentKey)?.find((widget) => widget.key === group.key);
    return innerArea(placed ?? group, outer, tree.spec.headerRows);
  }, root);
}

/** Converts a place in cells to a box in pixels, measured from the canvas's top and inline start. */
export function boxOf(rect: Rect, { x, y, paddingTop, gap, columnStep, rowStep }: Area): Rect {
  return {
    x: x + gap + rect.x * columnStep,
    y: y + paddingTop + rect.y * rowStep,
    width: rect.width * columnStep - gap,
    height: rect.height * rowStep - gap,
  };
}

function columnStepOf(width: number, columns: number, gap: number): number {
  return Math.max((width - gap) / columns, gap + 1);
}
