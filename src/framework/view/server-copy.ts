import { afterRenderEffect, ElementRef, inject } from '@angular/core';
import { ActiveView } from '../state/active-view';

/**
 * Hydration empties the grid. This keeps the server-rendered widgets visible, but inert, until the saved state has loaded
 * and the real widgets are built. Call it in the dashboard's constructor, while the server's DOM is still there.
 */
export function keepServerCopy(getStage: () => HTMLElement): void {
  const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  const active = inject(ActiveView);
  let copy = host.querySelector<HTMLElement>('.ftui-canvas');
  if (!copy) return;
  afterRenderEffect({
    earlyRead: () => {
      if (!copy) return;
      copy.inert = true;
      if (active.ready()) {
        copy.remove();
        copy = null;
      } else {
        getStage().querySelector('ftui-grid')?.prepend(copy);
      }
    },
  });
}
