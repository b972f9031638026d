import { inject, Injectable } from '@angular/core';
import { Rect, rowCount } from '../../geometry/rect';
import { Widget } from '../../resolve/resolve-widget';
import { gridOf, Grids, isShown, ROOT, Tree } from '../../resolve/tree';
import { ActiveView } from '../../state/active-view';
import { DashboardConfig } from '../../state/dashboard-config';
import { Interaction } from '../../state/interaction';
import { DragSession } from '../drag-session';
import { Area, areaOf, boxOf } from './metrics';
import {
  canGlide,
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

/** The grid's own elements. */
export interface Surface {
  readonly canvas: HTMLElement;
  readonly lines: HTMLElement;
  readonly placeholder: HTMLElement;
}

/** How a part that loads with the tools takes part in each paint. */
export interface RenderHook {
  /** Called while the tiles of a layout that is being left still exist. */
  onLeave?(): void;
  /** Called before anything is measured. */
  beforeRender?(): void;
  /** The scroll position at which this layout is to be drawn, if that is not the present one. */
  scrollTopFor?(tree: Tree, root: Area): number | undefined;
  /** Called with what is about to show, once the scroll position is final. */
  onScrolled?(tree: Tree, root: Area): void;
}

/** Brings the grid's DOM in line with the store, the gesture and the scroll position. With no change it does nothing. */
@Injectable()
export class GridRenderer {
  private readonly config = inject(DashboardConfig);
  private readonly active = inject(ActiveView);
  private readonly interaction = inject(Interaction);
  private readonly viewport = inject(Viewport);
  private readonly tiles = inject(Tiles);
  private readonly scheduler = inject(TileScheduler);
  private readonly dragSession = inject(DragSession);
  private readonly calm = typeof matchMedia === 'function' && matchMedia('(prefers-reduced-motion: reduce)');
  private painted: RenderState | undefined;
  private ordered: Grids | undefined;
  private root: Area | undefined;
  private rows = 0;
  private painting = false;
  /** Set by the grid: called after the set of tiles may have changed. */
  onRendered: () => void = () => undefined;
  surface: Surface | undefined;
  /** Set by the tools, when they have loaded. */
  hooks: readonly RenderHook[] = [];
  printing = false;
  /** The key of the widget that has focus. */
  focused: string | undefined;
  /** The key of the widget that has the full screen element. */
  fullScreen: string | undefined;

  /** With `rendering`, Angular's render hooks follow. */
  render({ glide = true, rendering = false } = {}): void {
    if (this.painting || !this.surface) return;
    this.painting = true;
    try {
      const [before, since] = [this.painted, Date.now()];
      const revealed = this.draw(this.surface, glide && !(this.calm && this.calm.matches));
      const hasBuilt = this.build(rendering, since);
      if (this.painted !== before || hasBuilt || this.interaction.printing()) this.onRendered();
      if (revealed) this.focus(revealed);
    } finally {
      this.painting = false;
    }
  }

  /** Returns whether any tile was due. */
  private build(rendering: boolean, since: number): boolean {
    const { viewport, root } = this;
    const top = viewport.top - viewport.shift;
    return this.scheduler.update({
      rendering,
      since,
      all:
        !viewport.measurable ||
        this.printing ||
        !!this.interaction.printing() ||
        !this.config.options().virtualize,
      isInSight: ({ shown }) =>
        !shown || !root || (shown.y < top + root.height && shown.y + shown.height > top),
    });
  }

  /** Returns the tile that was revealed, if one was asked for. */
  private draw(surface: Surface, glide: boolean): Tile | undefined {
    const session = this.active.session();
    const segment = this.active.ready() ? this.active.segment() : undefined;
    if (this.tiles.isStale(session, segment)) this.leaveLayout(surface);
    this.hooks.forEach((hook) => hook.beforeRender?.());
    const measured = session && segment !== undefined ? this.viewport.area() : undefined;
    this.dragSession.cancelIfObsolete();
    if (!session || segment === undefined || !measured) return undefined;
    const restored = this.config.inputs.navigator.takeScroll?.();
    // A position is right only among widgets that are as high as they were then.
    if (restored) session.setup.reportContentRows([...restored.contentRows, ...session.setup.contentRows()]);
    const tree = this.dragSession.tree();
    const root = this.fitCanvas(surface, tree, measured);
    const tops = [restored?.top, ...this.hooks.map((hook) => hook.scrollTopFor?.(tree, root))];
    const top = tops.find((wanted) => wanted !== undefined);
    if (top !== undefined) this.viewport.scrollTo(top);
    const revealed = this.scrollToRevealed(segment, tree, root);
    this.hooks.forEach((hook) => hook.onScrolled?.(tree, root));
    // Widgets that keep their place on the screen while the grid scrolls under them must not glide.
    glide &&= top === undefined;
    const [before, next] = [this.painted, renderStateOf(tree, root, this.viewport, this.attention())];
    if (!before || !sameRenderState(before, next)) {
      this.painted = next;
      this.show(surface, sceneOf(next, tree), { session, segment, glide: glide && canGlide(before, next) });
    }
    return revealed && this.tiles.get(revealed.key);
  }

  /** Gives the canvas the layout's height. Returns the area anew, since a scrollbar may have come or gone. */
  private fitCanvas(surface: Surface, tree: Tree, root: Area): Area {
    const { viewport, painted } = this;
    const [holding, held] = [!!this.dragSession.landing, !!painted?.landing];
    const ends = held && !holding;
    if (holding !== held) viewport.holdScrollbar(holding);
    // Under a gesture the canvas grows only once its end is close, and never shrinks, or the scroll position would jump.
    const resizes = holding
      ? viewport.top + 2 * root.height > viewport.length
      : ends || tree.grids !== painted?.grids;
    if (resizes || root !== this.root) {
      this.rows = Math.max(rowCount(gridOf(tree, ROOT)), holding ? this.rows : 0);
      if ((viewport.setRows(surface.canvas, this.rows, root) || ends) && viewport.measure())
        root = viewport.area() ?? root;
    }
    if (root !== this.root) this.configure(surface, root);
    return root;
  }

  private attention(): WidgetsToKeep {
    const printing = this.printing || !!this.interaction.printing();
    return {
      focused: this.focused,
      fullScreen: this.fullScreen,
      landing: this.dragSession.landing,
      // A widget's pop-out has nothing else to print.
      maximized: printing && this.active.popOut() !== 'widget' ? undefined : this.active.maximized()?.key,
      everything: printing || !this.config.options().virtualize,
    };
  }

  private show(
    surface: Surface,
    scene: Scene,
    showing: Pick<ShowOptions, 'session' | 'segment' | 'glide'>,
  ): void {
    const { tree, root, landing } = scene;
    const placements = placementsOf(scene, (key) => !!this.tiles.get(key));
    this.tiles.show(
      this.dragSession.isIncoming ? placements.filter(({ widget }) => widget !== landing) : placements,
      {
        ...showing,
        size: { width: root.width, height: Math.max(this.viewport.length, root.height) },
        holding: !!landing,
        reorder: !landing && tree.grids !== this.ordered,
      },
    );
    if (!landing) this.ordered = tree.grids;
    this.showPlaceholder(surface, landing && boxOf(landing, areaOf(tree, landing.parentKey, root)));
    this.viewport.scroller.classList.toggle('ftui-maximized', !!scene.maximized);
  }

  private leaveLayout({ canvas }: Surface): void {
    this.dragSession.cancel();
    this.hooks.forEach((hook) => hook.onLeave?.());
    this.viewport.holdScrollbar(false);
    if (this.viewport.top > 0) this.viewport.scrollTo(0);
    this.tiles.clear();
    this.painted = this.ordered = this.focused = undefined;
    if (!this.active.layout().widgets.length && this.root) this.viewport.setRows(canvas, 0, this.root);
  }

  private configure({ lines, canvas }: Surface, root: Area): void {
    this.root = root;
    this.tiles.canvas.configure(root);
    canvas.classList.toggle('ftui-stack', root.columns === 1);
    canvas.classList.toggle('ftui-rtl', root.rtl);
    if (this.viewport.measurable) canvas.style.setProperty('--_gap', `${root.gap}px`);
    lines.style.inset = `${root.gap / 2}px`;
    lines.style.backgroundSize = `${root.columnStep}px ${root.rowStep}px`;
  }

  private scrollToRevealed(segment: string, tree: Tree, root: Area): Widget | undefined {
    const request = this.interaction.revealing();
    if (request?.layout !== segment || this.active.maximized()) return undefined;
    this.interaction.revealing.set(undefined);
    const widget = isShown(tree, request.key) ? tree.byKey.get(request.key) : undefined;
    if (widget) this.viewport.scrollToShow(boxOf(widget, areaOf(tree, widget.parentKey, root)), root);
    return widget;
  }

  private focus({ frame }: Tile): void {
    if (!this.viewport.measurable) return;
    frame.focus({ preventScroll: true });
    // For the page around a dashboard that is itself out of sight.
    frame.firstElementChild?.scrollIntoView({ block: 'nearest', behavior: 'instant' });
  }

  private showPlaceholder({ placeholder, lines }: Surface, box: Rect | undefined): void {
    if (placeholder.hidden !== !box) {
      placeholder.hidden = !box;
      lines.classList.toggle('ftui-holding', !!box);
    }
    if (!box) return;
    const { style } = placeholder;
    style.transform = `translate(${this.root?.rtl ? -box.x : box.x}px, ${box.y}px)`;
    style.width = `${box.width}px`;
    style.height = `${box.height}px`;
  }
}
