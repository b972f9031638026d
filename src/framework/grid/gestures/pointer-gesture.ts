import { DestroyRef, inject, Injectable, Injector } from '@angular/core';
import { CONTROL_SELECTOR } from '../../dom/controls';
import { Edges } from '../../geometry/resize';
import { Interaction } from '../../state/interaction';
import { Tile } from '../render/tile';
import { Tiles } from '../render/tiles';
import { Viewport } from '../render/viewport';
import { toggleSelected } from '../toggle-selected';
import { trackDrag } from './drag';
import { TileDrag } from './tile-drag';

/**
 * Decides what a press in the grid means. A press on a widget's header selects or moves the widget, a press on an edge
 * resizes it, and a press outside the widgets clears the selection. The grid's tools pass it each `pointerdown`, and
 * `TileDrag` carries out the move or resize.
 */
@Injectable()
export class PointerGesture {
  private readonly injector = inject(Injector);
  private readonly interaction = inject(Interaction);
  private readonly viewport = inject(Viewport);
  private readonly tiles = inject(Tiles);
  private abortDrag: (() => void) | undefined;

  constructor() {
    inject(DestroyRef).onDestroy(() => this.abortDrag?.());
  }

  onPointerDown(event: PointerEvent): void {
    if (event.button !== 0 || !event.isPrimary) return;
    const target = event.target as Element;
    const tile = this.tiles.containing(target);
    if (!tile) return this.interaction.clearSelection();
    const edges = resizeEdgesOf(target, tile.frame);
    const isHeader = !edges && isPressOnHeader(event, tile.frame);
    if (!edges && !isHeader) return;

    const { widgetRef } = tile;
    const extendsSelection = event.shiftKey || event.ctrlKey || event.metaKey;
    if (isHeader && extendsSelection && widgetRef.editing()) {
      event.preventDefault();
      toggleSelected(this.interaction, widgetRef.key);
      return;
    }
    if (!this.interaction.selectedKeys().has(widgetRef.key)) this.interaction.clearSelection();
    const startsMove = isHeader && widgetRef.can('move') && isInDragHandle(target, tile.frame);
    if (edges || startsMove) this.startTracking(event, tile, edges);
  }

  private startTracking(down: PointerEvent, tile: Tile, edges: Edges | undefined): void {
    this.abortDrag?.();
    const root = this.viewport.area();
    if (!root) return;
    const drag = new TileDrag(this.injector, down, tile, edges, root);
    this.abortDrag = trackDrag(down, this.viewport.scroller, drag);
  }
}

/** The edges that `target` resizes, or `undefined` if it is not one of the frame's resize handles. */
function resizeEdgesOf(target: Element, frame: Element): Edges | undefined {
  const sides = target.parentElement === frame && target.getAttribute('data-ftui-edge');
  if (!sides) return undefined;
  return {
    x: Number(sides.includes('end')) - Number(sides.includes('start')),
    y: Number(sides.includes('bottom')) - Number(sides.includes('top')),
  };
}

/** Whether the press is on the frame's header or on a handle that the app has marked, and not on a control in there. */
function isPressOnHeader(press: Event, frame: Element): boolean {
  const handle = (press.target as Element).closest('.ftui-handle');
  const header = handle?.closest('ftui-widget') === frame ? handle : (frame.firstElementChild as Element);
  const path = press.composedPath();
  const headerIndex = path.indexOf(header);
  if (headerIndex < 0 || press.defaultPrevented) return false;
  return !path.slice(0, headerIndex).some(isControl);
}

/** Where the app has marked a handle, only the handle drags, and the rest of the header only selects. */
function isInDragHandle(target: Element, frame: Element): boolean {
  return target.closest('.ftui-movable > *, .ftui-handle')?.closest('ftui-widget') === frame;
}

/** Every web component counts as a control, since its shadow root may be closed. */
function isControl(target: Partial<Element> & EventTarget): boolean {
  return !!(target.matches?.(CONTROL_SELECTOR) || customElements.get(target.localName ?? ''));
}
