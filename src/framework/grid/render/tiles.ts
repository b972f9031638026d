import { DOCUMENT, inject, Injectable, Injector, NgZone, OnDestroy, signal, untracked } from '@angular/core';
import { DashboardState } from '../../state/active-view';
import { ViewSession } from '../../state/view-session';
import { PAGE_VISIBLE } from '../../widget/page-visibility';
import { WidgetLink } from '../../widget/widget-link';
import { Canvas, ShareCanvas } from './canvas';
import { Cell, Containers, Motion } from './tile';
import { moveKeepingState, orderElements } from './dom-order';
import { GridsterCanvas } from './gridster-canvas';
import { Placement } from './scene';

export interface Showing extends Motion {
  readonly session: ViewSession;
  readonly segment: string;
  /** Not while a gesture lasts: moving elements would cost more than the step. */
  readonly reorder: boolean;
}

/** The widgets that have been created, each from when it first came near until it is hidden or its layout is left. */
@Injectable()
export class Cells implements OnDestroy {
  private readonly injector = inject(Injector);
  private readonly zone = inject(NgZone);
  private readonly state = inject(DashboardState);
  private readonly pageVisible = inject(PAGE_VISIBLE);
  private readonly cells = new Map<string, Cell>();
  private shown: Showing | undefined;
  readonly canvas: Canvas = GridsterCanvas.isAvailable()
    ? new GridsterCanvas(this.injector)
    : new ShareCanvas(inject(DOCUMENT));
  /** Set by the grid before the first cell is shown. */
  containers!: Containers;
  /** Changes when a cell asks for an update. */
  readonly wakes = signal(0);

  get(key: string): Cell | undefined {
    return this.cells.get(key);
  }

  all(): Iterable<Cell> {
    return this.cells.values();
  }

  near(): Cell[] {
    const near: Cell[] = [];
    this.cells.forEach((cell) => cell.near && near.push(cell));
    return near;
  }

  /** The innermost cell around an element. A dashboard inside a widget has cells of its own. */
  around(target: EventTarget | null): Cell | undefined {
    for (
      let item = (target as Element | null)?.closest?.('.ftui-item');
      item;
      item = item.parentElement?.closest('.ftui-item')
    ) {
      const cell = this.cells.get(item.firstElementChild?.getAttribute('data-ftui-widget') ?? '');
      if (cell?.element === item) return cell;
    }
    return undefined;
  }

  /** Whether the cells are those of another layout. */
  isStale(session: ViewSession | undefined, segment: string | undefined): boolean {
    return !!this.shown && (this.shown.session !== session || this.shown.segment !== segment);
  }

  show(placements: readonly Placement[], showing: Showing): void {
    this.shown = showing;
    const kept = new Set<Cell>();
    const grids = new Map<string, { readonly holder: HTMLElement; readonly elements: Element[] }>();
    for (const placement of placements) {
      const { widget, area } = placement;
      const cell = this.cells.get(widget.key) ?? this.create(placement, showing);
      let grid = grids.get(area.key);
      if (!grid)
        grids.set(
          area.key,
          (grid = { holder: this.cells.get(area.key)?.holder ?? this.canvas.element, elements: [] }),
        );
      const { holder, elements } = grid;
      if (cell.element.parentNode !== holder) {
        moveKeepingState(
          holder,
          cell.element,
          elements.length ? elements[elements.length - 1].nextSibling : holder.firstChild,
        );
      }
      cell.show(placement, showing);
      elements.push(cell.element);
      kept.add(cell);
    }
    if (kept.size < this.cells.size) this.destroyOthers(kept);
    if (showing.reorder) grids.forEach(({ holder, elements }) => orderElements(holder, elements));
  }

  updateDue(): void {
    const due: Cell[] = [];
    this.cells.forEach((cell) => cell.due && due.push(cell));
    // In the zone, or timers and requests that a widget starts would not lead to change detection.
    if (due.length) this.zone.run(() => due.forEach((cell) => cell.update()));
  }

  /** Asks for a render, and so for a paint. */
  wake(): void {
    untracked(() => this.wakes.update((count) => count + 1));
  }

  clear(): void {
    this.shown = undefined;
    this.destroyOthers(new Set());
  }

  ngOnDestroy(): void {
    this.clear();
    this.canvas.destroy();
  }

  private create({ widget }: Placement, { session, segment }: Showing): Cell {
    const link = new WidgetLink(widget, segment, session, this.state, this.pageVisible);
    const cell = this.zone.run(
      () => new Cell(link, this.canvas, this.containers, this.injector, () => this.wake()),
    );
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
