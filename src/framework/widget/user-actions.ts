import { inject, Injectable } from '@angular/core';
import { Label } from '../i18n/english';
import { Texts } from '../i18n/texts';
import { LayoutState } from '../model/view-config';
import { WidgetState } from '../model/widget-config';
import { DashboardStore } from '../state/dashboard-store';
import { Interaction } from '../state/interaction';

/** The store commands after which the user is told what happened, and offered Undo instead of a confirmation. */
@Injectable()
export class UserActions {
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
    else this.notify('removedManyNotice', { count: widgets.length });
  }

  moveToLayout(widget: WidgetState, layout: LayoutState): void {
    this.store.moveToLayout(widget.id, layout.segment);
    this.notify('movedNotice', { name: this.texts.name(widget), layout: this.texts.name(layout) });
  }

  removeLayout(layout: LayoutState): void {
    this.store.removeLayout(layout.segment);
    this.notify(layout.declared ? 'hiddenNotice' : 'removedNotice', { name: this.texts.name(layout) });
  }

  reset(): void {
    this.store.reset();
    this.notify('resetNotice', {});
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
