import { ErrorHandler, inject, Injectable, Injector, runInInjectionContext } from '@angular/core';
import { firstValueFrom, isObservable } from 'rxjs';
import { hasWidgetToShow, may, mayLayout } from '../commands/permissions';
import { Confirmation } from '../config/view-config';
import { WidgetState } from '../config/widget-config';
import { Texts } from '../i18n/texts';
import type { Label } from '../label';
import { layoutStateOf } from '../resolve/resolve-tabs';
import { ActiveView } from '../state/active-view';
import { DashboardConfig } from '../state/dashboard-config';
import { DashboardStore } from '../state/dashboard-store';
import { Interaction } from '../state/interaction';
import { ViewSession } from '../state/session/view-session';

/**
 * The store's commands as the library's own controls give them. Unlike a call from code, they ask the app's `confirm`
 * first, tell the user what has happened, and offer Undo.
 */
@Injectable()
export class UserActions {
  readonly #config = inject(DashboardConfig);
  readonly #active = inject(ActiveView);
  readonly #store = inject(DashboardStore);
  readonly #interaction = inject(Interaction);
  readonly #texts = inject(Texts);
  readonly #injector = inject(Injector);

  reset(): void {
    this.afterConfirmation('reset', [], (segment) => {
      const hasChanged = this.runWithUndoNotice(() => this.#store.reset(segment), 'resetNotice');
      if (!hasChanged) this.#interaction.notify({ kind: 'plain', text: this.#texts.label('nothingToReset') });
    });
  }

  /** Whether the dashboard has a URL to open in another window, and is not a pop-out already. */
  canPopOut(): boolean {
    const { popOut, popOutHref } = this.#config.inputs.navigator;
    return !!popOutHref && !popOut?.() && this.#config.has('popOut');
  }

  /** Whether the catalog has anything that may go into the active layout. */
  canAdd(): boolean {
    if (this.#active.allows('addWidgets')) return true;
    const session = this.#active.session();
    return !!session?.ready() && hasWidgetToShow(session.snapshot(), this.#active.segment() ?? '');
  }

  undo(): void {
    if (!this.#store.canUndo()) return;
    this.#store.undo();
    this.#interaction.announce(this.#texts.label('undone'));
  }

  redo(): void {
    if (!this.#store.canRedo()) return;
    this.#store.redo();
    this.#interaction.announce(this.#texts.label('redone'));
  }

  /** Calls `run` with the active layout's segment once the app's `confirm` agrees, or at once if the app has none. */
  afterConfirmation(
    action: Confirmation['action'],
    widgets: readonly WidgetState[],
    run: (segment: string) => void,
  ): void {
    const { confirm } = this.#config.options();
    const session = this.#active.session();
    const tab = this.#active.tab();
    if (!session || !tab) return;
    if (!confirm) return run(tab.segment);
    const request = { action, widgets, layout: layoutStateOf(tab) };
    const ask = async (): Promise<void> => {
      const answer = runInInjectionContext(this.#injector, () => confirm(request));
      const agrees = await (isObservable(answer) ? firstValueFrom(answer, { defaultValue: false }) : answer);
      if (agrees && this.#isStillPossible(request, session)) run(tab.segment);
    };
    ask().catch((error: unknown) => this.#injector.get(ErrorHandler).handleError(error));
  }

  /** While the user was being asked, the layout or a widget may have gone, or the action may have been forbidden. */
  #isStillPossible({ action, widgets, layout: { segment } }: Confirmation, session: ViewSession): boolean {
    if (this.#active.session() !== session || !this.#active.editable()) return false;
    if (!session.layouts.tabs().some((tab) => tab.segment === segment)) return false;
    const snapshot = session.snapshot();
    if (action === 'removeLayout') return mayLayout(snapshot, segment, 'hideLayout');
    return widgets.every(({ id }) => {
      const widget = snapshot.layout(segment).byKey.get(String(id));
      return widget && (action === 'reset' || may(snapshot, segment, 'hide', widget));
    });
  }

  /** Runs commands as one step, and shows a notice with Undo. If they changed nothing, it only returns `false`. */
  runWithUndoNotice(run: () => void, label: Label, values?: Record<string, string | number>): boolean {
    const session = this.#active.session();
    const stepsBefore = session?.steps();
    session?.inOneStep(run);
    if (session?.steps() === stepsBefore) return false;
    this.#interaction.notify({ kind: 'undo', text: this.#texts.label(label, values) });
    return true;
  }
}
