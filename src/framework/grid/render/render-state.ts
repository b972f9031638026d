import { Widget } from '../../resolve/resolve-widget';
import { Grids, Tree } from '../../resolve/tree';
import { Area } from './metrics';
import { Scene } from './scene';

/** How far beyond the visible area a widget counts as near, as a part of its height. */
const OVERSCAN = 0.2;

/** What makes widgets exist besides the scroll position. */
export interface WidgetsToKeep {
  readonly focused: string | undefined;
  readonly fullScreen: string | undefined;
  readonly landing: Widget | undefined;
  readonly maximized: string | undefined;
  /** Whether every widget counts as near. */
  readonly everything: boolean;
}

/** All that the DOM is made from, in values that `===` can compare. Pixels are the layout's. */
export interface RenderState extends WidgetsToKeep {
  readonly grids: Grids;
  readonly root: Area;
  readonly from: number;
  readonly to: number;
  readonly shift: number;
}

export function renderStateOf(
  { grids }: Tree,
  root: Area,
  { top, shift }: { readonly top: number; readonly shift: number },
  attention: WidgetsToKeep,
): RenderState {
  const { rowStep, height, gap } = root;
  const reach = attention.everything ? Infinity : height * OVERSCAN;
  // In whole rows, so that scrolling within a row paints nothing. Half a pixel keeps rounding out of it.
  const from = attention.maximized ? top : Math.floor((top - reach) / rowStep) * rowStep + gap + 0.5;
  const to = Math.ceil((top + height + reach - gap) / rowStep) * rowStep + gap - 0.5;
  return { ...attention, grids, root, from, to, shift };
}

export function sameRenderState(a: RenderState, b: RenderState): boolean {
  return (Object.keys(a) as (keyof RenderState)[]).every((key) => a[key] === b[key]);
}

/** Widgets glide only to new cells, never because the cells' pixels have changed. */
export function canGlide(before: RenderState | undefined, next: RenderState): boolean {
  return next.root === before?.root && next.shift === before.shift && !before.maximized && !next.maximized;
}

/** The picture in the canvas's pixels. */
export function sceneOf(
  { root, from, to, shift, landing, focused, fullScreen, maximized }: RenderState,
  tree: Tree,
): Scene {
  const { gap, width, height } = root;
  const box = { x: gap, y: from - shift + gap, width: width - 2 * gap, height: height - 2 * gap };
  return {
    tree,
    root: shift ? { ...root, top: gap - shift } : root,
    from: from - shift,
    to: to - shift,
    landing,
    focused,
    fullScreen,
    maximized: maximized ? { key: maximized, box } : undefined,
  };
}
