import { afterRenderEffect, ElementRef, inject } from '@angular/core';
import { ActiveView } from '../state/active-view';

/**
 * Hydration empties the grid. This keeps the server's widgets in sight, inert, until saved state has loaded and the real
 * ones are built. Call it in the dashboard's constructor, while they are still there.
 */
export function keepServerCopy(stageOf: () => HTMLElement): void {
  const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  const active = inject(ActiveView);
  let copy = host.querySelector<HTMLElement>('.ftui-canvas');
  if (!copy) return;
  afterRenderEffect({
    earlyRead: () => {
      if (!copy) return;
      copy.inert = true;
      if (!active.ready()) return stageOf().querySelector('ftui-grid')?.prepend(copy);
      copy.remove();
      copy = null;
    },
  });
}
