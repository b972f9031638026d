import { inject, Injectable } from '@angular/core';
import { move, shifted } from '../layout/move';
import { overlaps, Rect, rectOf, rowCount, sameRect } from '../layout/rect';
import { MAX_ROWS } from '../model/limits';
import { Layout } from '../model/overlay';
import { Widget } from '../model/overlay-widget';
import { DashboardConfig } from '../state/dashboard-config';
import { DashboardState } from '../state/dashboard-state';
import { DashboardStore } from '../state/dashboard-store';
import { Interaction } from '../state/interaction';

interface Gesture {
  readonly key: string;
  /** The widgets that move along, the held one among them. */
  readonly group: ReadonlySet<string>;
  /** Called when it ends for any reason. */
  readonly onEnd: () => void;
  target: Rect;
}

/**
 * A move or resize in progress, by pointer or by keys. It is a preview over the store's layout, so changes from elsewhere
 * show meanwhile, and it ends in one store command. It holds no signals: a step starts no change detection.
 */
@Injectable()
export class Arrangement {
  private readonly config = inject(DashboardConfig);
  private readonly state = inject(DashboardState);
  private readonly store = inject(DashboardStore);
  private readonly interaction = inject(Interaction);
  private gesture: Gesture | undefined;
  private preview: { layout: Layout; widgets: readonly Widget[] } | undefined;
  /** Set by the grid, to draw each step. */
  onChange: () => void = () => undefined;

  /** The widget that is held, as the store has it. */
  get held(): Widget | undefined {
    return this.gesture && this.state.layout().byKey.get(this.gesture.key);
  }

  /** The widget that is held, where it would land. */
  get landing(): Widget | undefined {
    return this.gesture && this.widgets().find((widget) => widget.key === this.gesture?.key);
  }

  get isGroup(): boolean {
    return (this.gesture?.group.size ?? 0) > 1;
  }

  /** With `withSelection`, a widget that is selected takes the other selected ones along. */
  begin(widget: Widget, withSelection: boolean, onEnd: () => void): void {
    this.cancel();
    const selected = this.interaction.selectedKeys();
    const group = withSelection && selected.has(widget.key) ? selected : new Set([widget.key]);
    this.gesture = { key: widget.key, group, onEnd, target: rectOf(widget) };
    this.onChange();
  }

  /** What the layout would be if the gesture ended now. */
  widgets(): readonly Widget[] {
    const layout = this.state.layout();
    if (!this.gesture) return layout.widgets;
    if (this.preview?.layout !== layout)
      this.preview = { layout, widgets: this.outcome(this.gesture.target) };
    return this.preview.widgets;
  }

  /** The layout with the held widget at that target. */
  outcome(target: Rect): readonly Widget[] {
    const { widgets } = this.state.layout();
    const { held, gesture } = this;
    if (!held || !gesture) return widgets;
    const rules = this.config.declared();
    const targets = this.isGroup
      ? shifted(this.members(gesture), target.x - held.x, target.y - held.y, rules.columns)
      : [{ ...held, ...rectOf(target) }];
    return move(widgets, targets, rules);
  }

  /** Takes the target, unless it resizes into a locked widget or pushes past the last row. */
  propose(target: Rect): void {
    const { gesture } = this;
    if (!gesture || sameRect(target, gesture.target)) return;
    const layout = this.state.layout();
    const resizes = target.width !== gesture.target.width || target.height !== gesture.target.height;
    if (resizes && layout.widgets.some((widget) => widget.locked && overlaps(widget, target))) return;
    const widgets = this.outcome(target);
    if (rowCount(widgets) > MAX_ROWS) return;
    gesture.target = rectOf(target);
    this.preview = { layout, widgets };
    this.onChange();
  }

  commit(): void {
    const { held, gesture, isGroup } = this;
    if (!held || !gesture) return this.cancel();
    const { target } = gesture;
    const ids = this.members(gesture).map((widget) => widget.id);
    this.end(() => {
      if (isGroup) this.store.moveWidgets(ids, { x: target.x - held.x, y: target.y - held.y });
      else this.store.updateWidget(held.id, target);
    });
  }

  cancel(): void {
    this.end(() => undefined);
  }

  /** Ends a gesture whose widget has gone, or may no longer be moved. */
  cancelIfVoid(): void {
    const { held } = this;
    if (this.gesture && (!held?.draw || held.locked || !this.state.editable() || this.state.maximized()))
      this.cancel();
  }

  private end(command: () => void): void {
    const { gesture } = this;
    if (!gesture) return;
    this.gesture = this.preview = undefined;
    gesture.onEnd();
    command();
    this.onChange();
  }

  private members({ group }: Gesture): Widget[] {
    const { byKey } = this.state.layout();
    return [...group]
      .flatMap((key) => byKey.get(key) ?? [])
      .filter((widget) => widget.draw && !widget.locked);
  }
}
