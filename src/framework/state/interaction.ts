import { computed, inject, Injectable, linkedSignal, Signal, signal } from '@angular/core';
import type { Label } from '../label';
import { Widget } from '../resolve/resolve-widget';
import { isShown } from '../resolve/tree';
import { ActiveView } from './active-view';

/** A brief message over the grid. */
export interface Notice {
  readonly text?: string;
  /** In place of `text`, from where there are no translations. */
  readonly label?: Label;
  /** `'undo'` offers to take the last step back; `'failure'` is an alert. */
  readonly kind: 'undo' | 'failure' | 'plain';
}

/** What goes on between the user and one dashboard, and is never saved. */
@Injectable()
export class Interaction {
  private readonly active = inject(ActiveView);

  /** Emptied when another layout shows or editing ends. */
  readonly selectedKeys = linkedSignal<unknown, ReadonlySet<string>>({
    source: computed(() => [this.active.session(), this.active.segment(), this.active.editable()]),
    computation: () => new Set(),
  });
  readonly selection: Signal<readonly Widget[]> = computed(() => {
    const keys = this.selectedKeys();
    const layout = this.active.layout();
    return keys.size
      ? [...layout.byKey.values()].filter(({ key }) => keys.has(key) && isShown(layout, key))
      : [];
  });
  /** The widget that the grid is to scroll to and focus, once its layout shows. */
  readonly revealing = signal<{ readonly layout: string; readonly key: string } | undefined>(undefined);
  /** While `store.print()` waits: what tells it whether the layout was printed. */
  readonly printing = signal<((printed: boolean) => void) | undefined>(undefined);
  /** When all data was last asked for anew, by `performance.now()`. */
  readonly refreshedAt = signal(-1);
  /** On a phone: whether the variables show. */
  readonly filtersOpen = signal(false);

  /** For screen readers. */
  readonly announcement = signal('');
  /** Gone with the next step in the history, since its Undo would then take back something else. */
  readonly notice = linkedSignal<unknown, Notice | undefined>({
    source: computed(() => this.active.session()?.steps()),
    computation: () => undefined,
  });

  toggleSelected(key: string): void {
    const keys = new Set(this.selectedKeys());
    if (!keys.delete(key)) keys.add(key);
    this.selectedKeys.set(keys);
  }

  clearSelection(): void {
    if (this.selectedKeys().size) this.selectedKeys.set(new Set());
  }

  announce(text: string): void {
    // A live region is silent unless its text changes.
    this.announcement.update((last) => (last === text ? `${text}\u00a0` : text));
  }

  notify(notice: Notice): void {
    // Reading first lets the signal catch up with the step that the notice is about.
    this.notice();
    this.notice.set(notice);
    if (notice.text && notice.kind !== 'failure') this.announce(notice.text);
  }
}
