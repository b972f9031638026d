import { DestroyRef, inject, Injectable, NgZone } from '@angular/core';
import { fit, Rect } from '../layout/rect';
import { Edges, resized } from '../layout/resize';
import { Widget } from '../model/overlay-widget';
import { DashboardConfig } from '../state/dashboard-config';
import { Interaction } from '../state/interaction';
import { Arrangement } from './arrangement';
import { Cell } from './cell';
import { Cells } from './cells';
import { EdgeScroll } from './edge-scroll';
import { Metrics, pixelsOf } from './metrics';
import { Viewport } from './viewport';

/** A press that moves less than this many pixels is a click. */
const SLOP = 4;
const CONTROLS =
  'a, button:not(.ftui-grip), input, select, textarea, label, summary, [contenteditable], [tabindex], [role=button], .dropdown-menu, .modal';

/** Moves a widget by its header and resizes it by its edges, with a mouse, a pen or a finger. */
@Injectable()
export class PointerGesture {
  private readonly zone = inject(NgZone);
  private readonly config = inject(DashboardConfig);
  private readonly interaction = inject(Interaction);
  private readonly viewport = inject(Viewport);
  private readonly cells = inject(Cells);
  private readonly arrangement = inject(Arrangement);
  private press: AbortController | undefined;

  constructor() {
    inject(DestroyRef).onDestroy(() => this.press?.abort());
  }

  onPointerDown(event: PointerEvent): void {
    if (event.button !== 0 || !event.isPrimary) return;
    const target = event.target as Element;
    const cell = this.cells.around(target);
    const part = cell && partOf(cell, target);
    const extendsSelection = event.shiftKey || event.ctrlKey || event.metaKey;
    if (cell && part === 'header' && extendsSelection && cell.link.editing()) {
      event.preventDefault();
      return this.interaction.toggleSelected(cell.link.key);
    }
    if (!cell || (part && !this.interaction.selectedKeys().has(cell.link.key)))
      this.interaction.clearSelection();
    if (cell && part && cell.frame.classList.contains('ftui-movable')) {
      this.track(event, cell, part === 'header' ? undefined : part);
    }
  }

  private track(down: PointerEvent, cell: Cell, edges: Edges | undefined): void {
    const { viewport, arrangement } = this;
    const { scroller } = viewport;
    this.press?.abort();
    const press = (this.press = new AbortController());
    const on = <K extends keyof WindowEventMap>(
      type: K,
      listener: (event: WindowEventMap[K]) => void,
    ): void => addEventListener(type, listener, { signal: press.signal, capture: type !== 'blur' });

    const widget = cell.link.widget();
    const edgeScroll = new EdgeScroll(scroller, down.clientY);
    const startTop = viewport.top - scroller.getBoundingClientRect().top;
    let last = down;
    let phase: 'pressed' | 'dragging' | 'over' = 'pressed';

    const follow = (): void => {
      const metrics = viewport.metrics(this.config.options());
      if (phase !== 'dragging' || !metrics) return;
      const bounds = scroller.getBoundingClientRect();
      viewport.readScroll();
      const dx = (last.clientX - down.clientX) * (metrics.rtl ? -1 : 1);
      const dy = last.clientY - down.clientY + viewport.top - bounds.top - startTop;
      const { box, target } = edges
        ? resizing(widget, edges, dx, dy, metrics)
        : moving(widget, dx, dy, metrics);
      edgeScroll.follow(last.clientY, bounds);
      cell.float({ ...box, y: box.y - viewport.shift });
      arrangement.propose(target);
    };
    const end = (finish: () => void): void => {
      if (phase === 'dragging') this.zone.run(finish);
      phase = 'over';
    };
    const cancel = (): void => end(() => arrangement.cancel());
    press.signal.addEventListener('abort', cancel);

    on('pointermove', (event) => {
      if (event.pointerId !== down.pointerId) return;
      // Another button went down, or the release happened where we could not see it.
      if (event.buttons !== 1) return press.abort();
      last = event;
      if (
        phase === 'pressed' &&
        Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) >= SLOP
      ) {
        // Captured until the release, even after Escape: iframes get no events, and the release clicks nothing.
        scroller.setPointerCapture(event.pointerId);
        scroller.style.cursor = edges ? getComputedStyle(down.target as Element).cursor : 'grabbing';
        arrangement.begin(widget, !edges, () => {
          phase = 'over';
          edgeScroll.stop();
          cell.float(undefined);
          scroller.style.cursor = '';
        });
        phase = 'dragging';
      }
      follow();
    });
    on('scroll', follow);
    on('pointerup', (event) => {
      if (event.pointerId !== down.pointerId) return;
      end(() => arrangement.commit());
      press.abort();
    });
    on('keydown', (event) => {
      if (event.key !== 'Escape' || phase !== 'dragging') return;
      event.stopPropagation();
      cancel();
    });
    on('selectstart', (event) => event.preventDefault());
    on('dragstart', (event) => event.preventDefault());
    for (const type of ['pointercancel', 'contextmenu', 'blur'] as const) on(type, () => press.abort());
  }
}

/** Which part of its frame an element is, if it is one that starts a gesture. */
function partOf(cell: Cell, target: Element): 'header' | Edges | undefined {
  const edge = target.parentElement === cell.frame && target.getAttribute('data-ftui-edge');
  if (edge) {
    const side = (low: string, high: string): number =>
      Number(edge.includes(high)) - Number(edge.includes(low));
    return { x: side('start', 'end'), y: side('top', 'bottom') };
  }
  const header = cell.frame.querySelector('.ftui-widget-header');
  return header?.contains(target) && !header.contains(target.closest(CONTROLS)) ? 'header' : undefined;
}

/** Where the frame floats, in pixels, and the cells that this asks for. */
interface Step {
  readonly box: Rect;
  readonly target: Rect;
}

function moving(widget: Widget, dx: number, dy: number, metrics: Metrics): Step {
  const home = pixelsOf(widget, metrics);
  const x = widget.x + Math.round(dx / metrics.columnStep);
  const y = widget.y + Math.round(dy / metrics.rowStep);
  return {
    box: { ...home, x: home.x + dx, y: Math.max(home.y + dy, 0) },
    target: fit({ x, y, width: widget.width, height: widget.height }, widget, metrics.columns),
  };
}

function resizing(widget: Widget, edges: Edges, dx: number, dy: number, metrics: Metrics): Step {
  const [columns, rows] = [dx / metrics.columnStep, dy / metrics.rowStep];
  return {
    box: pixelsOf(resized(widget, edges, columns, rows, metrics.columns), metrics),
    target: resized(widget, edges, Math.round(columns), Math.round(rows), metrics.columns),
  };
}
