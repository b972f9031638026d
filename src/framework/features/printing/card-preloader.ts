import { DestroyRef, Injector } from '@angular/core';
import { RenderHook } from '../../grid/render/grid-renderer';
import { CodeLoader } from '../../loading/code-loader';
import { Layout } from '../../resolve/resolve-layout';
import { whenIdle } from '../../scheduling/when-idle';
import { ActiveView } from '../../state/active-view';
import { missingCodeOf, prefetcherOf } from '../../widget/instance/widget-code';

/**
 * Loads the code of all cards and charts in the active layout when the browser is idle, because the browser's Print
 * cannot wait for it. The code of an app's own widget loads only when that widget is near the viewport.
 */
export class CardPreloader implements RenderHook {
  private readonly active: ActiveView;
  private readonly codeLoader: CodeLoader;
  private layout: Layout | undefined;
  private cancel: (() => void) | undefined;

  /** `injector` is the grid's. */
  constructor(injector: Injector) {
    this.active = injector.get(ActiveView);
    this.codeLoader = injector.get(CodeLoader);
    injector.get(DestroyRef).onDestroy(() => this.cancel?.());
    this.afterRender();
  }

  afterRender(): void {
    const layout = this.active.layout();
    if (layout === this.layout) return;
    this.layout = layout;
    this.cancel?.();
    this.cancel = whenIdle(() => this.preload(layout));
  }

  private preload({ byKey }: Layout): void {
    for (const { draw, definition } of byKey.values()) {
      const isCard = definition.loadComponent && prefetcherOf(definition.loadComponent);
      if (!draw || !isCard) continue;
      for (const importer of missingCodeOf(definition)) this.codeLoader.preload(importer);
    }
  }
}
