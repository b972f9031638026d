import { computed, Directive, ElementRef, HostAttributeToken, inject, Injector } from '@angular/core';
import { Texts } from '../../i18n/texts';
import { WidgetRef } from '../widget-ref';
import { clickByKey } from './click-by-key';
import { FrameHost } from './frame-host';
import { menuNamesOf } from './menu-names';
import { registerControl } from './register-control';

/**
 * Marks an element of a widget's header or content as the button that opens the widget's menu, in place of the frame's
 * own button. The element is hidden while the menu has no entries.
 *
 * @example
 * <button ftuiMenuButton>⋮</button>
 */
@Directive({
  selector: '[ftuiMenuButton]',
  host: {
    'data-ftui-action': 'menu',
    'aria-haspopup': 'menu',
    role: 'button',
    tabindex: '0',
    '[attr.aria-label]': 'label()',
    '[style.display]': 'hasEntries() ? null : "none"',
    '(click)': 'open()',
    '(keydown)': 'clickByKey($event)',
  },
})
export class FtuiMenuButton {
  protected readonly clickByKey = clickByKey;
  private readonly widgetRef = inject(WidgetRef, { optional: true });
  private readonly injector = inject(Injector);
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly hostLabel = inject(new HostAttributeToken('aria-label'), { optional: true });
  protected readonly hasEntries = computed(
    () => !!this.widgetRef && menuNamesOf(this.widgetRef, this.injector).length > 0,
  );

  constructor() {
    registerControl(this.widgetRef, () => 'menu');
  }

  protected label(): string | null {
    if (this.hostLabel !== null || !this.widgetRef) return this.hostLabel;
    const texts = this.injector.get(Texts);
    return texts.label('menu', { name: texts.name(this.widgetRef.state()) });
  }

  protected open(): void {
    if (this.widgetRef) this.injector.get(FrameHost).openMenu(this.widgetRef, this.element);
  }
}
