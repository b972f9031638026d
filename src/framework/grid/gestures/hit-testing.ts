import { Widget } from '../../resolve/resolve-widget';
import { Tree } from '../../resolve/tree';
import { Area, boxOf, GROUP_HEADER, innerArea, Point } from '../render/metrics';

/** The column and row of the cell whose corner is nearest to `point`. */
export function cellAt(point: Point, area: Area): { x: number; y: number } {
  return {
    x: Math.round((point.x - area.x - area.gap) / area.columnStep),
    y: Math.round((point.y - area.y - area.paddingTop) / area.rowStep),
  };
}

/**
 * The area of the innermost open group whose body is under `point`, or `area` itself if there is no such group. The group
 * with `ignoredKey` is skipped, so that a dragged group cannot be dropped into itself.
 */
export function areaAt(tree: Tree, point: Point, area: Area, ignoredKey: string): Area {
  const hasGroups = tree.grids.size > 1;
  if (!hasGroups) return area;
  const group = tree.grids
    .get(area.key)
    ?.find((widget) => widget.key !== ignoredKey && isInGroupBody(point, widget, area));
  if (!group) return area;
  return areaAt(tree, point, innerArea(group, area, tree.spec.headerRows), ignoredKey);
}

/** Whether `widget` is an open group, and `point` is inside it and below its header. */
function isInGroupBody(point: Point, widget: Widget, area: Area): boolean {
  if (!widget.group || widget.collapsed) return false;
  const { x, y, width, height } = boxOf(widget, area);
  return point.x >= x && point.x <= x + width && point.y >= y + GROUP_HEADER && point.y <= y + height;
}
