import { afterNextRender, DestroyRef, inject, untracked } from '@angular/core';
import { WidgetRef } from '../widget-ref';

/** Tells the frame of an element, once that is rendered and for as long as it lives. */
export function registerControl(
  widgetRef: WidgetRef | null,
  kindOf: () => ReturnType<WidgetRef['marks']>[number],
): void {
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
