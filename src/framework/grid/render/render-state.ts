import { Widget } from '../../resolve/resolve-widget';
import { Grids, Tree } from '../../resolve/tree';
import { Area } from './metrics';
import { Scene } from './scene';

/** How far beyond the visible area a widget still counts as near the viewport, as a share of the visible height. */
const OVERSCAN = 0.2;

/** What decides, besides the scroll position, which widgets have tiles. The strings are widget keys. */
export interface WidgetsToKeep {
  readonly focused: string | undefined;
  readonly fullScreen: string | undefined;
  /** The dragged widget at the place where it would land. */
  readonly previewWidget: Widget | undefined;
  readonly maximized: string | undefined;
  /** Whether every widget counts as near the viewport. */
  readonly keepsAll: boolean;
}

/**
 * Everything that the grid's DOM is made from, as values that `===` can compare. `GridRenderer` skips a render whose state
 * equals the previous state. Its pixels are those of the layout.
 */
export interface RenderState extends WidgetsToKeep {
  readonly grids: Grids;
  readonly root: Area;
  /** A widget is near the viewport if it overlaps the band between these two pixels. */
  readonly nearTop: number;
  readonly nearBottom: number;
  /** See `Viewport.shift`. */
  readonly shift: number;
}

export function renderStateOf(
  { grids }: Tree,
  root: Area,
  { top, shift }: { readonly top: number; readonly shift: number },
  widgetsToKeep: WidgetsToKeep,
): RenderState {
  const { rowStep, height, gap } = root;
  const overscan = widgetsToKeep.keepsAll ? Infinity : height * OVERSCAN;
  // The band is rounded to whole rows, so that scrolling within a row renders nothing.
  const topRow = Math.floor((top - overscan) / rowStep);
  const bottomRow = Math.ceil((top + height + overscan - gap) / rowStep);
  // The half pixels keep rounding errors from adding a row. A maximised widget needs the exact top, to be placed there.
  const nearTop = widgetsToKeep.maximized ? top : topRow * rowStep + gap + 0.5;
  const nearBottom = bottomRow * rowStep + gap - 0.5;
  return { ...widgetsToKeep, grids, root, nearTop, nearBottom, shift };
}

export function sameRenderState(a: RenderState, b: RenderState): boolean {
  return (Object.keys(a) as (keyof RenderState)[]).every((key) => a[key] === b[key]);
}

/** Whether moves may be animated. Widgets are animated only to new cells, never because the cells' pixels have changed. */
export function canAnimate(before: RenderState | undefined, next: RenderState): boolean {
  return next.root === before?.root && next.shift === before.shift && !before.maximized && !next.maximized;
}

/** Converts a render state from the layout's pixels to the canvas's pixels. */
export function sceneOf(state: RenderState, tree: Tree): Scene {
  const { root, shift, previewWidget, focused, fullScreen, maximized } = state;
  const { gap, width, height } = root;
  const nearTop = state.nearTop - shift;
  const maximizedBox = { x: gap, y: nearTop + gap, width: width - 2 * gap, height: height - 2 * gap };
  return {
    tree,
    root: shift ? { ...root, paddingTop: gap - shift } : root,
    nearTop,
    nearBottom: state.nearBottom - shift,
    previewWidget,
    focused,
    fullScreen,
    maximized: maximized ? { key: maximized, box: maximizedBox } : undefined,
  };
}
