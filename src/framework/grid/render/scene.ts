import { Rect } from '../../geometry/rect';
import { Widget } from '../../resolve/resolve-widget';
import { gridOf, Tree, withAncestors } from '../../resolve/tree';
import { Area, boxOf, innerArea } from './metrics';

/** All that decides which widgets exist and where. Pixels are the canvas's. */
export interface Scene {
  readonly tree: Tree;
  readonly root: Area;
  /** The pixels that count as near. */
  readonly from: number;
  readonly to: number;
  /** The held widget as it would land. It stays near wherever it is. */
  readonly landing: Widget | undefined;
  /** The widget that has focus. Its neighbours exist, so that Tab finds them. */
  readonly focused: string | undefined;
  /** The widget that has the full screen element. It stays near wherever it is. */
  readonly fullScreen: string | undefined;
  readonly maximized: { readonly key: string; readonly box: Rect } | undefined;
}

export interface TilePlacement {
  readonly widget: Widget;
  readonly area: Area;
  readonly box: Rect;
  readonly isNearViewport: boolean;
  /** While a widget is maximised: whether this is it, a group around it, or any other. */
  readonly layer: 'front' | 'around' | 'behind' | undefined;
}

/** The widgets that exist already or are needed now, in the order of the DOM: each group before its children. */
export function placementsOf(scene: Scene, exists: (key: string) => boolean): TilePlacement[] {
  const { tree, landing, maximized } = scene;
  const keysAround = (key: string | undefined): Set<string> =>
    new Set(withAncestors(tree, key).map((widget) => widget.key));
  const pinned = landing ? keysAround(landing.parentKey).add(landing.key) : keysAround(maximized?.key);
  keysAround(scene.fullScreen).forEach((key) => pinned.add(key));
  const focused = keysAround(maximized || landing ? undefined : scene.focused);
  const isEager = (widget: Widget): boolean =>
    !!widget.definition.eager ||
    (widget.group && !widget.collapsed && gridOf(tree, widget.key).some(isEager));

  const placements: TilePlacement[] = [];
  const visit = (area: Area): void => {
    const widgets = gridOf(tree, area.key);
    const [first, last] = [scene.from, scene.to].map((pixel) => (pixel - area.y - area.top) / area.rowStep);
    const isNear = ({ y, height }: Rect): boolean => !maximized && y < last && y + height > first;
    for (let index = 0; index < widgets.length; index++) {
      const widget = widgets[index];
      const { key } = widget;
      const created = exists(key);
      // One that a gesture pushes away stays near, since it may come back with the next step.
      const isNearViewport =
        isNear(widget) || pinned.has(key) || (created && !!landing && isNear(tree.byKey.get(key) ?? widget));
      const isNextTabStop =
        focused.size > 0 &&
        [widgets[index - 1], widgets[index + 1]].some((other) => (other ? focused.has(other.key) : area.key));
      if (!isNearViewport && !created && !isNextTabStop && !isEager(widget)) continue;
      const layer = maximized && (key === maximized.key ? 'front' : pinned.has(key) ? 'around' : 'behind');
      placements.push({
        widget,
        area,
        isNearViewport,
        layer,
        box: key === maximized?.key ? maximized.box : boxOf(widget, area),
      });
      if (widget.group && !widget.collapsed) visit(innerArea(widget, area, tree.spec.headerRows));
    }
  };
  visit(scene.root);
  return placements;
}
