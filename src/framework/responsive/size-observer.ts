import { inject, Injectable, NgZone } from '@angular/core';

/**
 * A listener gets the element's border-box width. It returns `true` if it has changed the page in a way that may resize
 * observed elements.
 */
export type SizeListener = (width: number) => boolean | void;

/** The one ResizeObserver of the app. Listeners run before paint, outside the zone. */
@Injectable({ providedIn: 'root' })
export class SizeObserver {
  readonly #zone = inject(NgZone);
  readonly #listeners = new Map<Element, Set<SizeListener>>();
  #observer: ResizeObserver | undefined;

  /** Calls the listener with the element's first size and after each resize. Returns the function that stops this. */
  observe(element: Element, listener: SizeListener): () => void {
    if (typeof ResizeObserver === 'undefined') return () => undefined;
    this.#observer ??= this.#zone.runOutsideAngular(
      () => new ResizeObserver((entries) => this.#deliver(entries)),
    );
    const listeners = this.#listeners.get(element) ?? new Set();
    listeners.add(listener);
    this.#listeners.set(element, listeners);
    // Observing anew makes the browser report the current size, which the new listener needs.
    this.#observer.unobserve(element);
    this.#resume(element);
    return () => {
      listeners.delete(listener);
      if (listeners.size) return;
      this.#listeners.delete(element);
      this.#observer?.unobserve(element);
    };
  }

  /** Calls the listeners of all elements inside `parent` now. Printing needs this, since the browser reports no sizes. */
  measureWithin(parent: Element): void {
    for (const [element, listeners] of this.#listeners) {
      if (!parent.contains(element)) continue;
      listeners.forEach((listener) => listener((element as HTMLElement).offsetWidth));
    }
  }

  #deliver(entries: readonly ResizeObserverEntry[]): void {
    const changed: Element[] = [];
    for (const { target, borderBoxSize } of entries) {
      for (const listener of this.#listeners.get(target) ?? []) {
        if (listener(borderBoxSize[0].inlineSize)) changed.push(target);
      }
    }
    if (!changed.length) return;
    // Within one animation frame, the browser reports further resizes only deeper in the tree, and raises an error event
    // for any other element that has resized. So those other elements are not observed until the next frame.
    const paused = [...this.#listeners.keys()].filter(
      (element) => !changed.some((parent) => parent !== element && parent.contains(element)),
    );
    paused.forEach((element) => this.#observer?.unobserve(element));
    requestAnimationFrame(() => paused.forEach((element) => this.#resume(element)));
  }

  #resume(element: Element): void {
    if (!this.#listeners.has(element)) return;
    this.#observer?.observe(element, { box: 'border-box' });
  }
}
