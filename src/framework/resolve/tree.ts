import { sortAndCompact } from '../geometry/compact';
import { move } from '../geometry/move';
import { pushApart } from '../geometry/push';
import { GridSpec, rowCount } from '../geometry/rect';
import { Widget } from './resolve-widget';

/** The `parentKey` of a widget that is in no group. */
export const ROOT = '';

/** The drawn widgets of each grid at their places, in visual order: by the group's key, or `ROOT`. */
export type Grids = ReadonlyMap<string, readonly Widget[]>;

export interface TreeSpec extends GridSpec {
  /** How many rows a group takes beyond those of its children. */
  readonly headerRows: number;
}

export interface Tree {
  readonly grids: Grids;
  /** Drawn and hidden ones, at every depth. */
  readonly byKey: ReadonlyMap<string, Widget>;
  readonly spec: TreeSpec;
}

export function gridOf({ grids }: Pick<Tree, 'grids'>, key: string): readonly Widget[] {
  return grids.get(key) ?? [];
}

/** Lists the drawn widgets in visual order, each group before its children, and then the hidden ones. */
export function treeOf(grids: Grids, hidden: readonly Widget[], spec: TreeSpec): Tree {
  const byKey = new Map<string, Widget>();
  const list = (widget: Widget): void => {
    byKey.set(widget.key, widget);
    if (widget.group) grids.get(widget.key)?.forEach(list);
  };
  grids.get(ROOT)?.forEach(list);
  hidden.forEach(list);
  return { grids, byKey, spec };
}

/** The widget with that key and the groups around it, from the inside out. Empty for `ROOT`. */
export function withAncestors({ byKey }: Pick<Tree, 'byKey'>, key: string | undefined): Widget[] {
  const line: Widget[] = [];
  for (let widget = byKey.get(key ?? ROOT); widget; widget = byKey.get(widget.parentKey)) line.push(widget);
  return line;
}

/** Whether it is drawn, in groups that are all drawn and open. */
export function isShown(tree: Tree, key: string | undefined): boolean {
  const line = withAncestors(tree, key);
  return line.length > 0 && line.every((widget, depth) => widget.draw && !(depth && widget.collapsed));
}

/** The widgets with all that is inside them, each group before its children. */
export function withDescendants(tree: Tree, widgets: readonly Widget[]): Widget[] {
  const found = new Set(widgets);
  const nested = widgets.some((widget) => widget.group)
    ? [...tree.byKey.values()].filter((widget) => widget.parentKey)
    : [];
  for (const parent of found) {
    if (parent.group) nested.forEach((child) => child.parentKey === parent.key && found.add(child));
  }
  return [...found];
}

/** The grids after widgets of one grid went to those targets, all in the same grid. The groups around them grow. */
export function moveIn(tree: Tree, targets: readonly Widget[]): Grids {
  if (!targets.length) return tree.grids;
  const { spec } = tree;
  const grids = new Map(tree.grids);
  const [{ key, parentKey }] = targets;
  const from = tree.byKey.get(key)?.parentKey ?? parentKey;
  if (from !== parentKey)
    grids.set(
      from,
      sortAndCompact(
        gridOf(tree, from).filter((widget) => widget.key !== key),
        spec,
      ),
    );
  grids.set(parentKey, move(gridOf(tree, parentKey), targets, spec));

  for (const group of withAncestors(tree, parentKey)) {
    const height = rowCount(gridOf({ grids }, group.key)) + spec.headerRows;
    if (height <= group.height || group.collapsed) break;
    const siblings = gridOf({ grids }, group.parentKey).map((widget) =>
      widget.key === group.key ? { ...widget, height } : widget,
    );
    grids.set(group.parentKey, pushApart(siblings, spec));
  }
  return grids;
}
