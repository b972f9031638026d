import { isPlatformBrowser } from '@angular/common';
import { DestroyRef, ErrorHandler, inject, Injectable, NgZone, PLATFORM_ID } from '@angular/core';

/** Checks a grid's widgets again, each on its own, so that one whose error repeats fails in its frame. */
type Search = () => void;

/** A search leads to a render, which can raise the app's own error again. These two end such a chain. */
const MAX_VAIN_SEARCHES = 5;
const FORGET_AFTER_MS = 250;

export const messageOf = (error: unknown): unknown => (error instanceof Error ? error.message : error);

/** NG0100 and NG0103 are remarks that Angular makes after a complete pass. They end no widget. */
export function isAfterPassWarning(error: unknown): boolean {
  return error instanceof Error && /^NG010[03]\b/.test(error.message);
}

/**
 * Takes widgets' errors to the app's `ErrorHandler`, each once.
 *
 * When only signals have changed, Angular goes straight to their views, and before 22.2 nothing can catch an error
 * there: it ends the pass, and arrives at the `ErrorHandler` with no word of its origin. So this listens there, and
 * has the grids search for it.
 */
@Injectable({ providedIn: 'root' })
export class WidgetErrorBoundary {
  private readonly handler = inject(ErrorHandler);
  private readonly zone = inject(NgZone);
  private readonly searches = new Set<Search>();
  /** The messages of errors that the handler has had, and that a search may meet again. */
  private heard: unknown[] = [];
  private readonly vain = new Set<unknown>();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private busy = false;

  constructor() {
    // On a server, one handler may serve many apps at once.
    if (!isPlatformBrowser(inject(PLATFORM_ID))) return;
    const { handler } = this;
    const original = handler.handleError;
    // A proxy, so that a test's spy stays a spy.
    const listening = new Proxy(original, {
      apply: (_, self, args: unknown[]) => {
        this.hear(args[0]);
        return Reflect.apply(original, self, args);
      },
    });
    Reflect.set(handler, 'handleError', listening);
    inject(DestroyRef).onDestroy(() => {
      clearTimeout(this.timer);
      if (handler.handleError === listening) handler.handleError = original;
    });
  }

  /** Returns the function that stops it. */
  watch(search: Search): () => void {
    this.searches.add(search);
    return () => this.searches.delete(search);
  }

  report(error: unknown, handler: ErrorHandler): void {
    const index = this.heard.indexOf(messageOf(error));
    if (index >= 0) this.heard.splice(index, 1);
    else this.unheard(() => handler.handleError(error));
  }

  private hear(error: unknown): void {
    const message = messageOf(error);
    if (this.busy || !this.searches.size || isAfterPassWarning(error)) return;
    if (this.vain.has(message) || this.vain.size >= MAX_VAIN_SEARCHES) return;
    if (this.heard.push(message) > 1) return;
    // The handler may be called in the middle of a pass.
    this.zone.runOutsideAngular(() => queueMicrotask(() => this.search()));
  }

  private search(): void {
    this.unheard(() => this.zone.run(() => this.searches.forEach((search) => search())));
    this.heard.splice(0).forEach((message) => this.vain.add(message));
    clearTimeout(this.timer);
    if (this.vain.size) this.timer = setTimeout(() => this.vain.clear(), FORGET_AFTER_MS);
  }

  private unheard(action: () => void): void {
    const before = this.busy;
    this.busy = true;
    try {
      action();
    } finally {
      this.busy = before;
    }
  }
}
