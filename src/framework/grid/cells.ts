import { inject, Injectable, Injector, NgZone, OnDestroy } from '@angular/core';
import { Rect } from '../layout/rect';
import { Widget } from '../model/overlay-widget';
import { DashboardState } from '../state/dashboard-state';
import { ViewSession } from '../state/view-session';
import { PAGE_VISIBLE } from '../widget/page-visibility';
import { WidgetLink } from '../widget/widget-link';
import { Cell } from './cell';
import { orderElements } from './dom-order';
import { GridsterCanvas } from './gridster-canvas';
import { Metrics } from './metrics';

/** What to show. */
export interface Scene {
  readonly session: ViewSession;
  readonly segment: string;
  /** In visual order. */
  readonly widgets: readonly Widget[];
  readonly metrics: Metrics;
  /** While a gesture lasts, elements keep their order: moving them would cost more than the step. */
  readonly arranging: boolean;
  readonly glide: boolean;
  isNear(widget: Widget): boolean;
  /** Whether to create it although it is not near. */
  isNeeded(widget: Widget, index: number): boolean;
  drawnAt(widget: Widget): Rect;
}

/** The widgets that have been created, each from when it first came near until it is hidden or its layout is left. */
@Injectable()
export class Cells implements OnDestroy {
  private readonly injector = inject(Injector);
  private readonly zone = inject(NgZone);
  private readonly state = inject(DashboardState);
  private readonly pageVisible = inject(PAGE_VISIBLE);
  private readonly cells = new Map<string, Cell>();
  private shown: Pick<Scene, 'session' | 'segment'> | undefined;
  private ordered: readonly Widget[] = [];
  readonly canvas = new GridsterCanvas(this.injector);

  get(key: string): Cell | undefined {
    return this.cells.get(key);
  }

  all(): Iterable<Cell> {
    return this.cells.values();
  }

  /** The cell around an element. A dashboard inside a widget has cells of its own. */
  around(target: EventTarget | null): Cell | undefined {
    let item = target instanceof Element ? target : null;
    while (item && item.parentElement !== this.canvas.element) item = item.parentElement;
    return this.cells.get(item?.firstElementChild?.getAttribute('data-ftui-widget') ?? '');
  }

  /** Whether the cells are those of another layout. */
  isStale(session: ViewSession | undefined, segment: string | undefined): boolean {
    return !!this.shown && (this.shown.session !== session || this.shown.segment !== segment);
  }

  show(scene: Scene): void {
    this.shown = scene;
    const kept: Cell[] = [];
    const { widgets } = scene;
    for (let index = 0; index < widgets.length; index++) {
      const widget = widgets[index];
      const near = scene.isNear(widget);
      let cell = this.cells.get(widget.key);
      if (!cell && (near || scene.isNeeded(widget, index))) cell = this.create(widget, scene, kept.at(-1));
      if (!cell) continue;
      cell.place(widget, scene.drawnAt(widget), scene.metrics, scene.glide && near);
      cell.setNear(near);
      kept.push(cell);
    }
    if (kept.length < this.cells.size) this.destroyOthers(new Set(kept));
    if (scene.arranging || widgets === this.ordered) return;
    this.ordered = widgets;
    orderElements(
      this.canvas.element,
      kept.map((cell) => cell.element),
    );
  }

  /** Runs change detection in the cells that are due, and with `near`, in all those near the visible area. */
  check(near: boolean): void {
    const cells: Cell[] = [];
    this.cells.forEach((cell) => (cell.due || (near && cell.near)) && cells.push(cell));
    // In the zone, or timers and requests that a widget starts would not lead to change detection.
    if (cells.length) this.zone.run(() => cells.forEach((cell) => cell.check()));
  }

  clear(): void {
    this.shown = undefined;
    this.ordered = [];
    this.destroyOthers(new Set());
  }

  ngOnDestroy(): void {
    this.clear();
    this.canvas.destroy();
  }

  private create(widget: Widget, { session, segment }: Scene, previous: Cell | undefined): Cell {
    const link = new WidgetLink(widget, segment, session, this.state, this.pageVisible);
    const cell = this.zone.run(() => new Cell(link, this.canvas, this.injector));
    if (previous) previous.element.after(cell.element);
    else this.canvas.element.prepend(cell.element);
    this.cells.set(widget.key, cell);
    return cell;
  }

  private destroyOthers(kept: ReadonlySet<Cell>): void {
    const focused = this.around(this.canvas.element.ownerDocument.activeElement);
    if (focused && !kept.has(focused)) this.passFocus(focused, kept);
    for (const [key, cell] of this.cells) {
      if (kept.has(cell)) continue;
      this.cells.delete(key);
      cell.destroy();
    }
  }

  /** Focus goes to the next widget, else to the one before, else to the grid. */
  private passFocus(from: Cell, kept: ReadonlySet<Cell>): void {
    const others = [...kept];
    const follows = (cell: Cell): boolean =>
      !!(from.element.compareDocumentPosition(cell.element) & Node.DOCUMENT_POSITION_FOLLOWING);
    const heir = (others.find(follows) ?? others.at(-1))?.frame;
    (heir ?? this.canvas.element.closest<HTMLElement>('[data-ftui-scroller]'))?.focus({
      preventScroll: true,
    });
  }
}
