import { isPlatformBrowser } from '@angular/common';
import { DestroyRef, ErrorHandler, inject, Injectable, NgZone, PLATFORM_ID } from '@angular/core';

/** Checks a grid's widgets again, each on its own, so that a widget whose error repeats shows the error in its frame. */
type Search = () => void;

// A search leads to a render, which can raise an error of the app's own again, and so start another search. To end such
// a chain, an error that no widget repeated starts no search for a while, and a few such errors stop all searches.
const MAX_UNTRACED_ERRORS = 5;
const CLEAR_UNTRACED_AFTER_MS = 250;

/** The value by which two errors count as the same: an `Error`'s message, or else the thrown value itself. */
export const messageOf = (error: unknown): unknown => (error instanceof Error ? error.message : error);

/** Angular raises NG0100 and NG0103 after a complete pass of change detection. They do not mean that a widget failed. */
export function isAfterPassWarning(error: unknown): boolean {
  return error instanceof Error && /^NG010[03]\b/.test(error.message);
}

/**
 * Takes widgets' errors to the app's `ErrorHandler`, and makes sure that each error gets there only once.
 *
 * When only signals have changed, Angular goes straight to their views, and before 22.2 nothing can catch an error
 * there. The error ends the pass, and reaches the `ErrorHandler` with no sign of its origin. So this class patches the
 * handler to learn of each error, and has the grids search for the widget that threw it.
 */
@Injectable({ providedIn: 'root' })
export class WidgetErrorBoundary {
  readonly #handler = inject(ErrorHandler);
  readonly #zone = inject(NgZone);
  readonly #searches = new Set<Search>();
  /** The messages of errors that have reached the handler, and that the coming search may meet again. */
  readonly #pending: unknown[] = [];
  /** The messages of recent errors that a search could not trace to a widget. */
  readonly #untraced = new Set<unknown>();
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** While this is true, errors that reach the handler start no search. */
  #isMuted = false;

  constructor() {
    // On a server, one handler may serve many apps at once.
    if (!isPlatformBrowser(inject(PLATFORM_ID))) return;
    const handler = this.#handler;
    const original = handler.handleError;
    // The patch is a proxy, so that a test's spy stays a spy.
    const patched = new Proxy(original, {
      apply: (_, self, args: unknown[]) => {
        this.#onError(args[0]);
        return Reflect.apply(original, self, args);
      },
    });
    Reflect.set(handler, 'handleError', patched);
    inject(DestroyRef).onDestroy(() => {
      clearTimeout(this.#timer);
      if (handler.handleError === patched) handler.handleError = original;
    });
  }

  /** Registers a grid's search. Returns the function that unregisters it. */
  watch(search: Search): () => void {
    this.#searches.add(search);
    return () => this.#searches.delete(search);
  }

  /** Passes a widget's error to the handler, unless the handler has had it already and a search has met it again. */
  report(error: unknown, handler: ErrorHandler): void {
    const index = this.#pending.indexOf(messageOf(error));
    if (index >= 0) this.#pending.splice(index, 1);
    else this.#runMuted(() => handler.handleError(error));
  }

  #onError(error: unknown): void {
    const message = messageOf(error);
    if (this.#isMuted || !this.#searches.size || isAfterPassWarning(error)) return;
    if (this.#untraced.has(message) || this.#untraced.size >= MAX_UNTRACED_ERRORS) return;
    this.#pending.push(message);
    const isSearchScheduled = this.#pending.length > 1;
    if (isSearchScheduled) return;
    // The search waits for a microtask, since the handler may be called in the middle of a pass.
    this.#zone.runOutsideAngular(() => queueMicrotask(() => this.#search()));
  }

  #search(): void {
    const searchAllGrids = (): void => this.#searches.forEach((search) => search());
    this.#runMuted(() => this.#zone.run(searchAllGrids));
    // `report` has removed the messages that a widget repeated.
    for (const message of this.#pending.splice(0)) this.#untraced.add(message);
    clearTimeout(this.#timer);
    if (this.#untraced.size) this.#timer = setTimeout(() => this.#untraced.clear(), CLEAR_UNTRACED_AFTER_MS);
  }

  #runMuted(action: () => void): void {
    const wasMuted = this.#isMuted;
    this.#isMuted = true;
    try {
      action();
    } finally {
      this.#isMuted = wasMuted;
    }
  }
}
