import { sortAndCompact } from '../geometry/compact';
import { move } from '../geometry/move';
import { pushApart } from '../geometry/push';
import { GridSpec, rowCount } from '../geometry/rect';
import { Widget } from './resolve-widget';

/** The `parentKey` of a widget that is in no group. */
export const ROOT = '';

/** The drawn widgets of each grid, at their places and in visual order. A grid's key is its group's key, or `ROOT`. */
export type Grids = ReadonlyMap<string, readonly Widget[]>;

export interface TreeSpec extends GridSpec {
  /** How many rows a group takes beyond those of its children. */
  readonly headerRows: number;
}

/** The placed widgets of one layout: the grid at the top level, and a grid inside each group. */
export interface Tree {
  readonly grids: Grids;
  /** All widgets at every depth, both drawn and hidden. */
  readonly byKey: ReadonlyMap<string, Widget>;
  readonly spec: TreeSpec;
}

export function gridOf({ grids }: Pick<Tree, 'grids'>, key: string): readonly Widget[] {
  return grids.get(key) ?? [];
}

/**
 * Builds a tree. Its `byKey` lists the drawn widgets in visual order, each group before its children, and then the
 * hidden widgets.
 */
export function treeOf(grids: Grids, hidden: readonly Widget[], spec: TreeSpec): Tree {
  const byKey = new Map<string, Widget>();
  const addWithChildren = (widget: Widget): void => {
    byKey.set(widget.key, widget);
    if (widget.group) grids.get(widget.key)?.forEach(addWithChildren);
  };
  grids.get(ROOT)?.forEach(addWithChildren);
  hidden.forEach(addWithChildren);
  return { grids, byKey, spec };
}

/** The widget with that key and the groups around it, from the inside out. The list is empty for `ROOT`. */
export function withAncestors({ byKey }: Pick<Tree, 'byKey'>, key: string | undefined): Widget[] {
  const chain: Widget[] = [];
  let widget = byKey.get(key ?? ROOT);
  while (widget) {
    chain.push(widget);
    widget = byKey.get(widget.parentKey);
  }
  return chain;
}

/** Whether the widget is drawn, and every group around it is drawn and not collapsed. */
export function isShown(tree: Tree, key: string | undefined): boolean {
  const chain = withAncestors(tree, key);
  // The first is the widget itself, which shows even if it is collapsed.
  return (
    chain.length > 0 && chain.every((widget, index) => widget.draw && (index === 0 || !widget.collapsed))
  );
}

/** The widgets and everything inside them, each group before its children. */
export function withDescendants(tree: Tree, widgets: readonly Widget[]): Widget[] {
  const found = new Set(widgets);
  const nested = widgets.some((widget) => widget.group)
    ? [...tree.byKey.values()].filter((widget) => widget.parentKey)
    : [];
  // The loop also visits the children that it adds to the set.
  for (const parent of found) {
    if (!parent.group) continue;
    for (const child of nested) {
      if (child.parentKey === parent.key) found.add(child);
    }
  }
  return [...found];
}

/**
 * Returns the tree's grids after a move or resize, as the user is to see them. Each target is a widget at its requested
 * place, and all targets have the same `parentKey`. Only a single target can come from another grid.
 */
export function moveIn(tree: Tree, targets: readonly Widget[]): Grids {
  if (!targets.length) return tree.grids;
  const { spec } = tree;
  const grids = new Map(tree.grids);
  const { key, parentKey } = targets[0];
  const formerParentKey = tree.byKey.get(key)?.parentKey ?? parentKey;
  if (formerParentKey !== parentKey) {
    const remaining = gridOf(tree, formerParentKey).filter((widget) => widget.key !== key);
    grids.set(formerParentKey, sortAndCompact(remaining, spec));
  }
  grids.set(parentKey, move(gridOf(tree, parentKey), targets, spec));
  growGroups(withAncestors(tree, parentKey), grids, spec);
  return grids;
}

/** Makes each of the nested `groups`, from the inside out, as tall as its children need. It writes to `grids`. */
function growGroups(groups: readonly Widget[], grids: Map<string, readonly Widget[]>, spec: TreeSpec): void {
  for (const group of groups) {
    const height = rowCount(gridOf({ grids }, group.key)) + spec.headerRows;
    if (height <= group.height || group.collapsed) return;
    const siblings = gridOf({ grids }, group.parentKey).map((widget) =>
      widget.key === group.key ? { ...widget, height } : widget,
    );
    grids.set(group.parentKey, pushApart(siblings, spec));
  }
}
