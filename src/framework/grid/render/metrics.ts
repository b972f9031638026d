import { Options } from '../../config/check-options';
import { Rect } from '../../geometry/rect';
import { Widget } from '../../resolve/resolve-widget';
import { ROOT, Tree, withAncestors } from '../../resolve/tree';

/** With `rows`, a row never gets lower than this, however little room there is. */
const MIN_ROW_HEIGHT = 8;
/** At a breakpoint, `rows` share at least this many pixels, so that a phone on its side still shows readable widgets. */
const READABLE_HEIGHT = 760;
/** Of a group's header, as in widget-frame.css. */
export const GROUP_HEADER = 40;

export interface Size {
  readonly width: number;
  readonly height: number;
  /** The height that the option `rows` shares, if that is not all of the visible height. */
  readonly rowsHeight?: number;
}

/** How one grid's cells turn into pixels. A step is a cell with one gap. Its size is that of its group's frame. */
export interface Area extends Rect {
  /** The group's key, or `ROOT`. */
  readonly key: string;
  readonly columns: number;
  readonly gap: number;
  readonly columnStep: number;
  readonly rowStep: number;
  /** From the area's top to row 0. */
  readonly top: number;
  readonly rtl: boolean;
}

/** The grid at the top level. Its height is the visible one. */
export function rootArea(
  options: Options,
  narrowColumns: number | undefined,
  { width, height, rowsHeight = height }: Size,
  rtl: boolean,
): Area {
  const { rows, rowHeight, gap } = options;
  const columns = narrowColumns ?? options.columns;
  const shared = narrowColumns ? Math.max(rowsHeight, READABLE_HEIGHT) : rowsHeight;
  const rowStep = rows ? Math.max((shared - gap) / rows, gap + MIN_ROW_HEIGHT) : rowHeight + gap;
  return {
    key: ROOT,
    x: 0,
    y: 0,
    width,
    height,
    top: gap,
    columns,
    gap,
    columnStep: columnStepOf(width, columns, gap),
    rowStep,
    rtl,
  };
}

/** A group's rows share what its header leaves, so they are a little taller than those outside. */
export function innerArea(group: Widget, outer: Area, headerRows: number): Area {
  const box = boxOf(group, outer);
  const rowStep = (box.height - GROUP_HEADER) / Math.max(group.height - headerRows, 1);
  return {
    ...outer,
    ...box,
    key: group.key,
    top: GROUP_HEADER,
    columnStep: columnStepOf(box.width, outer.columns, outer.gap),
    rowStep,
  };
}

/** The area of the grid with that key. */
export function areaOf(tree: Tree, key: string, root: Area): Area {
  return withAncestors(tree, key).reduceRight((outer, group) => {
    // A gesture's preview has newer places than `byKey`.
    const placed = tree.grids.get(group.parentKey)?.find((widget) => widget.key === group.key);
    return innerArea(placed ?? group, outer, tree.spec.headerRows);
  }, root);
}

/** Cells as pixels from the canvas's top and inline start. */
export function boxOf(rect: Rect, { x, y, top, gap, columnStep, rowStep }: Area): Rect {
  return {
    x: x + gap + rect.x * columnStep,
    y: y + top + rect.y * rowStep,
    width: rect.width * columnStep - gap,
    height: rect.height * rowStep - gap,
  };
}

/** The cell whose corner is nearest to those pixels. */
export function cellAt(
  point: { readonly x: number; readonly y: number },
  area: Area,
): { x: number; y: number } {
  return {
    x: Math.round((point.x - area.x - area.gap) / area.columnStep),
    y: Math.round((point.y - area.y - area.top) / area.rowStep),
  };
}

/** The innermost open group under a point, below its header, and not the one with the key `except`. */
export function areaAt(
  tree: Tree,
  point: { readonly x: number; readonly y: number },
  area: Area,
  except: string,
): Area {
  const group =
    tree.grids.size > 1 &&
    tree.grids.get(area.key)?.find((widget) => {
      if (!widget.group || widget.collapsed || widget.key === except) return false;
      const { x, y, width, height } = boxOf(widget, area);
      return point.x >= x && point.x <= x + width && point.y >= y + GROUP_HEADER && point.y <= y + height;
    });
  return group ? areaAt(tree, point, innerArea(group, area, tree.spec.headerRows), except) : area;
}

function columnStepOf(width: number, columns: number, gap: number): number {
  return Math.max((width - gap) / columns, gap + 1);
}
