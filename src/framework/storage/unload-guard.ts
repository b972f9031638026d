import { DOCUMENT, inject, Injectable, OnDestroy } from '@angular/core';

/** Work that has not reached its storage. */
export interface UnsavedWork {
  /** Whether closing the browser tab now would lose it. */
  isKeptNowhere(): boolean;
}

/**
 * Has the browser ask before a tab is closed or reloaded with work that is kept nowhere else. It also keeps that work
 * from the garbage collector, since its dashboard may be gone.
 */
@Injectable({ providedIn: 'root' })
export class UnloadGuard implements OnDestroy {
  readonly #window = inject(DOCUMENT).defaultView;
  readonly #unsaved = new Set<UnsavedWork>();
  #isLossAccepted = false;

  track(work: UnsavedWork, isUnsaved: boolean): void {
    if (isUnsaved) this.#unsaved.add(work);
    else this.#unsaved.delete(work);
    // The listener is there only while it is needed, because it keeps the page out of some browsers' back/forward cache.
    if (this.#unsaved.size) this.#window?.addEventListener('beforeunload', this.#onUnload);
    else this.#window?.removeEventListener('beforeunload', this.#onUnload);
  }

  /** Lets the next unload pass, because the user has been asked already. */
  acceptLoss(): void {
    this.#isLossAccepted = true;
  }

  ngOnDestroy(): void {
    this.#unsaved.forEach((work) => this.track(work, false));
  }

  readonly #onUnload = (event: Event): void => {
    const wouldLoseWork = [...this.#unsaved].some((work) => work.isKeptNowhere());
    if (wouldLoseWork && !this.#isLossAccepted) event.preventDefault();
    this.#isLossAccepted = false;
  };
}
