import { afterNextRender, computed, Directive, ElementRef, inject, signal } from '@angular/core';
import { CONTROL_SELECTOR } from '../../dom/controls';
import { allowTouchDrag } from '../../dom/listeners';
import { Texts } from '../../i18n/texts';
import { WidgetRef } from '../widget-ref';
import { clickByKey } from './click-by-key';
import { registerControl } from './register-control';

/**
 * Marks an element of a widget's header or content as the handle that drags the widget, in place of the header. The
 * element also replaces the frame's grip, which moves and resizes the widget by keyboard. If the element has controls
 * inside, the frame keeps its grip and shows it on focus.
 *
 * @example
 * <span ftuiDragHandle>⠿</span>
 */
@Directive({
  selector: '[ftuiDragHandle]',
  host: {
    '[class.ftui-handle]': 'widgetRef?.can("move")',
    '[class.ftui-grip]': 'isGrip()',
    '[attr.data-ftui-action]': 'isGrip() ? "move" : null',
    '[attr.role]': 'isGrip() ? "button" : null',
    '[attr.tabindex]': 'isGrip() ? 0 : null',
    '[attr.aria-pressed]': 'isGrip() ? false : null',
    '[attr.aria-label]': 'isGrip() ? label() : null',
    '[style.display]': 'isButton && !isGrip() ? "none" : null',
    '(keydown)': 'onKeyDown($event)',
  },
})
export class FtuiDragHandle {
  protected readonly widgetRef = inject(WidgetRef, { optional: true });
  private readonly texts = inject(Texts, { optional: true });
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  /** A handle that is a `<button>` has no other use, so it is hidden while the widget cannot be moved or resized. */
  protected readonly isButton = this.element.localName === 'button';
  /** An element with controls inside cannot be the grip, since a button must not contain other controls. */
  private readonly canBeGrip = signal(false);
  protected readonly isGrip = computed(
    () => this.canBeGrip() && !!(this.widgetRef?.can('move') || this.widgetRef?.can('resize')),
  );

  constructor() {
    registerControl(this.widgetRef, () => {
      this.canBeGrip.set(!this.element.querySelector(CONTROL_SELECTOR));
      return this.canBeGrip() ? 'grip' : 'handle';
    });
    afterNextRender(() => allowTouchDrag(this.element));
  }

  /** This must not return `false`, for which Angular would prevent the key's default in the controls inside. */
  protected onKeyDown(event: KeyboardEvent): void {
    if (this.isGrip()) clickByKey(event);
  }

  protected label(): string | undefined {
    return this.texts?.label('move', { name: this.texts.name(this.widgetRef?.state() ?? {}) });
  }
}
