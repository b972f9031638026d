import { afterNextRender, inject, Injector, signal } from '@angular/core';
import { Texts } from '../i18n/texts';
import type { Label } from '../label';
import { probe } from '../loading/download-error';
import { FtuiDashboards } from '../state/dashboards';
import { Interaction } from '../state/interaction';
import { SavedDocuments } from '../storage/saved-documents';
import { UnloadGuard } from '../storage/unload-guard';

/** Reloads the page for the user, without losing an edit of any dashboard on it. Create it in a dashboard's injection context. */
export class PageReloader {
  readonly #injector = inject(Injector);
  readonly #dashboards = inject(FtuiDashboards);

  /** It is `true` while a reload waits for the server. */
  readonly isBusy = signal(false);

  /** The label of the button that reloads. */
  label(): Label {
    if (this.isBusy()) return 'loading';
    return this.#hasDraft() ? 'saveAndReload' : 'reload';
  }

  async reload(): Promise<void> {
    if (this.isBusy()) return;
    this.isBusy.set(true);
    const mayReload = (await this.#isServerThere()) && (await this.#saveOrAsk());
    this.isBusy.set(false);
    // A user who has begun another draft meanwhile is still at work. The button offers to save that one too.
    if (!mayReload || this.#hasDraft()) return;
    // By the next render, the guard against leaving a draft has noticed that there is none any more.
    afterNextRender(() => location.reload(), { injector: this.#injector });
  }

  #hasDraft(): boolean {
    return this.#dashboards.all().some((store) => store.dirty());
  }

  /** Without the server, a reload would replace a working dashboard with the browser's error page. */
  async #isServerThere(): Promise<boolean> {
    const isThere = (await probe()) !== 'unreachable';
    if (!isThere) this.#injector.get(Interaction).notify({ kind: 'failure', label: 'downloadFailed' });
    return isThere;
  }

  /** If saving fails, the user decides whether to reload all the same. */
  async #saveOrAsk(): Promise<boolean> {
    for (const store of this.#dashboards.all()) store.save();
    const isSaved = await this.#injector.get(SavedDocuments).saveAll();
    if (isSaved) return true;
    const isLossAccepted = confirm(this.#injector.get(Texts).label('reloadUnsaved'));
    if (isLossAccepted) this.#injector.get(UnloadGuard).acceptLoss();
    return isLossAccepted;
  }
}
