import { inject, Injectable, untracked } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { NavigationEnd, NavigationStart, Router } from '@angular/router';
import { ScrollPosition } from '../../state/dashboard-inputs';

/** The oldest entries are forgotten. Browsers keep no more either. */
const MAX_ENTRIES = 100;

/** The grids' scroll positions in each entry of the browser's history, for Back and Forward. */
@Injectable({ providedIn: 'root' })
export class ScrollHistory {
  private readonly router = inject(Router);
  private readonly grids = new Set<() => readonly [place: string, position: ScrollPosition] | undefined>();
  /** By the id of the navigation that last showed the entry. */
  private readonly entries = new Map<
    number,
    { readonly url: string; readonly positions: Map<string, ScrollPosition> }
  >();
  private restored: Map<string, ScrollPosition> | undefined;

  constructor() {
    let wanted: number | undefined;
    this.router.events.pipe(takeUntilDestroyed()).subscribe((event) => {
      if (event instanceof NavigationStart) {
        this.record();
        wanted = event.restoredState?.navigationId;
      } else if (event instanceof NavigationEnd) {
        const entry = this.entries.get(wanted ?? NaN);
        // After a reload, ids start anew while older entries keep theirs.
        this.restored = entry?.url === event.urlAfterRedirects ? new Map(entry.positions) : undefined;
      }
    });
  }

  /** Returns the function that stops it. */
  watch(read: () => readonly [place: string, position: ScrollPosition] | undefined): () => void {
    this.grids.add(read);
    return () => this.grids.delete(read);
  }

  /** The position to go back to, once. */
  take(place: string): ScrollPosition | undefined {
    const position = this.restored?.get(place);
    this.restored?.delete(place);
    return position;
  }

  private record(): void {
    const id = untracked(this.router.lastSuccessfulNavigation)?.id;
    if (id === undefined) return;
    const positions = new Map([...this.grids].map((read) => read()).filter((entry) => !!entry));
    // One that has not been drawn yet is still where it is going to be.
    this.entries.set(id, {
      url: this.router.url,
      positions: new Map([...positions, ...(this.restored ?? [])]),
    });
    if (this.entries.size > MAX_ENTRIES) this.entries.delete([...this.entries.keys()][0]);
  }
}
