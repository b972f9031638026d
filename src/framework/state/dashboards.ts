import { Injectable, signal } from '@angular/core';
import { DashboardStore } from './dashboard-store';

/** Finds the dashboards that are on the page. */
@Injectable({ providedIn: 'root' })
export class FtuiDashboards {
  private readonly entries = signal<readonly { readonly id: string; readonly store: DashboardStore }[]>([]);

  /**
   * The store of the dashboard with that key: its `id`, or else its route's path. It is `undefined` while no such
   * dashboard is on the page, and reactive, so that an effect or a template can wait for one.
   */
  get(id: string): DashboardStore | undefined {
    return this.entries().findLast((entry) => entry.id === id)?.store;
  }

  /** @internal The stores of all dashboards that have a key. It is reactive. */
  all(): DashboardStore[] {
    return this.entries().map(({ store }) => store);
  }

  /** @internal Returns the function that removes the entry. */
  register(id: string, store: DashboardStore): () => void {
    const entry = { id, store };
    this.entries.update((entries) => [...entries, entry]);
    return () => this.entries.update((entries) => entries.filter((other) => other !== entry));
  }
}
