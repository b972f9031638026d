import {
  afterNextRender,
  computed,
  DestroyRef,
  Directive,
  ElementRef,
  HostAttributeToken,
  inject,
  Injector,
  signal,
  untracked,
} from '@angular/core';
import { CONTROLS } from '../../dom/controls';
import { allowTouchDrag } from '../../dom/listeners';
import { Texts } from '../../i18n/texts';
import { WidgetRef } from '../widget-ref';
import { menuNamesOf } from './menu-names';
import { FrameHost } from './widget-frame';

/** Enter and Space click an element that is no button, as they do a button. */
function clickByKey(event: KeyboardEvent): void {
  const target = event.target as HTMLElement;
  if (target !== event.currentTarget || target.localName === 'button' || !/^(Enter| )$/.test(event.key))
    return;
  event.preventDefault();
  target.click();
}

/** Tells the frame of an element, once that is rendered and for as long as it lives. */
function mark(widgetRef: WidgetRef | null, kindOf: () => ReturnType<WidgetRef['marks']>[number]): void {
  const destroyRef = inject(DestroyRef);
  afterNextRender(() => {
    const kind = kindOf();
    widgetRef?.marks.update((marks) => [...marks, kind]);
    destroyRef.onDestroy(() =>
      untracked(() =>
        widgetRef?.marks.update((marks) => marks.filter((_, index) => index !== marks.indexOf(kind))),
      ),
    );
  });
}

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
    mark(this.widgetRef, () => {
      this.isPlain.set(!this.element.querySelector(CONTROLS));
      return this.isPlain() ? 'grip' : 'handle';
    });
    afterNextRender(() => allowTouchDrag(this.element));
  }

  protected label(): string | undefined {
    return this.texts?.label('move', { name: this.texts.name(this.widgetRef?.state() ?? {}) });
  }
}

/**
 * Marks an element of a widget's header or content as the button that opens its menu, in place of the frame's. It is
 * hidden while the menu has no entries.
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
  private readonly ownLabel = inject(new HostAttributeToken('aria-label'), { optional: true });
  protected readonly hasEntries = computed(
    () => !!this.widgetRef && menuNamesOf(this.widgetRef, this.injector).length > 0,
  );

  constructor() {
    mark(this.widgetRef, () => 'menu');
  }

  protected label(): string | null {
    const texts = this.widgetRef && this.injector.get(Texts);
    return (
      this.ownLabel ?? (texts && texts.label('menu', { name: texts.name(this.widgetRef?.state() ?? {}) }))
    );
  }

  protected open(): void {
    if (this.widgetRef) this.injector.get(FrameHost).openMenu(this.widgetRef, this.element);
  }
}
