import { afterRenderEffect, inject } from '@angular/core';
import { ActiveView } from '../../state/active-view';
import { preload } from '../../widget/widget-code';

/** Loads, when the browser is idle, the code of the layout's cards and charts, which the browser's Print cannot wait for. */
export function preloadWhenIdle(): void {
  const active = inject(ActiveView);
  afterRenderEffect((onCleanup) => {
    const { byKey } = active.layout();
    const load = (): void =>
      byKey.forEach(({ draw, definition }) => draw && preload(definition.loadComponent));
    if (typeof requestIdleCallback === 'function') {
      const idle = requestIdleCallback(load);
      onCleanup(() => cancelIdleCallback(idle));
    } else {
      const timer = setTimeout(load, 1000);
      onCleanup(() => clearTimeout(timer));
    }
  });
}
