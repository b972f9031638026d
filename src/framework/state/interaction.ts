import { computed, inject, Injectable, linkedSignal, Signal, signal } from '@angular/core';
import type { Label } from '../label';
import { CodeLoader, Importer } from '../loading/code-loader';
import { Widget } from '../resolve/resolve-widget';
import { isShown } from '../resolve/tree';
import { ActiveView } from './active-view';

/** A brief message over the grid. */
export interface Notice {
  readonly text?: string;
  /** Code that has no access to translations gives this in place of `text`. */
  readonly label?: Label;
  /** An `'undo'` notice has an Undo button, and a `'failure'` is an alert. */
  readonly kind: 'undo' | 'failure' | 'plain';
}

/** The state of the user's interaction with one dashboard, such as the selection and the notice. None of it is saved. */
@Injectable()
export class Interaction {
  readonly #active = inject(ActiveView);
  readonly #codeLoader = inject(CodeLoader);

  /** The keys of the selected widgets. The set is emptied when another layout shows or editing ends. */
  readonly selectedKeys = linkedSignal<unknown, ReadonlySet<string>>({
    source: computed(() => [this.#active.session(), this.#active.segment(), this.#active.editable()]),
    computation: () => new Set(),
  });
  readonly selection: Signal<readonly Widget[]> = computed(() => {
    const keys = this.selectedKeys();
    const layout = this.#active.layout();
    return keys.size
      ? [...layout.byKey.values()].filter(({ key }) => keys.has(key) && isShown(layout, key))
      : [];
  });
  /** The widget that the grid is to scroll to and focus, once its layout shows. */
  readonly revealing = signal<{ readonly layout: string; readonly key: string } | undefined>(undefined);
  /** The time of the last `store.refresh()`, by `performance.now()`. */
  readonly refreshedAt = signal(-1);
  /** Whether the filters are unfolded. It matters only on a phone. */
  readonly filtersOpen = signal(false);

  /** The text of the live region for screen readers. */
  readonly announcement = signal('');
  /** The notice disappears with the next step in the history, since its Undo would then revert something else. */
  readonly notice = linkedSignal<unknown, Notice | undefined>({
    source: computed(() => this.#active.session()?.steps()),
    computation: () => undefined,
  });

  clearSelection(): void {
    if (this.selectedKeys().size) this.selectedKeys.set(new Set());
  }

  announce(text: string): void {
    // A live region is silent unless its text changes.
    this.announcement.update((last) => (last === text ? `${text}\u00a0` : text));
  }

  /** The label that tells the user what to do about a failed download. `label` serves where another try may succeed. */
  downloadAdvice(label: Label = 'downloadFailed'): Label {
    return this.#codeLoader.reloadReason() ? 'reloadFirst' : label;
  }

  /**
   * Loads code. If that fails, it tells the user, and rejects with the error. For code that the user has not asked for,
   * the alert that offers a reload says enough.
   */
  async loadOrNotify<T>(importer: Importer<T>, label?: Label, isAskedFor = true): Promise<T> {
    try {
      return await this.#codeLoader.load(importer);
    } catch (error) {
      if (isAskedFor || !this.#codeLoader.reloadReason()) {
        this.notify({ kind: 'failure', label: this.downloadAdvice(label) });
      }
      throw error;
    }
  }

  notify(notice: Notice): void {
    // Reading the signal first lets it catch up with the step that this notice is about. That step would otherwise
    // clear the new notice at the next read.
    this.notice();
    this.notice.set(notice);
    if (notice.text && notice.kind !== 'failure') this.announce(notice.text);
  }
}
