import { inject, Injectable, signal } from '@angular/core';
import { consume, isModified } from '../../dom/listeners';
import { fit, Rect, rectOf, sameRect } from '../../geometry/rect';
import { resized } from '../../geometry/resize';
import { Texts } from '../../i18n/texts';
import { Widget } from '../../resolve/resolve-widget';
import { gridOf } from '../../resolve/tree';
import { ActiveView } from '../../state/active-view';
import { Interaction } from '../../state/interaction';
import { DragSession } from '../drag-session';
import { areaOf, boxOf } from '../render/metrics';
import { Tiles } from '../render/tiles';
import { Viewport } from '../render/viewport';

const ARROWS: Readonly<Record<string, readonly [number, number] | undefined>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
/** How many rows one step may cross, to get past a neighbour in a compact grid or past a locked one. */
const MAX_LEAP = 100;

/** Moves and resizes a widget in steps: from its `move` control by keys, or by single clicks on the move pad. */
@Injectable()
export class KeyGesture {
  private readonly active = inject(ActiveView);
  private readonly texts = inject(Texts);
  private readonly interaction = inject(Interaction);
  private readonly viewport = inject(Viewport);
  private readonly tiles = inject(Tiles);
  private readonly dragSession = inject(DragSession);
  /** The `move` control of the widget that is picked up. */
  readonly control = signal<HTMLElement | undefined>(undefined);

  /** Enter and Space arrive as clicks too. */
  onClick(event: MouseEvent): void {
    const control = (event.target as Element).closest<HTMLElement>('.ftui-grip');
    const tile = this.tiles.around(control);
    if (!tile || control?.closest('ftui-widget') !== tile.frame || isModified(event)) return;
    if (control === this.control()) return this.drop();
    // Safari does not focus a button that is clicked.
    control.focus({ preventScroll: true });
    const widget = tile.widgetRef.widget();
    this.dragSession.begin(widget, true, () => {
      this.control.set(undefined);
      control.setAttribute('aria-pressed', 'false');
      tile.element.classList.remove('ftui-held');
    });
    this.control.set(control);
    control.setAttribute('aria-pressed', 'true');
    tile.element.classList.add('ftui-held');
    this.say(this.texts.label('pickedUp', { name: this.texts.name(widget) }), widget);
  }

  onKeyDown(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    // These two click the control, and so must keep their default.
    if (/^(Enter| )$/.test(event.key) && (event.target as Element).matches('.ftui-grip'))
      event.stopPropagation();
    if (!this.control() || !(arrow || event.key === 'Escape')) return;
    consume(event);
    if (!arrow) this.cancel();
    else if (event.shiftKey) this.resize(arrow[0] * this.forward(), arrow[1]);
    else this.move(...arrow);
  }

  /** Leaving the control drops the widget where it is. */
  onFocusOut(event: FocusEvent): void {
    const toPad = event.relatedTarget instanceof Element && event.relatedTarget.closest('ftui-move-pad');
    if (event.target === this.control() && !toPad) this.drop();
  }

  /** Whether the widget that is picked up takes steps of that kind. */
  allows(action: 'move' | 'resize'): boolean {
    return !!this.tiles.around(this.control() ?? null)?.widgetRef.may(action);
  }

  /** `dx` is to the right, in either writing direction. */
  move(dx: number, dy: number): void {
    const { columns } = this.active.layout().spec;
    this.step((from) => {
      if (!this.allows('move')) return undefined;
      for (let leap = 1; leap <= (dy ? MAX_LEAP : 1); leap++) {
        const target = fit(
          { ...rectOf(from), x: from.x + dx * this.forward(), y: from.y + dy * leap },
          from,
          columns,
        );
        const to =
          gridOf(this.dragSession.treeWith({ ...target, parentKey: from.parentKey }), from.parentKey).find(
            (widget) => widget.key === from.key,
          ) ?? from;
        if (dy ? Math.sign(to.y - from.y) === dy : to.x !== from.x) return target;
        if (target.y === 0) break;
      }
      return undefined;
    });
  }

  resize(columns: number, rows: number): void {
    const all = this.active.layout().spec.columns;
    this.step((from) =>
      this.dragSession.isMovingSeveral || !this.allows('resize')
        ? undefined
        : resized(from, { x: 1, y: 1 }, columns, rows, all),
    );
  }

  drop(): void {
    const landing = this.dragSession.landing;
    this.dragSession.commit();
    if (landing) this.say(this.texts.label('dropped', { name: this.texts.name(landing) }), landing);
  }

  cancel(): void {
    const held = this.dragSession.held;
    this.dragSession.cancel();
    if (held) this.say(this.texts.label('moveCancelled', { name: this.texts.name(held) }), held);
  }

  private step(targetFrom: (from: Widget) => Rect | undefined): void {
    const from = this.dragSession.landing;
    const target = from && targetFrom(from);
    if (from && target) this.dragSession.propose({ ...target, parentKey: from.parentKey });
    const to = this.dragSession.landing;
    if (from && to) this.say(sameRect(from, to) ? this.texts.label('blocked') : '', to);
  }

  /** Tells where the widget is, and shows it. */
  private say(text: string, rect: Widget): void {
    const position = this.texts.label('position', { ...rectOf(rect), x: rect.x + 1, y: rect.y + 1 });
    this.interaction.announce(`${text} ${position}`.trim());
    const root = this.viewport.area();
    if (root)
      this.viewport.scrollToShow(boxOf(rect, areaOf(this.dragSession.tree(), rect.parentKey, root)), root);
  }

  /** The sign of a step to the right, in columns. */
  private forward(): number {
    return this.viewport.area()?.rtl ? -1 : 1;
  }
}
