import { inject, Injectable } from '@angular/core';
import { Label } from '../config/labels';
import { LayoutState } from '../config/view-config';
import { WidgetId, WidgetState } from '../config/widget-config';
import { Texts } from '../i18n/texts';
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

  hide(widget: WidgetState): void {
    this.undoable(() => this.store.updateWidget(widget.id, { draw: false }), 'hiddenNotice', {
      name: this.texts.name(widget),
    });
  }

  remove(widgets: readonly WidgetState[]): void {
    const values = { name: this.texts.name(widgets[0]), count: widgets.length };
    this.undoable(
      () => this.store.removeWidget(widgets.map(({ id }) => id)),
      widgets.length === 1 ? 'removedNotice' : 'widgetsRemoved',
      values,
    );
    this.interaction.clearSelection();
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
    this.undoable(
      () => this.store.removeLayout(layout.segment),
      layout.declared ? 'hiddenNotice' : 'removedNotice',
      { name: this.texts.name(layout) },
    );
  }

  reset(): void {
    if (!this.undoable(() => this.store.reset(), 'resetNotice', {}))
      this.interaction.notify({ kind: 'plain', text: this.texts.label('nothingToReset') });
  }

  /** Whether there is a URL to open in another window, and this is not one already. */
  canPopOut(): boolean {
    const { popOut, popOutHref } = this.config.inputs.navigator;
    return !!popOutHref && !popOut?.() && this.config.has('popOut');
  }

  /** Opens the active layout, or one of its widgets, in a window. Call it from a click, or the browser blocks it. */
  popOut(widget: WidgetId | undefined): void {
    const href = this.config.inputs.navigator.popOutHref?.({
      layout: this.store.activeLayout(),
      maximized: widget?.toString(),
    });
    const size = widget === undefined ? `width=${innerWidth},height=${innerHeight}` : 'width=720,height=520';
    // Named after its URL, so that a second click finds the same window.
    const opened = open(href, href, `popup,${size}`);
    if (opened) opened.focus();
    else this.interaction.notify({ kind: 'failure', text: this.texts.label('popOutBlocked') });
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

  /** Runs commands as one step, and offers to undo it. Returns `false`, and offers nothing, if they changed nothing. */
  private undoable(run: () => void, label: Label, values: Record<string, string | number>): boolean {
    const session = this.active.session();
    const before = session?.history.stacks();
    session?.inOneStep(run);
    if (session?.history.stacks() === before) return false;
    this.interaction.notify({ kind: 'undo', text: this.texts.label(label, values) });
    return true;
  }
}
