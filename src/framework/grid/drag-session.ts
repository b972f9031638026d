import { inject, Injectable } from '@angular/core';
import { shifted } from '../geometry/move';
import { overlaps, Rect, rectOf, rowCount, sameRect } from '../geometry/rect';
import { Layout } from '../resolve/resolve-layout';
import { Widget } from '../resolve/resolve-widget';
import { gridOf, isShown, moveIn, ROOT, Tree } from '../resolve/tree';
import { ActiveView } from '../state/active-view';
import { DashboardStore } from '../state/dashboard-store';
import { Interaction } from '../state/interaction';
import { Measurements } from '../state/measurements';
import { MAX_ROWS } from '../values/limits';

/** More than any screen shows. */
const PREVIEW_ROWS = 150;

/** Cells in the grid of that group, or of `ROOT`. */
export interface TargetPlace extends Rect {
  readonly parentKey: string;
}

interface Gesture {
  /** As it was at the start. One that is dragged in is in no layout yet. */
  readonly widget: Widget;
  readonly incoming: boolean;
  /** The widgets that move along, the held one among them. */
  readonly piece: ReadonlySet<string>;
  /** The arrangement that the cells belong to. */
  readonly placeField: string;
  /** Called when it ends for any reason. */
  readonly onEnd: () => void;
  target: TargetPlace;
}

/**
 * A move or resize in progress, by pointer or by keys. It is a preview over the store's layout, so changes from elsewhere
 * show meanwhile, and it ends in one store command. It holds no signals: a step starts no change detection.
 */
@Injectable()
export class DragSession {
  private readonly active = inject(ActiveView);
  private readonly store = inject(DashboardStore);
  private readonly interaction = inject(Interaction);
  private readonly measurements = inject(Measurements);
  private gesture: Gesture | undefined;
  private preview: { readonly layout: Layout; readonly tree: Tree } | undefined;
  /** Set by the grid, to draw each step. */
  onChange: () => void = () => undefined;

  /** The widget that is held, as the store has it. */
  get held(): Widget | undefined {
    const { gesture } = this;
    return (
      gesture && (gesture.incoming ? gesture.widget : this.active.layout().byKey.get(gesture.widget.key))
    );
  }

  /** The widget that is held, where it would land. */
  get landing(): Widget | undefined {
    const { gesture } = this;
    return (
      gesture && gridOf(this.tree(), gesture.target.parentKey).find(({ key }) => key === gesture.widget.key)
    );
  }

  get isIncoming(): boolean {
    return !!this.gesture?.incoming;
  }

  get isMovingSeveral(): boolean {
    return (this.gesture?.piece.size ?? 0) > 1;
  }

  /** The widgets that move, the held one among them. */
  get movingWidgets(): Widget[] {
    const { byKey } = this.active.layout();
    return [...(this.gesture?.piece ?? [])]
      .flatMap((key) => byKey.get(key) ?? [])
      .filter(({ draw, locked, parentKey }) => draw && !locked && parentKey === this.held?.parentKey);
  }

  /** With `withSelection`, a widget that is selected takes the other selected ones in its grid along. */
  begin(widget: Widget, withSelection: boolean, onEnd: () => void): void {
    this.cancel();
    const { byKey, placeFields } = this.active.layout();
    const selected = this.interaction.selectedKeys();
    const movable = new Set([...selected].filter((key) => this.active.allows('move', byKey.get(key))));
    const piece = withSelection && movable.has(widget.key) ? movable : new Set([widget.key]);
    const release = this.active.updateGate.engage();
    this.gesture = {
      widget,
      incoming: !byKey.has(widget.key),
      piece,
      placeField: placeFields[0],
      onEnd: () => (release(), onEnd()),
      target: widget,
    };
    this.onChange();
  }

  /** What the layout would be if the gesture ended now. Its `byKey` is still the store's. */
  tree(): Tree {
    const layout = this.active.layout();
    if (!this.gesture) return layout;
    if (this.preview?.layout !== layout) this.preview = { layout, tree: this.treeWith(this.gesture.target) };
    return this.preview.tree;
  }

  /** The layout with the held widget at that target. */
  treeWith(target: TargetPlace): Tree {
    const layout = this.active.layout();
    const { held } = this;
    if (!held) return layout;
    const targets = this.isMovingSeveral
      ? shifted(this.movingWidgets, target.x - held.x, target.y - held.y, layout.spec.columns)
      : [{ ...held, ...rectOf(target), parentKey: target.parentKey }];
    const all = gridOf(layout, ROOT);
    // What is far below gives way only when the gesture ends, so that a step costs the same in a layout of any length.
    const isFlat =
      [held, ...targets].every(({ parentKey }) => parentKey === ROOT) && (all.at(-1)?.y ?? 0) < MAX_ROWS / 2;
    const reach = rowCount([...this.movingWidgets, ...targets]) + held.height + PREVIEW_ROWS;
    const cut = isFlat ? all.findIndex(({ y }) => y > reach) : -1;
    if (cut < 0) return { ...layout, grids: moveIn(layout, targets) };
    const grids = new Map(
      moveIn({ ...layout, grids: new Map(layout.grids).set(ROOT, all.slice(0, cut)) }, targets),
    );
    return { ...layout, grids: grids.set(ROOT, gridOf({ grids }, ROOT).concat(all.slice(cut))) };
  }

  /** Takes the target, unless it resizes into a locked widget or pushes past the last row. */
  propose(target: TargetPlace): void {
    const { gesture } = this;
    const sameGrid = target.parentKey === gesture?.target.parentKey;
    if (!gesture || (sameGrid && sameRect(target, gesture.target))) return;
    const layout = this.active.layout();
    const resizes =
      sameGrid && (target.width !== gesture.target.width || target.height !== gesture.target.height);
    if (
      resizes &&
      gridOf(layout, target.parentKey).some((widget) => widget.locked && overlaps(widget, target))
    )
      return;
    const tree = this.treeWith(target);
    if (rowCount(gridOf(tree, ROOT)) > MAX_ROWS) return;
    gesture.target = target;
    this.preview = { layout, tree };
    this.onChange();
  }

  /** Ends the gesture with the command that moves the widgets, or with another. */
  commit(command?: (target: TargetPlace) => void): void {
    const { held, gesture, isMovingSeveral, movingWidgets } = this;
    if (!held || !gesture) return this.cancel();
    const { target } = gesture;
    this.end(() => {
      if (command) command(target);
      else if (isMovingSeveral)
        this.store.moveWidgets(
          movingWidgets.map(({ id }) => id),
          { x: target.x - held.x, y: target.y - held.y },
        );
      else {
        // What the widget may not change can have changed under the gesture, as when its content grew.
        const { x, y, width, height, parentKey } = target;
        this.store.updateWidget(held.id, {
          ...(this.active.allows('move', held) && { x, y, parent: parentKey || null }),
          ...(this.active.allows('resize', held) && { width, height }),
        });
      }
    });
  }

  cancel(): void {
    this.end(() => undefined);
  }

  /** Ends a gesture whose widget or target has gone, or that is no longer allowed. */
  cancelIfObsolete(): void {
    const { held, gesture } = this;
    if (!gesture) return;
    const layout = this.active.layout();
    const { parentKey } = gesture.target;
    const hasTarget =
      layout.placeFields[0] === gesture.placeField && (parentKey === ROOT || isShown(layout, parentKey));
    const isMovable = gesture.incoming || (isShown(layout, held?.key) && !held?.locked);
    const isOpen = this.active.editable() && !this.active.maximized() && this.measurements.shown();
    const { target, widget } = gesture;
    const isAllowed = gesture.incoming
      ? this.active.allows('addWidgets')
      : ((target.x === widget.x && target.y === widget.y) ||
          this.movingWidgets.every((member) => this.active.allows('move', member))) &&
        ((target.width === widget.width && target.height === widget.height) ||
          this.active.allows('resize', held));
    if (!hasTarget || !isMovable || !isOpen || !isAllowed) this.cancel();
  }

  private end(command: () => void): void {
    const { gesture } = this;
    if (!gesture) return;
    this.gesture = this.preview = undefined;
    gesture.onEnd();
    try {
      command();
    } finally {
      this.onChange();
    }
  }
}
