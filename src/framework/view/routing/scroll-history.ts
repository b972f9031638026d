import { DestroyRef, inject, Injectable, untracked } from '@angular/core';
import { NavigationEnd, NavigationStart, Router } from '@angular/router';
import { ScrollPosition } from '../../state/dashboard-inputs';

/** Beyond this many history entries, the oldest is dropped. Browsers keep no more entries either. */
const MAX_ENTRIES = 100;

/** Scroll positions, by the key that tells a view from the others on its page. */
type Positions = Map<string, ScrollPosition>;

/** Returns a view's entry for `Positions`, or `undefined` if the view is not part of the current route. */
type PositionReader = () => readonly [viewKey: string, position: ScrollPosition] | undefined;

/** Remembers the grids' scroll positions in each entry of the browser's history, for Back and Forward. */
@Injectable({ providedIn: 'root' })
export class ScrollHistory {
  readonly #router = inject(Router);
  readonly #readers = new Set<PositionReader>();
  /** The history entries, each by the id of the navigation that last showed it. */
  readonly #entries = new Map<number, { readonly url: string; readonly positions: Positions }>();
  /** After Back or Forward, the entry's positions that no grid has taken yet. */
  #toRestore: Positions | undefined;

  constructor() {
    let restoredId: number | undefined;
    const subscription = this.#router.events.subscribe((event) => {
      if (event instanceof NavigationStart) {
        this.#record();
        restoredId = event.restoredState?.navigationId;
      } else if (event instanceof NavigationEnd) {
        const entry = restoredId === undefined ? undefined : this.#entries.get(restoredId);
        // The URL must match too. After a reload the ids start anew, while the browser's older entries keep their ids.
        this.#toRestore = entry?.url === event.urlAfterRedirects ? new Map(entry.positions) : undefined;
      }
    });
    inject(DestroyRef).onDestroy(() => subscription.unsubscribe());
  }

  /** Records a grid's position at the start of each navigation. Returns the function that stops this. */
  watch(read: PositionReader): () => void {
    this.#readers.add(read);
    return () => this.#readers.delete(read);
  }

  /** The position that a view should restore after Back or Forward. A second call returns `undefined`. */
  take(viewKey: string): ScrollPosition | undefined {
    const position = this.#toRestore?.get(viewKey);
    this.#toRestore?.delete(viewKey);
    return position;
  }

  #record(): void {
    const id = untracked(this.#router.lastSuccessfulNavigation)?.id;
    if (id === undefined) return;
    const currentPositions = [...this.#readers].map((read) => read()).filter((entry) => !!entry);
    // A grid that has not been rendered yet has not taken its position, and that position still counts for it.
    const positions = new Map([...currentPositions, ...(this.#toRestore ?? [])]);
    this.#entries.set(id, { url: this.#router.url, positions });
    if (this.#entries.size > MAX_ENTRIES) {
      const [oldestId] = this.#entries.keys();
      this.#entries.delete(oldestId);
    }
  }
}
