import { inject, Injectable } from '@angular/core';
import { Rect, rectOf, rowCount } from '../layout/rect';
import { Widget } from '../model/overlay-widget';
import { DashboardConfig } from '../state/dashboard-config';
import { DashboardState } from '../state/dashboard-state';
import { Interaction } from '../state/interaction';
import { Arrangement } from './arrangement';
import { Cell } from './cell';
import { Cells } from './cells';
import { Metrics, pixelsOf } from './metrics';
import { Viewport } from './viewport';

/** How far beyond the visible area a widget counts as near, as a part of its height. */
const OVERSCAN = 0.2;

/** The grid's own elements. */
export interface Surface {
  readonly canvas: HTMLElement;
  readonly lines: HTMLElement;
  readonly placeholder: HTMLElement;
}

/** Brings the grid's DOM in line with the store, the gesture and the scroll position. With no change it does nothing. */
@Injectable()
export class Painter {
  private readonly config = inject(DashboardConfig);
  private readonly state = inject(DashboardState);
  private readonly interaction = inject(Interaction);
  private readonly viewport = inject(Viewport);
  private readonly cells = inject(Cells);
  private readonly arrangement = inject(Arrangement);
  private readonly calm = typeof matchMedia === 'function' && matchMedia('(prefers-reduced-motion: reduce)');
  private painted: readonly unknown[] = [];
  private metrics: Metrics | undefined;
  private front: Cell | undefined;
  private painting = false;
  surface: Surface | undefined;
  printing = false;
  /** The widget that has focus. Its neighbours exist, so that Tab finds them. */
  focused: string | undefined;

  /** With `checkNear`, every widget near the visible area gets change detection; without, only those that are new. */
  paint(checkNear = false): void {
    if (this.painting || !this.surface) return;
    this.painting = true;
    try {
      const revealed = this.draw(this.surface);
      this.cells.check(checkNear);
      if (revealed) this.focus(revealed);
    } finally {
      this.painting = false;
    }
  }

  /** Returns the cell that was revealed, if one was asked for. */
  private draw(surface: Surface): Cell | undefined {
    const { viewport, arrangement, cells } = this;
    const session = this.state.session();
    const segment = this.state.ready() ? this.state.segment() : undefined;
    if (cells.isStale(session, segment)) this.leaveLayout(surface);
    arrangement.cancelIfVoid();
    const options = this.config.options();
    let metrics = session && segment !== undefined ? viewport.metrics(options) : undefined;
    if (!session || segment === undefined || !metrics) return undefined;

    const widgets = arrangement.widgets();
    const landing = arrangement.landing;
    if (widgets !== this.painted[0] || metrics !== this.metrics) {
      // The canvas does not shrink under a gesture, or the scroll position would jump.
      const rows = Math.max(rowCount(widgets), landing ? rowCount(this.state.layout().widgets) : 0);
      if (viewport.setRows(surface.canvas, rows, metrics) && viewport.measure()) {
        metrics = viewport.metrics(options) ?? metrics;
      }
    }
    if (metrics !== this.metrics) this.configure(surface, metrics);
    const revealing = this.scrollToRevealed(segment, metrics);

    const maximized = this.printing ? undefined : this.state.maximized()?.key;
    const all = this.printing || !options.virtualize;
    const { top, shift } = viewport;
    const { columns, rowStep, height, gap } = metrics;
    const first = Math.floor((top - height * OVERSCAN) / rowStep);
    const last = Math.ceil((top + height * (1 + OVERSCAN) - gap) / rowStep);
    const inputs = [
      widgets,
      metrics,
      first,
      last,
      shift,
      all,
      this.focused,
      landing,
      maximized,
      maximized && top,
    ];
    if (inputs.some((input, index) => input !== this.painted[index])) {
      const glide = shift === this.painted[4] && maximized === this.painted[8] && !maximized;
      this.painted = inputs;
      const full = { x: 0, y: (top - shift) / rowStep, width: columns, height: (height - gap) / rowStep };
      const onCanvas = (rect: Rect): Rect =>
        shift ? { ...rectOf(rect), y: rect.y - shift / rowStep } : rect;
      const { focused } = this;
      cells.show({
        session,
        segment,
        widgets,
        metrics,
        arranging: !!landing,
        glide: glide && !(this.calm && this.calm.matches),
        isNear: ({ key, y, height: rows }) =>
          maximized ? key === maximized : all || key === landing?.key || (y < last && y + rows > first),
        isNeeded: ({ definition }, index) =>
          !!definition.eager ||
          (!!focused &&
            !maximized &&
            !landing &&
            (widgets[index - 1]?.key === focused || widgets[index + 1]?.key === focused)),
        drawnAt: (widget) => (widget.key === maximized ? full : onCanvas(widget)),
      });
      this.showPlaceholder(surface, landing && pixelsOf(onCanvas(landing), metrics));
      this.bringToFront(maximized ? cells.get(maximized) : undefined);
    }
    return revealing && cells.get(revealing.key);
  }

  private leaveLayout({ canvas }: Surface): void {
    this.arrangement.cancel();
    if (this.viewport.top) this.viewport.scrollTo(0);
    this.cells.clear();
    this.painted = [];
    this.focused = undefined;
    if (!this.state.layout().widgets.length && this.metrics) this.viewport.setRows(canvas, 0, this.metrics);
  }

  private configure({ lines }: Surface, metrics: Metrics): void {
    this.metrics = metrics;
    this.cells.canvas.configure(metrics);
    lines.style.setProperty('--_gap', `${metrics.gap}px`);
    lines.style.backgroundSize = `${metrics.columnStep}px ${metrics.rowStep}px`;
  }

  private scrollToRevealed(segment: string, metrics: Metrics): Widget | undefined {
    const request = this.interaction.revealing();
    if (request?.layout !== segment || this.state.maximized()) return undefined;
    this.interaction.revealing.set(undefined);
    const widget = this.state.layout().widgets.find(({ key }) => key === request.key);
    if (widget) this.viewport.scrollToShow(widget, metrics);
    return widget;
  }

  private focus({ frame }: Cell): void {
    frame.focus({ preventScroll: true });
    // For the page around a dashboard that is itself out of sight.
    frame.firstElementChild?.scrollIntoView({ block: 'nearest', behavior: 'instant' });
  }

  private showPlaceholder({ placeholder, lines }: Surface, box: Rect | undefined): void {
    if (placeholder.hidden !== !box) {
      placeholder.hidden = !box;
      lines.classList.toggle('ftui-arranging', !!box);
    }
    if (!box) return;
    const { style } = placeholder;
    style.insetInlineStart = `${box.x}px`;
    style.top = `${box.y}px`;
    style.width = `${box.width}px`;
    style.height = `${box.height}px`;
  }

  private bringToFront(cell: Cell | undefined): void {
    if (cell === this.front) return;
    this.front?.element.classList.remove('ftui-front');
    cell?.element.classList.add('ftui-front');
    this.viewport.scroller.classList.toggle('ftui-maximized', !!cell);
    this.front = cell;
  }
}
