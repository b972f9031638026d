import { ElementRef, afterRenderEffect, inject } from '@angular/core';
import { ActiveView } from '../state/active-view';

const PATH = 'ftui-pop-out-path';

/**
 * In a pop-out, hides all of the app around the dashboard, such as its navigation bar, with no help from the app.
 * What is added to the body later, such as dialogs, still shows.
 */
export function isolateInPopOut(): void {
  const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  const active = inject(ActiveView);
  afterRenderEffect((onCleanup) => {
    if (!active.popOut()) return;
    const { body } = host.ownerDocument;
    const path: Element[] = [];
    for (let parent = host.parentElement; parent && parent !== body; parent = parent.parentElement)
      path.push(parent);
    const beside = [...body.children].filter(
      (child) => !child.contains(host) && !child.matches('.cdk-overlay-container, .modal'),
    );
    const mark = (on: boolean): void => {
      path.forEach((element) => element.classList.toggle(PATH, on));
      beside.forEach((element) => element.classList.toggle('ftui-pop-out-hidden', on));
    };
    mark(true);
    onCleanup(() => mark(false));
  });
}
