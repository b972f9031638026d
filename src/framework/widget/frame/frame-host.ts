import { Injector, Type } from '@angular/core';
import { WidgetRef } from '../widget-ref';

/** The overlays that a frame asks its dashboard to open. The frame cannot import them, since they load later. */
export abstract class FrameHost {
  abstract openMenu(widgetRef: WidgetRef, trigger: HTMLElement): void;
  /** Shows one of the widget's components in a dialog. */
  abstract openPanel(
    widgetRef: WidgetRef,
    trigger: HTMLElement,
    content: Type<unknown>,
    injector: Injector,
  ): void;
}
