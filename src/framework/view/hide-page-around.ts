import { afterRenderEffect, ElementRef, inject } from '@angular/core';
import { ancestorsOf } from '../dom/ancestors';
import { ActiveView } from '../state/active-view';

/** An element with this class hides all of its children that do not lead to the dashboard. */
const PATH = 'ftui-pop-out-path';

/**
 * While a dashboard has the window to itself, as in a pop-out, this hides the app around it, such as its navigation bar.
 * It needs no help from the app. Elements that are added to the body later, such as dialogs, still show.
 */
export function hidePageAround(): void {
  const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  const active = inject(ActiveView);
  afterRenderEffect((onCleanup) => {
    if (!active.hasOwnWindow()) return;
    const ancestors = ancestorsOf(host).filter((parent) => !parent.matches('html, body'));
    // That class is not on the body, and its style does not reach into a shadow root. There, siblings are marked.
    const siblings = [host, ...ancestors]
      .filter(({ parentElement }) => !parentElement || parentElement.matches('body'))
      .flatMap((part) => [...(part.parentNode?.children ?? [])].filter((other) => other !== part))
      .filter((other) => !other.matches('.cdk-overlay-container, .modal'));
    const mark = (isOn: boolean): void => {
      ancestors.forEach((element) => element.classList.toggle(PATH, isOn));
      siblings.forEach((element) => element.classList.toggle('ftui-pop-out-hidden', isOn));
    };
    mark(true);
    onCleanup(() => mark(false));
  });
}
