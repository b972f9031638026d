import { Injectable, inject } from '@angular/core';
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
    this.store.updateWidget(widget.id, { draw: false });
    this.notify('hiddenNotice', { name: this.texts.name(widget) });
  }

  remove(widgets: readonly WidgetState[]): void {
    this.store.removeWidget(widgets.map((widget) => widget.id));
    this.interaction.clearSelection();
    if (widgets.length === 1) this.notify('removedNotice', { name: this.texts.name(widgets[0]) });
    else this.notify('widgetsRemoved', { count: widgets.length });
  }

  moveToLayout(widgets: readonly WidgetState[], layout: LayoutState): void {
    this.active
      .session()
      ?.inOneStep(() => widgets.forEach(({ id }) => this.store.moveToLayout(id, layout.segment)));
    this.notify('movedNotice', {
      name: widgets.map((widget) => this.texts.name(widget)).join(', '),
      layout: this.texts.name(layout),
    });
  }

  removeLayout(layout: LayoutState): void {
    this.store.removeLayout(layout.segment);
    this.notify(layout.declared ? 'hiddenNotice' : 'removedNotice', { name: this.texts.name(layout) });
  }

  reset(): void {
    this.store.reset();
    this.notify('resetNotice', {});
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

  private notify(label: Label, values: Record<string, string | number>): void {
    this.interaction.notify({ kind: 'undo', text: this.texts.label(label, values) });
  }
}
