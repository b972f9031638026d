import { DestroyRef, inject, Injectable, Injector } from '@angular/core';
import { Listeners } from '../../dom/listeners';
import { isPage } from '../../dom/scroll-area';
import { CodeLoader } from '../../loading/code-loader';
import { RenderHook } from './grid-renderer';
import { Tiles } from './tiles';
import { Viewport } from './viewport';

type CdkCode = typeof import('./cdk-scrollable');

const importCdk = (): Promise<CdkCode> => import('./cdk-scrollable');

/**
 * Registers the grid's scroller and the widgets' bodies with the CDK, so that overlays follow when they scroll. The CDK's
 * code is loaded when the user first reaches the grid, or when something in it scrolls.
 */
@Injectable()
export class Scrollables implements RenderHook {
  private readonly injector = inject(Injector);
  private readonly codeLoader = inject(CodeLoader);
  private readonly destroyRef = inject(DestroyRef);
  private readonly tiles = inject(Tiles);
  private readonly viewport = inject(Viewport);
  private readonly listeners = new Listeners();
  /** The registered elements, each with the function that unregisters it. */
  private readonly registered = new Map<Element, () => void>();
  /** The elements that have scrolled before the CDK's code was there. */
  private readonly scrolledEarly = new Set<EventTarget | null>();
  private cdk: CdkCode | undefined;

  /** Call it once, outside Angular's zone. */
  listen(): void {
    const { listeners } = this;
    const { scroller } = this.viewport;
    let cancelStart: (() => void) | undefined;
    // A failure is not reported, since the dashboard works without this. The next press or focus tries again.
    const load = (): void => {
      cancelStart ??= this.codeLoader.whenLoaded(importCdk, (cdk) => this.start(cdk));
      this.codeLoader.preload(importCdk);
    };
    listeners.on(scroller, 'scroll', ({ target }) => this.scrolledEarly.add(target), { capture: true });
    listeners.on(scroller, 'pointerover', load, { capture: true, once: true });
    listeners.on(scroller, 'scroll', load, { capture: true, once: true });
    listeners.on(scroller, 'pointerdown', load, { capture: true });
    listeners.on(scroller, 'focusin', load, { capture: true });
    this.destroyRef.onDestroy(() => {
      listeners.stop();
      cancelStart?.();
      for (const unregister of this.registered.values()) unregister();
    });
  }

  /** Registers the elements that are near the viewport now, and unregisters the others. */
  afterRender(): void {
    if (!this.cdk) return;
    const bodies = this.tiles.nearViewport().flatMap((tile) => tile.scrollers);
    const missing = new Set<Element>([this.viewport.scroller, ...bodies]);
    const area = this.viewport.outer?.area;
    // The CDK follows the page by itself.
    if (area && !isPage(area)) missing.add(area);
    for (const [element, unregister] of this.registered) {
      const isStillNeeded = missing.delete(element);
      if (isStillNeeded) continue;
      unregister();
      this.registered.delete(element);
    }
    for (const element of missing)
      this.registered.set(element, this.cdk.makeScrollable(element, this.injector));
  }

  private start(cdk: CdkCode): void {
    this.listeners.stop();
    this.cdk = cdk;
    this.afterRender();
    for (const element of this.registered.keys()) {
      if (this.scrolledEarly.has(element)) element.dispatchEvent(new Event('scroll'));
    }
    this.scrolledEarly.clear();
  }
}
