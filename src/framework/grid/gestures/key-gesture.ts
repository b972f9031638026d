import { inject, Injectable, signal } from '@angular/core';
import { consume, isModified } from '../../dom/listeners';
import { fit, Rect, rectOf, sameRect } from '../../geometry/rect';
import { resized } from '../../geometry/resize';
import { Texts } from '../../i18n/texts';
import { Widget } from '../../resolve/resolve-widget';
import { gridOf } from '../../resolve/tree';
import { ActiveView } from '../../state/active-view';
import { Interaction } from '../../state/interaction';
import { areaOf, boxOf } from '../render/metrics';
import { Tile } from '../render/tile';
import { Tiles } from '../render/tiles';
import { Viewport } from '../render/viewport';
import { DragSession } from './drag-session';

/** The direction of each arrow key on the screen. */
const ARROWS: Readonly<Record<string, { readonly dx: number; readonly dy: number } | undefined>> = {
  ArrowLeft: { dx: -1, dy: 0 },
  ArrowRight: { dx: 1, dy: 0 },
  ArrowUp: { dx: 0, dy: -1 },
  ArrowDown: { dx: 0, dy: 1 },
};
/** How many rows one key press may cross, to get past a neighbour in a compact grid or past a locked widget. */
const MAX_ROWS_PER_MOVE = 100;
/** The end and bottom edges, which are the edges that the keys resize. */
const END_AND_BOTTOM = { x: 1, y: 1 };

/**
 * Moves and resizes a widget cell by cell, without dragging. A click on the widget's `move` control picks the widget up.
 * The arrow keys or the buttons of the `MovePad` then drive the `DragSession`, and each result is announced to screen
 * readers. The grid's tools pass it the grid's `click`, `keydown` and `focusout` events.
 */
@Injectable()
export class KeyGesture {
  private readonly active = inject(ActiveView);
  private readonly texts = inject(Texts);
  private readonly interaction = inject(Interaction);
  private readonly viewport = inject(Viewport);
  private readonly tiles = inject(Tiles);
  private readonly dragSession = inject(DragSession);
  /** The `move` control of the widget that is picked up, or `undefined` if no widget is. */
  readonly control = signal<HTMLElement | undefined>(undefined);

  /** A click on a `move` control picks its widget up, and a second click drops it. Enter and Space arrive as clicks too. */
  onClick(event: MouseEvent): void {
    const control = (event.target as Element).closest<HTMLElement>('.ftui-grip');
    const tile = this.tiles.containing(control);
    if (!tile || control?.closest('ftui-widget') !== tile.frame || isModified(event)) return;
    if (control === this.control()) this.drop();
    else this.pickUp(tile, control);
  }

  onKeyDown(event: KeyboardEvent): void {
    // Enter and Space click the control, so they must keep their default action.
    const isClickKey = event.key === 'Enter' || event.key === ' ';
    if (isClickKey && (event.target as Element).matches('.ftui-grip')) event.stopPropagation();
    if (!this.control()) return;
    const arrow = ARROWS[event.key];
    if (arrow) {
      consume(event);
      if (event.shiftKey) this.resize(this.toColumns(arrow.dx), arrow.dy);
      else this.move(arrow.dx, arrow.dy);
    } else if (event.key === 'Escape') {
      consume(event);
      this.cancel();
    }
  }

  /** When focus leaves the control, other than for the move pad, the widget is dropped where it is. */
  onFocusOut({ target, relatedTarget }: FocusEvent): void {
    const goesToMovePad = relatedTarget instanceof Element && relatedTarget.closest('ftui-move-pad');
    if (target === this.control() && !goesToMovePad) this.drop();
  }

  /** Whether the restrictions allow `action` on the widget that is picked up. */
  allows(action: 'move' | 'resize'): boolean {
    return !!this.tiles.containing(this.control() ?? null)?.widgetRef.may(action);
  }

  /** Moves the widget in one direction. A positive `dx` is to the right, in either writing direction. */
  move(dx: number, dy: number): void {
    const current = this.dragSession.previewWidget;
    if (!current) return;
    const target = this.allows('move') ? this.nextPlace(current, dx, dy) : undefined;
    this.proposeAndAnnounce(current, target);
  }

  /** Makes the widget wider by `columns` and taller by `rows`. Negative numbers shrink it. */
  resize(columns: number, rows: number): void {
    const current = this.dragSession.previewWidget;
    if (!current) return;
    const gridColumns = this.active.layout().spec.columns;
    const canResize = !this.dragSession.isMovingSeveral && this.allows('resize');
    const target = canResize ? resized(current, END_AND_BOTTOM, columns, rows, gridColumns) : undefined;
    this.proposeAndAnnounce(current, target);
  }

  drop(): void {
    const widget = this.dragSession.previewWidget;
    this.dragSession.commit();
    if (!widget) return;
    this.announceAndShow(this.texts.label('dropped', { name: this.texts.name(widget) }), widget);
  }

  cancel(): void {
    const widget = this.dragSession.draggedWidget;
    this.dragSession.cancel();
    if (!widget) return;
    this.announceAndShow(this.texts.label('moveCancelled', { name: this.texts.name(widget) }), widget);
  }

  private pickUp(tile: Tile, control: HTMLElement): void {
    // Safari does not focus a button that is clicked.
    control.focus({ preventScroll: true });
    const widget = tile.widgetRef.widget();
    this.dragSession.begin(widget, true, () => this.setPickedUp(tile, control, false));
    this.setPickedUp(tile, control, true);
    this.announceAndShow(this.texts.label('pickedUp', { name: this.texts.name(widget) }), widget);
  }

  private setPickedUp(tile: Tile, control: HTMLElement, isPickedUp: boolean): void {
    this.control.set(isPickedUp ? control : undefined);
    control.setAttribute('aria-pressed', String(isPickedUp));
    tile.element.classList.toggle('ftui-held', isPickedUp);
  }

  /**
   * The nearest target that really moves the widget in the given direction, or `undefined` if there is none. A target
   * that is one row away often does not, because compaction or a locked widget pushes the widget back.
   */
  private nextPlace(current: Widget, dx: number, dy: number): Rect | undefined {
    const { columns } = this.active.layout().spec;
    const x = current.x + this.toColumns(dx);
    const maxDistance = dy ? MAX_ROWS_PER_MOVE : 1;
    for (let distance = 1; distance <= maxDistance; distance++) {
      const target = fit({ ...rectOf(current), x, y: current.y + dy * distance }, current, columns);
      const landing = this.landingFor(current, target);
      const hasMoved = dy ? Math.sign(landing.y - current.y) === dy : landing.x !== current.x;
      if (hasMoved) return target;
      if (target.y === 0) break;
    }
    return undefined;
  }

  /** Where the widget would land if `target` were proposed. */
  private landingFor(widget: Widget, target: Rect): Widget {
    const { key, parentKey } = widget;
    const tree = this.dragSession.treeWith({ ...target, parentKey });
    return gridOf(tree, parentKey).find((placed) => placed.key === key) ?? widget;
  }

  /** Proposes `target`, if there is one, and announces the widget's new place or that the widget is blocked. */
  private proposeAndAnnounce(current: Widget, target: Rect | undefined): void {
    if (target) this.dragSession.propose({ ...target, parentKey: current.parentKey });
    const { previewWidget } = this.dragSession;
    if (!previewWidget) return;
    const isBlocked = sameRect(current, previewWidget);
    this.announceAndShow(isBlocked ? this.texts.label('blocked') : '', previewWidget);
  }

  /** Announces `message` and the widget's place, and scrolls the widget into view. */
  private announceAndShow(message: string, widget: Widget): void {
    const position = this.texts.label('position', { ...rectOf(widget), x: widget.x + 1, y: widget.y + 1 });
    this.interaction.announce(`${message} ${position}`.trim());
    const root = this.viewport.area();
    if (!root) return;
    const area = areaOf(this.dragSession.previewTree(), widget.parentKey, root);
    this.viewport.scrollToShow(boxOf(widget, area), root);
  }

  /** Converts a distance to the right into a change of column. In a right-to-left grid, columns count from the right. */
  private toColumns(dx: number): number {
    return this.viewport.area()?.rtl ? -dx : dx;
  }
}
