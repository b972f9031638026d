import { inject, Injectable, Injector, OnDestroy } from '@angular/core';
import { Listeners } from '../../dom/listeners';
import { isPage } from '../../dom/scroll-area';
import { Tiles } from './tiles';
import { Viewport } from './viewport';

/**
 * Tells the CDK of the grid's scroller and of the widgets' bodies, so that overlays follow them. The CDK's code is
 * loaded when the user first reaches the grid, or something in it scrolls.
 */
@Injectable()
export class Scrollables implements OnDestroy {
  private readonly injector = inject(Injector);
  private readonly tiles = inject(Tiles);
  private readonly viewport = inject(Viewport);
  private readonly scroller = this.viewport.scroller;
  private readonly listeners = new Listeners();
  private readonly known = new Map<Element, () => void>();
  /** What has scrolled before the CDK could know. */
  private readonly missed = new Set<EventTarget | null>();
  private cdk: typeof import('./cdk-scrollable') | undefined;
  private asked = false;
  private destroyed = false;

  /** Call it once, outside the zone. */
  listen(): void {
    const { listeners, scroller } = this;
    listeners.on(scroller, 'scroll', ({ target }) => this.missed.add(target), { capture: true });
    for (const type of ['pointerover', 'focusin', 'scroll'] as const)
      listeners.on(scroller, type, () => void this.load(), { capture: true });
  }

  /** Call it after each paint. */
  sync(): void {
    if (!this.cdk) return;
    const wanted = new Set([this.scroller, ...this.tiles.nearViewport().flatMap((tile) => tile.scrollers)]);
    const area = this.viewport.outer?.area;
    // The CDK follows the page by itself.
    if (area && !isPage(area)) wanted.add(area);
    for (const [element, forget] of this.known) {
      if (wanted.delete(element as HTMLElement)) continue;
      forget();
      this.known.delete(element);
    }
    for (const element of wanted) this.known.set(element, this.cdk.makeScrollable(element, this.injector));
  }

  ngOnDestroy(): void {
    this.destroyed = true;
    this.listeners.stop();
    this.known.forEach((forget) => forget());
  }

  private async load(): Promise<void> {
    if (this.asked) return;
    this.asked = true;
    // Offline, the dashboard goes on without it. Its menus, which need the same code, tell the user.
    const cdk = await import('./cdk-scrollable').catch(() => undefined);
    this.listeners.stop();
    if (this.destroyed) return;
    this.cdk = cdk;
    this.sync();
    for (const element of this.known.keys())
      if (this.missed.has(element)) element.dispatchEvent(new Event('scroll'));
    this.missed.clear();
  }
}
