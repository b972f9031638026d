import { Rect } from '../../geometry/rect';
import { Widget } from '../../resolve/resolve-widget';
import { gridOf, ROOT, Tree, withAncestors } from '../../resolve/tree';
import { Area, boxOf, innerArea } from './metrics';

/** Everything that decides which widgets have tiles, and where the tiles are. Its pixels are those of the canvas. */
export interface Scene {
  readonly tree: Tree;
  readonly root: Area;
  /** A widget is near the viewport if it overlaps the band between these two pixels. */
  readonly nearTop: number;
  readonly nearBottom: number;
  /** The dragged widget at the place where it would land. It counts as near the viewport wherever it is. */
  readonly previewWidget: Widget | undefined;
  /** The key of the widget that has focus. Its neighbours get tiles, so that Tab finds them. */
  readonly focused: string | undefined;
  /** The key of the widget that contains the full screen element. It counts as near the viewport wherever it is. */
  readonly fullScreen: string | undefined;
  readonly maximized: { readonly key: string; readonly box: Rect } | undefined;
}

/** Where and how the tile of one widget is shown. */
export interface TilePlacement {
  readonly widget: Widget;
  /** The area of the grid that the widget is in. */
  readonly area: Area;
  /** The widget's pixels on the canvas. */
  readonly box: Rect;
  readonly isNearViewport: boolean;
  /** While a widget is maximised, it is `front`, the groups that contain it are `around`, and the rest are `behind`. */
  readonly layer: 'front' | 'around' | 'behind' | undefined;
}

/** The state of one call of `placementsOf`. */
interface Traversal {
  readonly scene: Scene;
  readonly hasTile: (key: string) => boolean;
  /** The widgets that count as near the viewport wherever they are. */
  readonly pinnedKeys: ReadonlySet<string>;
  /** The widget that has focus, and the groups around it. */
  readonly focusedKeys: ReadonlySet<string>;
  /** The result so far. */
  readonly placements: TilePlacement[];
}

/**
 * The placements of the widgets that already have a tile or need one now. They are in DOM order, with each group before
 * its children.
 */
export function placementsOf(scene: Scene, hasTile: (key: string) => boolean): TilePlacement[] {
  const { tree, previewWidget, maximized } = scene;
  const focusedKeys = keysWithAncestors(tree, maximized || previewWidget ? undefined : scene.focused);
  const placements: TilePlacement[] = [];
  addPlacements({ scene, hasTile, pinnedKeys: pinnedKeysOf(scene), focusedKeys, placements }, scene.root);
  return placements;
}

/** Adds the placements of one grid, and of the open groups in it that have tiles. */
function addPlacements(traversal: Traversal, area: Area): void {
  const { scene, hasTile, pinnedKeys, focusedKeys, placements } = traversal;
  const { tree, previewWidget, maximized } = scene;
  const widgets = gridOf(tree, area.key);
  const topRow = rowAt(scene.nearTop, area);
  const bottomRow = rowAt(scene.nearBottom, area);
  const isInNearRows = ({ y, height }: Rect): boolean => !maximized && y < bottomRow && y + height > topRow;
  for (let index = 0; index < widgets.length; index++) {
    const widget = widgets[index];
    const { key } = widget;
    const isCreated = hasTile(key);
    // During a gesture, the place in the store counts too: a widget that is pushed away may return with the next step.
    const wasNearBeforeGesture = isCreated && !!previewWidget && isInNearRows(tree.byKey.get(key) ?? widget);
    const isNearViewport = isInNearRows(widget) || pinnedKeys.has(key) || wasNearBeforeGesture;
    const needsTile =
      isNearViewport || isCreated || isNextTabStop(widgets, index, focusedKeys) || isEager(tree, widget);
    if (!needsTile) continue;
    const box = key === maximized?.key ? maximized.box : boxOf(widget, area);
    placements.push({ widget, area, box, isNearViewport, layer: maximizedLayerOf(key, traversal) });
    if (isOpenGroup(widget)) addPlacements(traversal, innerArea(widget, area, tree.spec.headerRows));
  }
}

/** The keys of the dragged or maximised widget, of the widget in full screen, and of the groups around them. */
function pinnedKeysOf({ tree, previewWidget, maximized, fullScreen }: Scene): Set<string> {
  // The dragged widget may be over another group than the group that `tree.byKey` gives for it.
  const keys = previewWidget
    ? keysWithAncestors(tree, previewWidget.parentKey).add(previewWidget.key)
    : keysWithAncestors(tree, maximized?.key);
  for (const { key } of withAncestors(tree, fullScreen)) keys.add(key);
  return keys;
}

function keysWithAncestors(tree: Tree, key: string | undefined): Set<string> {
  return new Set(withAncestors(tree, key).map((widget) => widget.key));
}

/** The row at a pixel of the canvas. It need not be a whole number. */
function rowAt(pixel: number, area: Area): number {
  return (pixel - area.y - area.paddingTop) / area.rowStep;
}

/**
 * Whether Tab or Shift+Tab may go to the widget at `index` next. That holds for the neighbours of the focused widget, and
 * for the first and last child of a group, by which focus enters the group.
 */
function isNextTabStop(
  siblings: readonly Widget[],
  index: number,
  focusedKeys: ReadonlySet<string>,
): boolean {
  if (!focusedKeys.size) return false;
  const isFirst = index === 0;
  const isLast = index === siblings.length - 1;
  if ((isFirst || isLast) && siblings[index].parentKey !== ROOT) return true;
  const followsFocus = !isFirst && focusedKeys.has(siblings[index - 1].key);
  const precedesFocus = !isLast && focusedKeys.has(siblings[index + 1].key);
  return followsFocus || precedesFocus;
}

/** Whether the widget is `eager`, or is an open group that contains an `eager` widget. */
function isEager(tree: Tree, widget: Widget): boolean {
  if (widget.definition.eager) return true;
  if (!isOpenGroup(widget)) return false;
  for (const child of gridOf(tree, widget.key)) {
    if (isEager(tree, child)) return true;
  }
  return false;
}

function isOpenGroup(widget: Widget): boolean {
  return widget.group && !widget.collapsed;
}

function maximizedLayerOf(key: string, { scene, pinnedKeys }: Traversal): TilePlacement['layer'] {
  if (!scene.maximized) return undefined;
  if (key === scene.maximized.key) return 'front';
  return pinnedKeys.has(key) ? 'around' : 'behind';
}
