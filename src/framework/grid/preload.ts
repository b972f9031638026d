import { afterRenderEffect, inject } from '@angular/core';
import { CodeLoader } from '../loading/code-loader';
import { Widget } from '../resolve/resolve-widget';
import { ActiveView } from '../state/active-view';
import { ViewSession } from '../state/session/view-session';
import { missingCodeOf } from '../widget/instance/widget-code';
import { renderStateOf, sceneOf, WidgetsToKeep } from './render/render-state';
import { placementsOf } from './render/scene';
import { Viewport } from './render/viewport';

/** Loads the code of the first widgets while saved state is on its way. Call it in the grid's injection context. */
export function preloadCode(): void {
  const active = inject(ActiveView);
  const viewport = inject(Viewport);
  const codeLoader = inject(CodeLoader);

  function preload({ definition }: Widget): void {
    for (const importer of missingCodeOf(definition)) codeLoader.preload(importer);
  }

  function preloadFirstScreen(session: ViewSession): void {
    const segment = active.segment() ?? active.tabs()[0]?.segment;
    const root = viewport.area();
    if (session.ready() || segment === undefined || !root) return;
    const tree = session.layout(segment);
    const scene = sceneOf(renderStateOf(tree, root, viewport, NO_WIDGETS_TO_KEEP), tree);
    for (const { widget } of placementsOf(scene, () => false)) preload(widget);
  }

  // While saved state loads, so does the code for the first screen as it is declared. A storage that responds at once
  // is there before the timer fires, and then nothing is loaded in vain.
  afterRenderEffect((onCleanup) => {
    const session = active.session();
    if (!session || active.ready()) return;
    const timer = setTimeout(() => preloadFirstScreen(session));
    onCleanup(() => clearTimeout(timer));
  });
}

const NO_WIDGETS_TO_KEEP: WidgetsToKeep = {
  focused: undefined,
  fullScreen: undefined,
  previewWidget: undefined,
  maximized: undefined,
  keepsAll: false,
};
