import { Directive, ElementRef, inject, input } from '@angular/core';
import { Texts } from '../../i18n/texts';
import { Control } from '../../state/extension';

/** Makes a `<button>` the icon button of a toolbar control. Give it the control's icon with `ftuiIcon`. */
@Directive({
  selector: 'button[ftuiControl]',
  host: {
    type: 'button',
    class: 'ftui-control',
    '[class.ftui-mirror]': 'ftuiControl().idle !== undefined',
    '[disabled]': 'ftuiControl().disabled',
    '[title]': 'text()',
    '[attr.data-ftui-action]': 'ftuiControl().action',
    '[attr.aria-disabled]': 'ftuiControl().idle',
    '[attr.aria-haspopup]': 'ftuiControl().opens',
    '[attr.aria-label]': 'text()',
    '(click)': 'run()',
  },
})
export class ControlButton {
  readonly ftuiControl = input.required<Control>();
  readonly #texts = inject(Texts);
  readonly #element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  protected text(): string {
    return this.#texts.label(this.ftuiControl().label);
  }

  protected run(): void {
    this.ftuiControl().run?.(this.#element);
  }
}
