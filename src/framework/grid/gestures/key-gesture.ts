import { inject, Injectable, signal } from '@angular/core';
import { Texts } from '../../i18n/texts';
import { fit, Rect, rectOf, sameRect } from '../../geometry/rect';
import { resized } from '../../geometry/resize';
import { gridOf } from '../../resolve/tree';
import { Widget } from '../../resolve/resolve-widget';
import { DashboardState } from '../../state/active-view';
import { Interaction } from '../../state/interaction';
import { Arrangement } from '../hold';
import { Cells } from '../render/tiles';
import { areaOf, boxOf } from '../render/metrics';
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
  private readonly state = inject(DashboardState);
  private readonly texts = inject(Texts);
  private readonly interaction = inject(Interaction);
  private readonly viewport = inject(Viewport);
  private readonly cells = inject(Cells);
  private readonly arrangement = inject(Arrangement);
  /** The `move` control of the widget that is picked up. */
  readonly control = signal<HTMLElement | undefined>(undefined);

  /** Enter and Space arrive as clicks too. */
  onClick(event: MouseEvent): void {
    const control = event.target as HTMLElement;
    const cell = control.matches('.ftui-grip') ? this.cells.around(control) : undefined;
    if (!cell?.frame.firstElementChild?.contains(control) || event.shiftKey || event.ctrlKey || event.metaKey)
      return;
    if (control === this.control()) return this.drop();
    // Safari does not focus a button that is clicked.
    control.focus({ preventScroll: true });
    const widget = cell.link.widget();
    this.arrangement.begin(widget, true, () => {
      this.control.set(undefined);
      control.setAttribute('aria-pressed', 'false');
      cell.element.classList.remove('ftui-held');
    });
    this.control.set(control);
    control.setAttribute('aria-pressed', 'true');
    cell.element.classList.add('ftui-held');
    this.say(this.texts.label('pickedUp', { name: this.texts.name(widget) }), widget);
  }

  onKeyDown(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (!this.control() || !(arrow || event.key === 'Escape')) return;
    event.preventDefault();
    event.stopPropagation();
    if (!arrow) this.cancel();
    else if (event.shiftKey) this.resize(arrow[0] * this.forward(), arrow[1]);
    else this.move(...arrow);
  }

  /** Leaving the control drops the widget where it is. */
  onFocusOut(event: FocusEvent): void {
    const toPad = event.relatedTarget instanceof Element && event.relatedTarget.closest('ftui-move-pad');
    if (event.target === this.control() && !toPad) this.drop();
  }

  /** `dx` is to the right, in either writing direction. */
  move(dx: number, dy: number): void {
    const { columns } = this.state.layout().rules;
    this.step((from) => {
      for (let leap = 1; leap <= (dy ? MAX_LEAP : 1); leap++) {
        const target = fit(
          { ...rectOf(from), x: from.x + dx * this.forward(), y: from.y + dy * leap },
          from,
          columns,
        );
        const to =
          gridOf(this.arrangement.outcome({ ...target, parentKey: from.parentKey }), from.parentKey).find(
            (widget) => widget.key === from.key,
          ) ?? from;
        if (dy ? Math.sign(to.y - from.y) === dy : to.x !== from.x) return target;
        if (target.y === 0) break;
      }
      return undefined;
    });
  }

  resize(columns: number, rows: number): void {
    const all = this.state.layout().rules.columns;
    this.step((from) =>
      this.arrangement.holdsSeveral ? undefined : resized(from, { x: 1, y: 1 }, columns, rows, all),
    );
  }

  drop(): void {
    const landing = this.arrangement.landing;
    this.arrangement.commit();
    if (landing) this.say(this.texts.label('dropped', { name: this.texts.name(landing) }), landing);
  }

  cancel(): void {
    const held = this.arrangement.held;
    this.arrangement.cancel();
    if (held) this.say(this.texts.label('moveCancelled', { name: this.texts.name(held) }), held);
  }

  private step(targetFrom: (from: Widget) => Rect | undefined): void {
    const from = this.arrangement.landing;
    const target = from && targetFrom(from);
    if (from && target) this.arrangement.propose({ ...target, parentKey: from.parentKey });
    const to = this.arrangement.landing;
    if (from && to) this.say(sameRect(from, to) ? this.texts.label('blocked') : '', to);
  }

  /** Tells where the widget is, and shows it. */
  private say(text: string, rect: Widget): void {
    const position = this.texts.label('position', { ...rectOf(rect), x: rect.x + 1, y: rect.y + 1 });
    this.interaction.announce(`${text} ${position}`.trim());
    const root = this.viewport.area();
    if (root)
      this.viewport.scrollToShow(boxOf(rect, areaOf(this.arrangement.tree(), rect.parentKey, root)), root);
  }

  /** The sign of a step to the right, in columns. */
  private forward(): number {
    return this.viewport.area()?.rtl ? -1 : 1;
  }
}
