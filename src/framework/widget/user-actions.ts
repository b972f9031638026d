import { ErrorHandler, inject, Injectable, Injector, runInInjectionContext } from '@angular/core';
import { firstValueFrom, isObservable } from 'rxjs';
import { hasWidgetToShow, may, mayLayout } from '../commands/permissions';
import { Confirmation, LayoutState } from '../config/view-config';
import { WidgetState } from '../config/widget-config';
import { Texts } from '../i18n/texts';
import type { Label } from '../label';
import { layoutStateOf } from '../resolve/resolve-tabs';
import { stateOf, Widget } from '../resolve/resolve-widget';
import { ActiveView } from '../state/active-view';
import { DashboardConfig } from '../state/dashboard-config';
import { DashboardStore } from '../state/dashboard-store';
import { Interaction } from '../state/interaction';

/** The store commands after which the user is told what happened, and offered Undo instead of a confirmation. */
@Injectable()
export class UserActions {
  private readonly config = inject(DashboardConfig);
  private readonly active = inject(ActiveView);
  private readonly store = inject(DashboardStore);
  private readonly interaction = inject(Interaction);
  private readonly texts = inject(Texts);
  private readonly injector = inject(Injector);

  hide(widget: WidgetState): void {
    this.confirmed('remove', [widget], (layout) =>
      this.undoable(() => this.store.updateWidget(widget.id, { draw: false }, layout), 'hiddenNotice', {
        name: this.texts.name(widget),
      }),
    );
  }

  /** Whether any of them may be removed. */
  mayRemove(widgets: readonly Widget[]): boolean {
    return this.removable(widgets).length > 0;
  }

  /** Those that must stay are left out. */
  remove(selected: readonly Widget[]): void {
    const widgets = this.removable(selected);
    const values = { name: this.texts.name(widgets[0]), count: widgets.length };
    this.confirmed('remove', widgets.map(stateOf), (layout) => {
      this.undoable(
        () =>
          this.store.removeWidget(
            widgets.map(({ id }) => id),
            layout,
          ),
        widgets.length === 1 ? 'removedNotice' : 'widgetsRemoved',
        values,
      );
      this.interaction.clearSelection();
    });
  }

  moveToLayout(widgets: readonly WidgetState[], layout: LayoutState): void {
    this.undoable(
      () => widgets.forEach(({ id }) => this.store.moveToLayout(id, layout.segment)),
      'movedNotice',
      {
        name: widgets.map((widget) => this.texts.name(widget)).join(', '),
        layout: this.texts.name(layout),
      },
    );
  }

  removeLayout(layout: LayoutState): void {
    this.confirmed('removeLayout', [], () =>
      this.undoable(
        () => this.store.removeLayout(layout.segment),
        layout.declared ? 'hiddenNotice' : 'removedNotice',
        { name: this.texts.name(layout) },
      ),
    );
  }

  reset(): void {
    this.confirmed('reset', [], (layout) => {
      if (!this.undoable(() => this.store.reset(layout), 'resetNotice', {}))
        this.interaction.notify({ kind: 'plain', text: this.texts.label('nothingToReset') });
    });
  }

  /** Whether there is a URL to open in another window, and this is not one already. */
  canPopOut(): boolean {
    const { popOut, popOutHref } = this.config.inputs.navigator;
    return !!popOutHref && !popOut?.() && this.config.has('popOut');
  }

  /** Whether the catalog has anything that may go into the active layout. */
  canAdd(): boolean {
    if (this.active.allows('addWidgets')) return true;
    const session = this.active.session();
    return !!session?.ready() && hasWidgetToShow(session.snapshot(), this.active.segment() ?? '');
  }

  undo(): void {
    if (!this.store.canUndo()) return;
    this.store.undo();
    this.interaction.announce(this.texts.label('undone'));
  }

  redo(): void {
    if (!this.store.canRedo()) return;
    this.store.redo();
    this.interaction.announce(this.texts.label('redone'));
  }

  private removable(widgets: readonly Widget[]): Widget[] {
    const snapshot = this.active.session()?.snapshot();
    return widgets.filter((widget) => snapshot && may(snapshot, this.active.segment() ?? '', 'hide', widget));
  }

  /** Runs it for the active layout, once the app's `confirm` agrees, and unless what was asked about has gone or is forbidden by then. */
  private confirmed(
    action: Confirmation['action'],
    widgets: readonly WidgetState[],
    run: (layout: string) => void,
  ): void {
    const { confirm } = this.config.options();
    const [session, tab] = [this.active.session(), this.active.tab()];
    if (!session || !tab) return;
    if (!confirm) return run(tab.segment);
    const ask = async (): Promise<void> => {
      const answer = runInInjectionContext(this.injector, () =>
        confirm({ action, widgets, layout: layoutStateOf(tab) }),
      );
      const agrees = await (isObservable(answer) ? firstValueFrom(answer, { defaultValue: false }) : answer);
      const applies =
        this.active.session() === session &&
        this.active.editable() &&
        session.layouts.tabs().some(({ segment }) => segment === tab.segment) &&
        (action !== 'removeLayout' || mayLayout(session.snapshot(), tab.segment, 'hideLayout')) &&
        widgets.every(({ id }) => {
          const widget = session.layout(tab.segment).byKey.get(String(id));
          return widget && may(session.snapshot(), tab.segment, 'hide', widget);
        });
      if (agrees && applies) run(tab.segment);
    };
    ask().catch((error: unknown) => this.injector.get(ErrorHandler).handleError(error));
  }

  /** Runs commands as one step, and offers to undo it. Returns `false`, and offers nothing, if they changed nothing. */
  private undoable(run: () => void, label: Label, values: Record<string, string | number>): boolean {
    const session = this.active.session();
    const before = session?.steps();
    session?.inOneStep(run);
    if (session?.steps() === before) return false;
    this.interaction.notify({ kind: 'undo', text: this.texts.label(label, values) });
    return true;
  }
}
