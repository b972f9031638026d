import { inject, Injectable } from '@angular/core';
import { shifted } from '../../geometry/move';
import { overlaps, Rect, rectOf, rowCount, sameRect } from '../../geometry/rect';
import { Layout } from '../../resolve/resolve-layout';
import { Widget } from '../../resolve/resolve-widget';
import { gridOf, Grids, isShown, moveIn, ROOT, Tree } from '../../resolve/tree';
import { ActiveView } from '../../state/active-view';
import { DashboardStore } from '../../state/dashboard-store';
import { Interaction } from '../../state/interaction';
import { Measurements } from '../../state/measurements';
import { MAX_ROWS } from '../../values/limits';

/** How many rows below the moving widgets the preview covers. That is more than any screen shows. */
const PREVIEW_ROWS = 150;

/** The place that a gesture asks for. `parentKey` names the grid: the key of a group, or `ROOT`. */
export interface TargetPlace extends Rect {
  readonly parentKey: string;
}

interface Gesture {
  /** The dragged widget, as it was when the gesture began. */
  readonly widget: Widget;
  /** Whether the widget is being dragged in from outside, and so is in no layout yet. */
  readonly isIncoming: boolean;
  /** The keys of the dragged widget and of the selected widgets that may move with it. */
  readonly keys: ReadonlySet<string>;
  /** The saved field of the arrangement in which the gesture began. The target's cells are valid only there. */
  readonly placeField: string;
  /** Called when the gesture ends, for any reason. */
  readonly onEnd: () => void;
  target: TargetPlace;
}

/**
 * The move or resize that is in progress in one grid. The pointer and keyboard gestures call `begin`, then `propose` for
 * each step, and at last `commit` or `cancel`. `GridRenderer` draws `previewTree()`.
 *
 * Until the commit, which is one store command, the gesture is only a preview on top of the store's layout, so changes
 * from elsewhere still show. The session has no signals, so that a step starts no change detection.
 */
@Injectable()
export class DragSession {
  private readonly active = inject(ActiveView);
  private readonly store = inject(DashboardStore);
  private readonly interaction = inject(Interaction);
  private readonly measurements = inject(Measurements);
  private gesture: Gesture | undefined;
  /** The cached result of `previewTree()`, and the store's layout from which it was computed. */
  private preview: { readonly layout: Layout; readonly tree: Tree } | undefined;
  /** Called when a gesture begins, takes a step or ends. `startTools` sets it to render the grid. */
  onChange: () => void = () => undefined;

  /** The dragged widget at its place in the store's layout, or `undefined` if there is no gesture. */
  get draggedWidget(): Widget | undefined {
    const { gesture } = this;
    if (!gesture) return undefined;
    return gesture.isIncoming ? gesture.widget : this.active.layout().byKey.get(gesture.widget.key);
  }

  /** The dragged widget at the place where it would land, or `undefined` if there is no gesture. */
  get previewWidget(): Widget | undefined {
    const { gesture } = this;
    if (!gesture) return undefined;
    return gridOf(this.previewTree(), gesture.target.parentKey).find(({ key }) => key === gesture.widget.key);
  }

  /** Whether the dragged widget is a new widget from outside the grid. */
  get isIncoming(): boolean {
    return !!this.gesture?.isIncoming;
  }

  get isMovingSeveral(): boolean {
    return (this.gesture?.keys.size ?? 0) > 1;
  }

  /** The dragged widget and the selected widgets that move with it: the drawn, unlocked widgets of the same grid. */
  get movingWidgets(): Widget[] {
    const { byKey } = this.active.layout();
    const parentKey = this.draggedWidget?.parentKey;
    const widgets: Widget[] = [];
    for (const key of this.gesture?.keys ?? []) {
      const widget = byKey.get(key);
      if (widget?.draw && !widget.locked && widget.parentKey === parentKey) widgets.push(widget);
    }
    return widgets;
  }

  /**
   * Cancels any earlier gesture and starts a new one. With `withSelection`, a selected widget takes the other selected
   * widgets of its grid along.
   */
  begin(widget: Widget, withSelection: boolean, onEnd: () => void): void {
    this.cancel();
    const { byKey, placeFields } = this.active.layout();
    const selectedKeys = [...this.interaction.selectedKeys()];
    const movableKeys = selectedKeys.filter((key) => this.active.allows('move', byKey.get(key)));
    const movesSelection = withSelection && movableKeys.includes(widget.key);
    const allowUpdates = this.active.updateGate.block();
    this.gesture = {
      widget,
      isIncoming: !byKey.has(widget.key),
      keys: new Set(movesSelection ? movableKeys : [widget.key]),
      placeField: placeFields[0],
      onEnd: () => {
        allowUpdates();
        onEnd();
      },
      target: widget,
    };
    this.onChange();
  }

  /** The layout as it would be if the gesture ended now. Only `grids` has the new places: `byKey` is still the store's. */
  previewTree(): Tree {
    const layout = this.active.layout();
    if (!this.gesture) return layout;
    if (this.preview?.layout !== layout) this.preview = { layout, tree: this.treeWith(this.gesture.target) };
    return this.preview.tree;
  }

  /** The layout as it would be with the dragged widget at `target`. Calling this does not change the gesture. */
  treeWith(target: TargetPlace): Tree {
    const layout = this.active.layout();
    const { draggedWidget: dragged, movingWidgets } = this;
    if (!dragged) return layout;
    const moved = this.isMovingSeveral
      ? shifted(movingWidgets, target.x - dragged.x, target.y - dragged.y, layout.spec.columns)
      : [{ ...dragged, ...rectOf(target), parentKey: target.parentKey }];
    const staysAtTopLevel = dragged.parentKey === ROOT && moved.every(({ parentKey }) => parentKey === ROOT);
    // `propose` can see that a step pushes widgets past the last row only if the preview covers the whole layout.
    const isFarFromLastRow = (gridOf(layout, ROOT).at(-1)?.y ?? 0) < MAX_ROWS / 2;
    const lastRow = rowCount([...movingWidgets, ...moved]) + dragged.height + PREVIEW_ROWS;
    const grids =
      staysAtTopLevel && isFarFromLastRow ? moveDownToRow(layout, moved, lastRow) : moveIn(layout, moved);
    return { ...layout, grids };
  }

  /** Makes `target` the gesture's place, unless it resizes into a locked widget or pushes widgets past the last row. */
  propose(target: TargetPlace): void {
    const { gesture } = this;
    if (!gesture) return;
    const isSameGrid = target.parentKey === gesture.target.parentKey;
    if (isSameGrid && sameRect(target, gesture.target)) return;
    const layout = this.active.layout();
    const isResize = isSameGrid && !sameSize(target, gesture.target);
    if (isResize && overlapsLockedWidget(layout, target)) return;
    const tree = this.treeWith(target);
    if (rowCount(gridOf(tree, ROOT)) > MAX_ROWS) return;
    gesture.target = target;
    this.preview = { layout, tree };
    this.onChange();
  }

  /** Ends the gesture and saves the widgets' new places. If `command` is given, it runs instead of that save. */
  commit(command?: (target: TargetPlace) => void): void {
    const { draggedWidget: dragged, gesture, isMovingSeveral, movingWidgets } = this;
    if (!dragged || !gesture) return this.cancel();
    const { target } = gesture;
    const ids = movingWidgets.map(({ id }) => id);
    const offset = { x: target.x - dragged.x, y: target.y - dragged.y };
    this.end(() => {
      if (command) command(target);
      else if (isMovingSeveral) this.store.moveWidgets(ids, offset);
      else this.savePlace(dragged, target);
    });
  }

  cancel(): void {
    this.end();
  }

  /** Cancels a gesture whose widget or target grid has gone, or that is no longer allowed. Called before each render. */
  cancelIfObsolete(): void {
    const { draggedWidget: dragged, gesture } = this;
    if (!gesture) return;
    const layout = this.active.layout();
    const { parentKey } = gesture.target;
    const isSameArrangement = layout.placeFields[0] === gesture.placeField;
    const hasTargetGrid = parentKey === ROOT || isShown(layout, parentKey);
    const isMovable = gesture.isIncoming || (isShown(layout, dragged?.key) && !dragged?.locked);
    const isGridEditable = this.active.editable() && !this.active.maximized() && this.measurements.shown();
    const canContinue =
      isSameArrangement && hasTargetGrid && isMovable && isGridEditable && this.isAllowed(gesture);
    if (!canContinue) this.cancel();
  }

  /** Whether the restrictions allow what the gesture has done so far. */
  private isAllowed({ isIncoming, widget, target }: Gesture): boolean {
    const { active } = this;
    if (isIncoming) return active.allows('addWidgets');
    const hasMoved = target.x !== widget.x || target.y !== widget.y;
    if (hasMoved && !this.movingWidgets.every((moving) => active.allows('move', moving))) return false;
    return sameSize(target, widget) || active.allows('resize', this.draggedWidget);
  }

  /**
   * Saves only the parts of the place that the user may change. The other parts can differ from the target all the same,
   * as when the widget's content has grown during the gesture.
   */
  private savePlace(widget: Widget, { x, y, width, height, parentKey }: TargetPlace): void {
    this.store.updateWidget(widget.id, {
      ...(this.active.allows('move', widget) && { x, y, parent: parentKey || null }),
      ...(this.active.allows('resize', widget) && { width, height }),
    });
  }

  private end(command?: () => void): void {
    const { gesture } = this;
    if (!gesture) return;
    this.gesture = undefined;
    this.preview = undefined;
    gesture.onEnd();
    try {
      command?.();
    } finally {
      this.onChange();
    }
  }
}

/**
 * Like `moveIn`, but top-level widgets that start below `lastRow` keep their places. They give way only when the gesture
 * ends, so that a step costs the same in a layout of any length.
 */
function moveDownToRow(tree: Tree, moved: readonly Widget[], lastRow: number): Grids {
  const topLevel = gridOf(tree, ROOT);
  const firstBelow = topLevel.findIndex(({ y }) => y > lastRow);
  if (firstBelow < 0) return moveIn(tree, moved);
  const upperGrids = new Map(tree.grids).set(ROOT, topLevel.slice(0, firstBelow));
  const grids = new Map(moveIn({ ...tree, grids: upperGrids }, moved));
  return grids.set(ROOT, gridOf({ grids }, ROOT).concat(topLevel.slice(firstBelow)));
}

function overlapsLockedWidget(tree: Tree, target: TargetPlace): boolean {
  return gridOf(tree, target.parentKey).some((widget) => widget.locked && overlaps(widget, target));
}

function sameSize(a: Rect, b: Rect): boolean {
  return a.width === b.width && a.height === b.height;
}
