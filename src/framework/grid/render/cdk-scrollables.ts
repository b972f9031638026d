import { CdkScrollable } from '@angular/cdk/scrolling';
import { DestroyableInjector, ElementRef, Injector } from '@angular/core';
import { isPage } from '../../dom/scroll-area';
import { Tiles } from './tiles';
import { Viewport } from './viewport';

/** Keeps the grid's scroller and the bodies of the widgets near the viewport registered with the CDK. */
export class CdkScrollables {
  /** The registered elements, each with the injector whose destruction unregisters it. */
  private readonly registered = new Map<Element, DestroyableInjector>();

  /** `injector` is the grid's. */
  constructor(private readonly injector: Injector) {}

  has(element: Element): boolean {
    return this.registered.has(element);
  }

  /** Registers the elements that can scroll now, and unregisters the others. */
  update(): void {
    const viewport = this.injector.get(Viewport);
    const bodies = this.injector
      .get(Tiles)
      .nearViewport()
      .flatMap((tile) => tile.scrollers);
    const missing = new Set<Element>([viewport.scroller, ...bodies]);
    const area = viewport.outer?.area;
    // The CDK follows the page by itself.
    if (area && !isPage(area)) missing.add(area);
    for (const [element, injector] of this.registered) {
      const isStillNeeded = missing.delete(element);
      if (isStillNeeded) continue;
      injector.destroy();
      this.registered.delete(element);
    }
    for (const element of missing) this.registered.set(element, makeScrollable(element, this.injector));
  }

  destroy(): void {
    for (const injector of this.registered.values()) injector.destroy();
  }
}

/** Does for an element what the `cdkScrollable` directive would, until the returned injector is destroyed. */
export function makeScrollable(element: Element, parent: Injector): DestroyableInjector {
  const injector = Injector.create({
    parent,
    providers: [CdkScrollable, { provide: ElementRef, useValue: new ElementRef(element) }],
  });
  injector.get(CdkScrollable).ngOnInit();
  return injector;
}
