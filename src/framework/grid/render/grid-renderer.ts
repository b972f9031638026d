import { inject, Injectable } from '@angular/core';
import { rowCount } from '../../geometry/rect';
import { Widget } from '../../resolve/resolve-widget';
import { gridOf, Grids, isShown, ROOT, Tree } from '../../resolve/tree';
import { ActiveView } from '../../state/active-view';
import { DashboardConfig } from '../../state/dashboard-config';
import { Interaction } from '../../state/interaction';
import type { DragSession } from '../gestures/drag-session';
import { Area, areaOf, boxOf } from './metrics';
import {
  canAnimate,
  RenderState,
  renderStateOf,
  sameRenderState,
  sceneOf,
  WidgetsToKeep,
} from './render-state';
import { placementsOf, Scene } from './scene';
import { Tile } from './tile';
import { TileScheduler } from './tile-scheduler';
import { ShowOptions, Tiles } from './tiles';
import { Viewport } from './viewport';

/** The elements of the grid's template that the renderer draws on. */
export interface Surface {
  readonly canvas: HTMLElement;
  readonly lines: HTMLElement;
  readonly placeholder: HTMLElement;
}

/** How a tool or an extension takes part in each render of the grid. */
export interface RenderHook {
  /** Called while the tiles of a layout that is being left still exist. */
  onLeave?(): void;
  /** Called before anything is measured. */
  beforeRender?(): void;
  /** Returns the scroll position at which this layout is to be drawn, or `undefined` to keep the present one. */
  scrollTopFor?(tree: Tree, root: Area): number | undefined;
  /** Called with what is about to show, once the scroll position is final. */
  beforeShow?(tree: Tree, root: Area): void;
  /** Called when the tiles have been placed for a new scene. */
  afterShow?(surface: Surface, scene: Scene): void;
  /** Called after a render that may have created or destroyed tiles. */
  afterRender?(): void;
}

/**
 * Brings the grid's DOM in line with the active layout, the drag in progress and the scroll position. It remembers the
 * state that it last drew, and does nothing if that has not changed.
 */
@Injectable()
export class GridRenderer {
  readonly #config = inject(DashboardConfig);
  readonly #active = inject(ActiveView);
  readonly #interaction = inject(Interaction);
  readonly #viewport = inject(Viewport);
  readonly #tiles = inject(Tiles);
  readonly #scheduler = inject(TileScheduler);
  readonly #reducedMotion =
    typeof matchMedia === 'function' ? matchMedia('(prefers-reduced-motion: reduce)') : undefined;
  #lastState: RenderState | undefined;
  /** The grids whose visual order the DOM has now. */
  #orderedGrids: Grids | undefined;
  /** The area for which the canvas was last configured. */
  #root: Area | undefined;
  /** The canvas's height in rows. */
  #rows = 0;
  #isRendering = false;
  /** The grid sets this before the first render, and removes it when it is destroyed. */
  surface: Surface | undefined;
  /** The tools set this when they have loaded. Before that, nothing can be dragged. */
  dragSession: DragSession | undefined;
  readonly hooks: RenderHook[] = [];

  /** The key of the widget that has focus. */
  focused: string | undefined;
  /** The key of the widget that has the full screen element. */
  fullScreen: string | undefined;

  /**
   * @param animate Whether widgets animate to their new places.
   * @param rendering Whether this is called from a render hook of Angular, so that the widgets' own hooks will follow.
   */
  render({ animate = true, rendering = false } = {}): void {
    if (this.#isRendering || !this.surface) return;
    this.#isRendering = true;
    try {
      const before = this.#lastState;
      const startTime = Date.now();
      const revealed = this.#draw(this.surface, animate && !this.#reducedMotion?.matches);
      const hasUpdatedTiles = this.#updateTiles(rendering, startTime);
      if (this.#lastState !== before || hasUpdatedTiles || this.#active.mode().showsAllWidgets) {
        for (const hook of this.hooks) hook.afterRender?.();
      }
      if (revealed) this.#focus(revealed);
    } finally {
      this.#isRendering = false;
    }
  }

  /** Whether no widget waits until it is near the viewport. */
  #showsAllWidgets(): boolean {
    return this.#active.mode().showsAllWidgets || !this.#config.options().virtualize;
  }

  /** Lets the tiles create and check their content. Returns whether any tile had something to do. */
  #updateTiles(rendering: boolean, startTime: number): boolean {
    const viewport = this.#viewport;
    const root = this.#root;
    const top = viewport.top - viewport.shift;
    return this.#scheduler.update({
      rendering,
      startTime: startTime,
      ignoresBudget: !viewport.measurable || this.#showsAllWidgets(),
      isInSight: ({ box }) => !box || !root || (box.y < top + root.height && box.y + box.height > top),
    });
  }

  /** Places the tiles. If a widget was to be revealed, this scrolls to it and returns its tile. */
  #draw(surface: Surface, animate: boolean): Tile | undefined {
    const session = this.#active.session();
    const segment = this.#active.ready() ? this.#active.segment() : undefined;
    if (this.#tiles.isStale(session, segment)) this.#leaveLayout(surface);
    this.hooks.forEach((hook) => hook.beforeRender?.());
    const measured = session && segment !== undefined ? this.#viewport.area() : undefined;
    this.dragSession?.cancelIfObsolete();
    if (!session || segment === undefined || !measured) return undefined;
    const restored = this.#config.inputs.navigator.takeScroll?.();
    // A scroll position from the browser's history is right only if the widgets are as high as they were then.
    if (restored) session.setup.reportContentRows([...restored.contentRows, ...session.setup.contentRows()]);
    const tree = this.dragSession?.previewTree() ?? this.#active.layout();
    const root = this.#fitCanvas(surface, tree, measured);
    const tops = [restored?.top, ...this.hooks.map((hook) => hook.scrollTopFor?.(tree, root))];
    const top = tops.find((wanted) => wanted !== undefined);
    if (top !== undefined) this.#viewport.scrollTo(top);
    const revealed = this.#scrollToRevealed(segment, tree, root);
    this.hooks.forEach((hook) => hook.beforeShow?.(tree, root));
    // Widgets that keep their place on the screen while the grid scrolls under them must not animate.
    const mayAnimate = animate && top === undefined;
    const before = this.#lastState;
    const next = renderStateOf(tree, root, this.#viewport, this.#widgetsToKeep());
    if (!before || !sameRenderState(before, next)) {
      this.#lastState = next;
      this.#show(surface, sceneOf(next, tree), {
        session,
        segment,
        animate: mayAnimate && canAnimate(before, next),
      });
    }
    return revealed && this.#tiles.get(revealed.key);
  }

  /** Gives the canvas the layout's height. Returns the area anew, since a scrollbar may have come or gone. */
  #fitCanvas(surface: Surface, tree: Tree, root: Area): Area {
    const viewport = this.#viewport;
    const lastState = this.#lastState;
    const isDragging = !!this.dragSession?.previewWidget;
    const wasDragging = !!lastState?.previewWidget;
    const hasDropped = wasDragging && !isDragging;
    if (isDragging !== wasDragging) viewport.suppressScrollbar(isDragging);
    // During a drag the canvas grows only once its end is close. It never shrinks, or the scroll position would jump.
    const isEndClose = viewport.top + 2 * root.height > viewport.layoutHeight;
    const needsResize = isDragging ? isEndClose : hasDropped || tree.grids !== lastState?.grids;
    if (needsResize || root !== this.#root) {
      this.#rows = Math.max(rowCount(gridOf(tree, ROOT)), isDragging ? this.#rows : 0);
      const mayToggleScrollbar = viewport.setRows(surface.canvas, this.#rows, root) || hasDropped;
      if (mayToggleScrollbar && viewport.measure()) root = viewport.area() ?? root;
    }
    if (root !== this.#root) this.#configure(surface, root);
    return root;
  }

  #widgetsToKeep(): WidgetsToKeep {
    // A widget's pop-out never shows the other widgets.
    const ignoresMaximized = this.#active.mode().showsAllWidgets && this.#active.popOut() !== 'widget';
    return {
      focused: this.focused,
      fullScreen: this.fullScreen,
      previewWidget: this.dragSession?.previewWidget,
      maximized: ignoresMaximized ? undefined : this.#active.maximized()?.key,
      keepsAll: this.#showsAllWidgets(),
    };
  }

  #show(surface: Surface, scene: Scene, options: Pick<ShowOptions, 'session' | 'segment' | 'animate'>): void {
    const { tree, root, previewWidget } = scene;
    const placements = placementsOf(scene, (key) => !!this.#tiles.get(key));
    // A widget that is being dragged in has no tile yet. Only the placeholder shows where it would land.
    this.#tiles.show(
      this.dragSession?.isIncoming ? placements.filter(({ widget }) => widget !== previewWidget) : placements,
      {
        ...options,
        size: { width: root.width, height: Math.max(this.#viewport.layoutHeight, root.height) },
        isDragging: !!previewWidget,
        reorder: !previewWidget && tree.grids !== this.#orderedGrids,
      },
    );
    if (!previewWidget) this.#orderedGrids = tree.grids;
    this.hooks.forEach((hook) => hook.afterShow?.(surface, scene));
    this.#viewport.scroller.classList.toggle('ftui-maximized', !!scene.maximized);
  }

  #leaveLayout({ canvas }: Surface): void {
    this.dragSession?.cancel();
    this.hooks.forEach((hook) => hook.onLeave?.());
    this.#viewport.suppressScrollbar(false);
    if (this.#viewport.top > 0) this.#viewport.scrollTo(0);
    this.#tiles.clear();
    this.#lastState = undefined;
    this.#orderedGrids = undefined;
    this.focused = undefined;
    if (!this.#active.layout().widgets.length && this.#root) this.#viewport.setRows(canvas, 0, this.#root);
  }

  #configure({ lines, canvas }: Surface, root: Area): void {
    this.#root = root;
    this.#tiles.canvas.configure(root);
    canvas.classList.toggle('ftui-stack', root.columns === 1);
    canvas.classList.toggle('ftui-rtl', root.rtl);
    if (this.#viewport.measurable) canvas.style.setProperty('--_gap', `${root.gap}px`);
    lines.style.inset = `${root.gap / 2}px`;
    lines.style.backgroundSize = `${root.columnStep}px ${root.rowStep}px`;
  }

  #scrollToRevealed(segment: string, tree: Tree, root: Area): Widget | undefined {
    const request = this.#interaction.revealing();
    if (request?.layout !== segment || this.#active.maximized()) return undefined;
    this.#interaction.revealing.set(undefined);
    const widget = isShown(tree, request.key) ? tree.byKey.get(request.key) : undefined;
    if (widget) this.#viewport.scrollToShow(boxOf(widget, areaOf(tree, widget.parentKey, root)), root);
    return widget;
  }

  #focus({ frame }: Tile): void {
    if (!this.#viewport.measurable) return;
    frame.focus({ preventScroll: true });
    // The dashboard itself may be out of sight, so the page around it scrolls too.
    frame.firstElementChild?.scrollIntoView({ block: 'nearest', behavior: 'instant' });
  }
}
