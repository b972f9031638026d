import { afterNextRender, computed, Directive, ElementRef, inject, signal } from '@angular/core';
import { CONTROLS } from '../../dom/controls';
import { allowTouchDrag } from '../../dom/listeners';
import { Texts } from '../../i18n/texts';
import { WidgetRef } from '../widget-ref';
import { clickByKey } from './click-by-key';
import { registerControl } from './register-control';

/**
 * Marks an element of a widget's header or content as what drags it, in place of the header. It also takes the grip's
 * keys, unless it has controls inside: then the grip stays, and shows on focus.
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
    '(keydown)': 'isGrip() && clickByKey($event)',
  },
})
export class FtuiDragHandle {
  protected readonly widgetRef = inject(WidgetRef, { optional: true });
  protected readonly clickByKey = clickByKey;
  private readonly texts = inject(Texts, { optional: true });
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  /** A button has no other use, and so goes when there is nothing to arrange. */
  protected readonly isButton = this.element.localName === 'button';
  private readonly isPlain = signal(false);
  protected readonly isGrip = computed(
    () => this.isPlain() && !!(this.widgetRef?.can('move') || this.widgetRef?.can('resize')),
  );

  constructor() {
    registerControl(this.widgetRef, () => {
      this.isPlain.set(!this.element.querySelector(CONTROLS));
      return this.isPlain() ? 'grip' : 'handle';
    });
    afterNextRender(() => allowTouchDrag(this.element));
  }

  protected label(): string | undefined {
    return this.texts?.label('move', { name: this.texts.name(this.widgetRef?.state() ?? {}) });
  }
}
