import { afterNextRender, DestroyRef, inject, untracked } from '@angular/core';
import { WidgetRef } from '../widget-ref';

type ControlKind = ReturnType<WidgetRef['customControls']>[number];

/**
 * Tells the frame that the calling directive replaces one of the frame's controls, from the directive's first render
 * until it is destroyed. `getKind` is called after that render, and so may look at the DOM.
 */
export function registerControl(widgetRef: WidgetRef | null, getKind: () => ControlKind): void {
  const destroyRef = inject(DestroyRef);
  afterNextRender(() => {
    const kind = getKind();
    widgetRef?.customControls.update((kinds) => [...kinds, kind]);
    destroyRef.onDestroy(() => untracked(() => unregisterControl(widgetRef, kind)));
  });
}

/** Removes only one entry, since a widget may have several controls of one kind. */
function unregisterControl(widgetRef: WidgetRef | null, kind: ControlKind): void {
  widgetRef?.customControls.update((kinds) => kinds.filter((_, index) => index !== kinds.indexOf(kind)));
}
