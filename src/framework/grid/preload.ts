import { afterRenderEffect, inject } from '@angular/core';
import { whenIdle } from '../scheduling/when-idle';
import { ActiveView } from '../state/active-view';
import { prefetcherOf, preload } from '../widget/instance/widget-code';
import { renderStateOf, sceneOf } from './render/render-state';
import { placementsOf } from './render/scene';
import { Viewport } from './render/viewport';

/** Loads widgets' code ahead. Call it in the grid's injection context. */
export function preloadCode(): void {
  const [active, viewport] = [inject(ActiveView), inject(Viewport)];

  // Beside saved state, for the first screen as it is declared. A storage that answers at once is there before the timer.
  afterRenderEffect((onCleanup) => {
    const session = active.session();
    if (!session || active.ready()) return;
    const timer = setTimeout(() => {
      const [segment, root] = [active.segment() ?? active.tabs()[0]?.segment, viewport.area()];
      if (session.ready() || segment === undefined || !root) return;
      const attention = {
        focused: undefined,
        fullScreen: undefined,
        landing: undefined,
        maximized: undefined,
        everything: false,
      };
      const tree = session.layout(segment);
      const scene = sceneOf(renderStateOf(tree, root, viewport, attention), tree);
      placementsOf(scene, () => false).forEach(({ widget }) => preload(widget.definition));
    });
    onCleanup(() => clearTimeout(timer));
  });

  // For all cards and charts of the layout, which the browser's Print cannot wait for. An app's own wait until they are near.
  afterRenderEffect((onCleanup) => {
    const { byKey } = active.layout();
    onCleanup(
      whenIdle(() =>
        byKey.forEach(({ draw, definition }) => {
          if (draw && definition.loadComponent && prefetcherOf(definition.loadComponent)) preload(definition);
        }),
      ),
    );
  });
}
