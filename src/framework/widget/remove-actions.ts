import { Injector } from '@angular/core';
import { may } from '../commands/permissions';
import { addLabels } from '../config/label-registry';
import { LayoutState } from '../config/view-config';
import { WidgetState } from '../config/widget-config';
import { Texts } from '../i18n/texts';
import { stateOf, Widget } from '../resolve/resolve-widget';
import { ActiveView } from '../state/active-view';
import { DashboardStore } from '../state/dashboard-store';
import { Interaction } from '../state/interaction';
import { REMOVE_LABELS } from './remove-labels';
import { UserActions } from './user-actions';

/**
 * The user's actions that take a widget or a layout away. They work like those of `UserActions`, but only menus and
 * gestures lead to them, so they are not in the first download.
 */
export class RemoveActions {
  private readonly actions: UserActions;
  private readonly active: ActiveView;
  private readonly store: DashboardStore;
  private readonly interaction: Interaction;
  private readonly texts: Texts;

  /** `injector` is the dashboard's, or one below it. */
  constructor(injector: Injector) {
    addLabels(REMOVE_LABELS);
    this.actions = injector.get(UserActions);
    this.active = injector.get(ActiveView);
    this.store = injector.get(DashboardStore);
    this.interaction = injector.get(Interaction);
    this.texts = injector.get(Texts);
  }

  hide(widget: WidgetState): void {
    this.actions.afterConfirmation('remove', [widget], (segment) => {
      const hide = (): void => this.store.updateWidget(widget.id, { draw: false }, segment);
      this.actions.runWithUndoNotice(hide, 'hiddenNotice', { name: this.texts.name(widget) });
    });
  }

  /** Whether at least one of the widgets may be removed. */
  mayRemove(widgets: readonly Widget[]): boolean {
    return this.removable(widgets).length > 0;
  }

  /** Removes the widgets that may be removed, and leaves the others. */
  remove(selected: readonly Widget[]): void {
    const widgets = this.removable(selected);
    const ids = widgets.map(({ id }) => id);
    const label = widgets.length === 1 ? 'removedNotice' : 'widgetsRemoved';
    const values = { name: this.texts.name(widgets[0]), count: widgets.length };
    this.actions.afterConfirmation('remove', widgets.map(stateOf), (segment) => {
      this.actions.runWithUndoNotice(() => this.store.removeWidget(ids, segment), label, values);
      this.interaction.clearSelection();
    });
  }

  moveToLayout(widgets: readonly WidgetState[], layout: LayoutState): void {
    const moveAll = (): void => widgets.forEach(({ id }) => this.store.moveToLayout(id, layout.segment));
    const name = widgets.map((widget) => this.texts.name(widget)).join(', ');
    this.actions.runWithUndoNotice(moveAll, 'movedNotice', { name, layout: this.texts.name(layout) });
  }

  removeLayout(layout: LayoutState): void {
    const label = layout.declared ? 'hiddenNotice' : 'removedNotice';
    this.actions.afterConfirmation('removeLayout', [], () =>
      this.actions.runWithUndoNotice(() => this.store.removeLayout(layout.segment), label, {
        name: this.texts.name(layout),
      }),
    );
  }

  private removable(widgets: readonly Widget[]): Widget[] {
    const snapshot = this.active.session()?.snapshot();
    return widgets.filter((widget) => snapshot && may(snapshot, this.active.segment() ?? '', 'hide', widget));
  }
}
