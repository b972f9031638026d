import { inject, Injectable, NgZone } from '@angular/core';

/** Gets the border-box width, and returns `true` if it changed the page in a way that may resize observed elements. */
export type SizeListener = (width: number) => boolean | void;

/** The one ResizeObserver of the app. Listeners run before paint, outside the zone. */
@Injectable({ providedIn: 'root' })
export class SizeObserver {
  private readonly zone = inject(NgZone);
  private readonly listeners = new Map<Element, Set<SizeListener>>();
  private observer: ResizeObserver | undefined;

  /** Calls the listener with the first size and each later one. Returns the function that stops it. */
  observe(element: Element, listener: SizeListener): () => void {
    if (typeof ResizeObserver === 'undefined') return () => undefined;
    this.observer ??= this.zone.runOutsideAngular(
      () => new ResizeObserver((entries) => this.deliver(entries)),
    );
    const listeners = this.listeners.get(element) ?? new Set();
    this.listeners.set(element, listeners.add(listener));
    this.observer.unobserve(element);
    this.resume(element);
    return () => {
      listeners.delete(listener);
      if (listeners.size) return;
      this.listeners.delete(element);
      this.observer?.unobserve(element);
    };
  }

  /** Calls the listeners of the elements inside one at once, as when printing, where the browser reports nothing. */
  measureWithin(parent: Element): void {
    for (const [element, listeners] of this.listeners) {
      if (parent.contains(element))
        listeners.forEach((listener) => listener((element as HTMLElement).offsetWidth));
    }
  }

  private deliver(entries: readonly ResizeObserverEntry[]): void {
    const changed: Element[] = [];
    for (const { target, borderBoxSize } of entries) {
      for (const listener of this.listeners.get(target) ?? []) {
        if (listener(borderBoxSize[0].inlineSize)) changed.push(target);
      }
    }
    if (!changed.length) return;
    // In one frame the browser reports again only deeper in the tree, and raises an error event for any other element
    // that has changed size. So those sit out the rest of this frame.
    const paused = [...this.listeners.keys()].filter(
      (element) => !changed.some((parent) => parent !== element && parent.contains(element)),
    );
    paused.forEach((element) => this.observer?.unobserve(element));
    requestAnimationFrame(() => paused.forEach((element) => this.resume(element)));
  }

  private resume(element: Element): void {
    if (!this.listeners.has(element)) return;
    this.observer?.observe(element, { box: 'border-box' });
  }
}
