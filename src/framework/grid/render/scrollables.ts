import { DestroyRef, inject, Injectable, Injector } from '@angular/core';
import { Listeners } from '../../dom/listeners';
import { CodeLoader } from '../../loading/code-loader';
import type { CdkScrollables } from './cdk-scrollables';
import { RenderHook } from './grid-renderer';
import { Viewport } from './viewport';

type CdkCode = typeof import('./cdk-scrollables');

const importCdk = (): Promise<CdkCode> => import('./cdk-scrollables');

/**
 * Registers the grid's scroller and the widgets' bodies with the CDK, so that overlays follow when they scroll. The CDK's
 * code is loaded when the user first reaches the grid, or when something in it scrolls.
 */
@Injectable()
export class Scrollables implements RenderHook {
  private readonly injector = inject(Injector);
  private readonly codeLoader = inject(CodeLoader);
  private readonly destroyRef = inject(DestroyRef);
  private readonly viewport = inject(Viewport);
  private readonly listeners = new Listeners();
  /** The elements that have scrolled before the CDK's code was there. */
  private readonly scrolledEarly = new Set<Element>();
  private registrations: CdkScrollables | undefined;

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
    listeners.on(scroller, 'scroll', ({ target }) => this.scrolledEarly.add(target as Element), {
      capture: true,
    });
    listeners.on(scroller, 'pointerover', load, { capture: true, once: true });
    listeners.on(scroller, 'scroll', load, { capture: true, once: true });
    listeners.on(scroller, 'pointerdown', load, { capture: true });
    listeners.on(scroller, 'focusin', load, { capture: true });
    this.destroyRef.onDestroy(() => {
      listeners.stop();
      cancelStart?.();
      this.registrations?.destroy();
    });
  }

  afterRender(): void {
    this.registrations?.update();
  }

  private start({ CdkScrollables }: CdkCode): void {
    this.listeners.stop();
    this.registrations = new CdkScrollables(this.injector);
    this.registrations.update();
    for (const element of this.scrolledEarly) {
      if (this.registrations.has(element)) element.dispatchEvent(new Event('scroll'));
    }
    this.scrolledEarly.clear();
  }
}
