import { Injectable, inject } from '@angular/core';
import { Rect, rowCount } from '../../geometry/rect';
import { Widget } from '../../resolve/resolve-widget';
import { Grids, ROOT, Tree, gridOf, isShown } from '../../resolve/tree';
import { ActiveView } from '../../state/active-view';
import { DashboardConfig } from '../../state/dashboard-config';
import { Interaction } from '../../state/interaction';
import { Hold } from '../hold';
import { Area, areaOf, boxOf } from './metrics';
import { placementsOf } from './scene';
import { Tile } from './tile';
import { Tiles } from './tiles';
import { Viewport } from './viewport';

/** How far beyond the visible area a widget counts as near, as a part of its height. */
const OVERSCAN = 0.2;

/** The grid's own elements. */
export interface Surface {
  readonly canvas: HTMLElement;
  readonly lines: HTMLElement;
  readonly placeholder: HTMLElement;
}

/** What the DOM was last made from. */
interface Painted {
  readonly grids: Grids;
  readonly root: Area;
  readonly from: number;
  readonly to: number;
  readonly shift: number;
  readonly focused: string | undefined;
  readonly landing: Widget | undefined;
  readonly maximized: string | undefined;
}

/** Brings the grid's DOM in line with the store, the gesture and the scroll position. With no change it does nothing. */
@Injectable()
export class Painter {
  private readonly config = inject(DashboardConfig);
  private readonly active = inject(ActiveView);
  private readonly interaction = inject(Interaction);
  private readonly viewport = inject(Viewport);
  private readonly tiles = inject(Tiles);
  private readonly hold = inject(Hold);
  private readonly calm = typeof matchMedia === 'function' && matchMedia('(prefers-reduced-motion: reduce)');
  private painted: Painted | undefined;
  private ordered: Grids | undefined;
  private root: Area | undefined;
  private rows = 0;
  private painting = false;
  /** Set by the grid: called after the set of cells may have changed. */
  onPainted: () => void = () => undefined;
  surface: Surface | undefined;
  printing = false;
  /** The key of the widget that has focus. */
  focused: string | undefined;

  paint({ glide = true } = {}): void {
    if (this.painting || !this.surface) return;
    this.painting = true;
    try {
      const before = this.painted;
      const revealed = this.draw(this.surface, glide && !(this.calm && this.calm.matches));
      this.tiles.updateDue();
      if (this.painted !== before) this.onPainted();
      if (revealed) this.focus(revealed);
    } finally {
      this.painting = false;
    }
  }

  /** Returns the cell that was revealed, if one was asked for. */
  private draw(surface: Surface, glide: boolean): Tile | undefined {
    const { viewport, hold, tiles } = this;
    const session = this.active.session();
    const segment = this.active.ready() ? this.active.segment() : undefined;
    if (tiles.isStale(session, segment)) this.leaveLayout(surface);
    let root = session && segment !== undefined ? viewport.area() : undefined;
    hold.cancelIfVoid();
    if (!session || segment === undefined || !root) return undefined;

    const tree = hold.tree();
    const { landing } = hold;
    const before = this.painted;
    const ends = !landing && !!before?.landing;
    if (!landing !== !before?.landing) viewport.holdScrollbar(!!landing);
    // Under a gesture the canvas grows only once its end is close, and never shrinks, or the scroll position would jump.
    const resizes = landing
      ? viewport.top + 2 * root.height > viewport.length
      : ends || tree.grids !== before?.grids;
    if (resizes || root !== this.root) {
      this.rows = Math.max(rowCount(gridOf(tree, ROOT)), landing ? this.rows : 0);
      if ((viewport.setRows(surface.canvas, this.rows, root) || ends) && viewport.measure())
        root = viewport.area() ?? root;
    }
    if (root !== this.root) this.configure(surface, root);
    const revealing = this.scrollToRevealed(segment, tree, root);

    const maximized = this.printing ? undefined : this.active.maximized()?.key;
    const reach = this.printing || !this.config.options().virtualize ? Infinity : root.height * OVERSCAN;
    const { top, shift } = viewport;
    const { rowStep, width, height, gap } = root;
    // In whole rows, so that scrolling within a row paints nothing. Half a pixel keeps rounding out of it.
    const from = maximized ? top : Math.floor((top - reach) / rowStep) * rowStep + gap + 0.5;
    const to = Math.ceil((top + height + reach - gap) / rowStep) * rowStep + gap - 0.5;
    const next: Painted = {
      grids: tree.grids,
      root,
      from,
      to,
      shift,
      focused: this.focused,
      landing,
      maximized,
    };
    if (!before || (Object.keys(next) as (keyof Painted)[]).some((key) => next[key] !== before[key])) {
      this.painted = next;
      const onCanvas = shift ? { ...root, top: gap - shift } : root;
      const full = { x: gap, y: top - shift + gap, width: width - 2 * gap, height: height - 2 * gap };
      const scene = {
        ...next,
        tree,
        root: onCanvas,
        from: from - shift,
        to: to - shift,
        maximized: maximized ? { key: maximized, box: full } : undefined,
      };
      const placements = placementsOf(scene, (key) => !!tiles.get(key));
      tiles.show(hold.isIncoming ? placements.filter(({ widget }) => widget !== landing) : placements, {
        session,
        segment,
        size: { width, height: Math.max(viewport.length, height) },
        holding: !!landing,
        reorder: !landing && tree.grids !== this.ordered,
        glide: glide && root === before?.root && shift === before.shift && !before.maximized && !maximized,
      });
      if (!landing) this.ordered = tree.grids;
      this.showPlaceholder(surface, landing && boxOf(landing, areaOf(tree, landing.parentKey, onCanvas)));
      if (!maximized !== !before?.maximized || !before)
        viewport.scroller.classList.toggle('ftui-maximized', !!maximized);
    }
    return revealing && tiles.get(revealing.key);
  }

  private leaveLayout({ canvas }: Surface): void {
    this.hold.cancel();
    this.viewport.holdScrollbar(false);
    if (this.viewport.top) this.viewport.scrollTo(0);
    this.tiles.clear();
    this.painted = this.ordered = this.focused = undefined;
    if (!this.active.layout().widgets.length && this.root) this.viewport.setRows(canvas, 0, this.root);
  }

  private configure({ lines, canvas }: Surface, root: Area): void {
    this.root = root;
    this.tiles.canvas.configure(root);
    canvas.classList.toggle('ftui-stack', root.columns === 1);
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
