import { afterRenderEffect, ElementRef, inject } from '@angular/core';
import { ancestorsOf } from '../dom/ancestors';
import { ActiveView } from '../state/active-view';

const PATH = 'ftui-pop-out-path';

/**
 * In a pop-out or a kiosk, hides all of the app around the dashboard, such as its navigation bar, with no help from the app.
 * What is added to the body later, such as dialogs, still shows.
 */
export function hidePageAround(): void {
  const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  const active = inject(ActiveView);
  afterRenderEffect((onCleanup) => {
    if (!active.alone()) return;
    const path = ancestorsOf(host).filter((parent) => !parent.matches('html, body'));
    // The style that hides a path's other children reaches neither the body's nor those of a shadow root.
    const beside = [host, ...path]
      .filter(({ parentElement }) => !parentElement || parentElement.matches('body'))
      .flatMap((part) => [...(part.parentNode?.children ?? [])].filter((other) => other !== part))
      .filter((other) => !other.matches('.cdk-overlay-container, .modal'));
    const mark = (on: boolean): void => {
      path.forEach((element) => element.classList.toggle(PATH, on));
      beside.forEach((element) => element.classList.toggle('ftui-pop-out-hidden', on));
    };
    mark(true);
    onCleanup(() => mark(false));
  });
}
