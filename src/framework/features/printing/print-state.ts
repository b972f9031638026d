import { computed, Signal, signal, untracked } from '@angular/core';

/** What the part of printing that is always there shares with the part that loads later. */
export class PrintState {
  /** True between the browser's `beforeprint` and `afterprint` events. */
  readonly isBrowserPrinting = signal(false);
  /** The `resolve` function of each call of `store.print()` that is still waiting. */
  readonly #callers = signal<readonly ((wasPrinted: boolean) => void)[]>([]);
  /** True while `store.print()` waits for the widgets. */
  readonly isRequested: Signal<boolean> = computed(() => this.#callers().length > 0);

  /** Resolves at the next call of `finish`. */
  request(): Promise<boolean> {
    return new Promise((resolve) => this.#callers.update((callers) => [...callers, resolve]));
  }

  finish(wasPrinted: boolean): void {
    const callers = untracked(this.#callers);
    if (!callers.length) return;
    this.#callers.set([]);
    for (const resolve of callers) resolve(wasPrinted);
  }
}
