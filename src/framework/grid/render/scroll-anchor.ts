import { inject, Injectable } from '@angular/core';
import { rootOf } from '../../dom/ancestors';
import { Rect } from '../../geometry/rect';
import { widgetPath } from '../../resolve/setup';
import { gridOf, Tree } from '../../resolve/tree';
import { ActiveView } from '../../state/active-view';
import { DragSession } from '../gestures/drag-session';
import { EndKey } from '../keys/end-key';
import { RenderHook } from './grid-renderer';
import { Area, boxOf, innerArea } from './metrics';
import { Tiles } from './tiles';
import { Viewport } from './viewport';

/** A widget is assumed to be read only if this share of it is visible, or if it fills this share of the visible height. */
const MIN_VISIBLE_SHARE = 0.25;
/** The elements whose focus shows what the user is looking at. A button does not: it keeps focus long after a click. */
const FOCUS_SHOWS_ATTENTION = 'ftui-widget, input, textarea, select, [contenteditable]';
/** A distance in pixels that is more than any page has below its dashboard. */
const BEYOND_END = 100_000;

/** The boxes of the drawn widgets, by key and in reading order. An open group is represented by its children. */
type Boxes = ReadonlyMap<string, Rect>;

/** What one render has drawn. */
interface RenderedLayout {
  readonly tree: Tree;
  readonly root: Area;
  /** The measured rows of the widgets with `height: 'auto'`, by `widgetPath`. */
  readonly contentRows: ReadonlyMap<string, number> | undefined;
}

/**
 * Keeps the widget that the user is reading, the anchor, at its position on the screen when a widget above it changes
 * height, appears or disappears. The browser's own scroll anchoring cannot do that, since it stops at an element whose
 * `top` changes. `GridRenderer` calls it as a `RenderHook`.
 */
@Injectable()
export class ScrollAnchor implements RenderHook {
  private readonly active = inject(ActiveView);
  private readonly viewport = inject(Viewport);
  private readonly tiles = inject(Tiles);
  private readonly dragSession = inject(DragSession);
  private readonly endKey = inject(EndKey);
  /** What the previous render drew. It is `undefined` if `mayScroll` was false then. */
  private previous: RenderedLayout | undefined;
  /** The scroll position before the current render. The browser reduces the real position if the canvas gets shorter. */
  private topBeforeRender = 0;

  onLeave(): void {
    this.previous = undefined;
  }

  beforeRender(): void {
    const { previous, viewport } = this;
    // The user may have scrolled since the last scroll event. Reading the position forces a layout, so it is read only
    // if the widgets' places have changed.
    if (previous && viewport.top > 0 && this.active.layout().grids !== previous.tree.grids) {
      viewport.readScroll();
    }
    this.topBeforeRender = viewport.top;
  }

  scrollTopFor(tree: Tree, root: Area): number | undefined {
    const { previous, topBeforeRender } = this;
    if (!previous || !this.mayScroll()) return undefined;
    // This applies to every render, since the browser's own smooth scrolling may still be on its way to the old end.
    if (previous.contentRows?.size && this.endKey.isScrollingToEnd(topBeforeRender)) {
      return this.viewport.layoutHeight + BEYOND_END;
    }
    if (tree.grids === previous.tree.grids && root === previous.root) return undefined;
    const top = this.topForRevealed(previous, tree, root) ?? this.topForAnchor(previous, tree, root);
    return top === topBeforeRender ? undefined : top;
  }

  beforeShow(tree: Tree, root: Area): void {
    this.previous = this.mayScroll()
      ? { tree, root, contentRows: this.active.session()?.setup.contentRows() }
      : undefined;
  }

  /** The grid must not be scrolled for the user during a gesture, while a widget is maximised, or while it is frozen. */
  private mayScroll(): boolean {
    return !this.dragSession.previewWidget && !this.active.maximized() && !this.viewport.frozen;
  }

  /**
   * If a widget was revealed before its content was measured, returns the scroll position that shows all of it again. A
   * revealed widget is recognised by the focus on its frame.
   */
  private topForRevealed(previous: RenderedLayout, tree: Tree, root: Area): number | undefined {
    const { activeElement } = rootOf(this.viewport.scroller);
    const tile = this.tiles.containing(activeElement);
    if (!tile || tile.frame !== activeElement) return undefined;
    const { key } = tile.widgetRef;
    if (!this.isNewlyMeasured(key, previous)) return undefined;
    const box = boxesOf(tree, root).get(key);
    if (!box) return undefined;
    const preferredTop = this.topForAnchor(previous, tree, root) ?? this.topBeforeRender;
    return this.viewport.scrollTopToShow(box, root, preferredTop);
  }

  /** The scroll position that keeps the anchor where it is on the screen, or `undefined` if no scrolling is called for. */
  private topForAnchor(previous: RenderedLayout, tree: Tree, root: Area): number | undefined {
    if (this.topBeforeRender <= 0) return undefined;
    const oldBoxes = boxesOf(previous.tree, previous.root);
    const newBoxes = boxesOf(tree, root);
    const anchorKey = this.chooseAnchor(previous, oldBoxes, newBoxes) ?? '';
    const oldBox = oldBoxes.get(anchorKey);
    const newBox = newBoxes.get(anchorKey);
    if (!oldBox || !newBox) return undefined;
    // The anchor is followed only if other changes have pushed it, and not if the widget itself has been moved.
    const wasPushed =
      root.columns !== previous.root.columns ||
      differsAbove(oldBox, oldBoxes, newBoxes) ||
      differsAbove(newBox, newBoxes, oldBoxes);
    return wasPushed ? this.topBeforeRender + newBox.y - oldBox.y : undefined;
  }

  /** The key of the widget that the user is most likely reading: the focused widget, or else the first readable widget. */
  private chooseAnchor(previous: RenderedLayout, oldBoxes: Boxes, newBoxes: Boxes): string | undefined {
    const top = this.topBeforeRender;
    const { height } = previous.root;
    const keysInSight: string[] = [];
    const readableKeys: string[] = [];
    for (const [key, box] of oldBoxes) {
      const visibleHeight = Math.min(box.y + box.height, top + height) - Math.max(box.y, top);
      if (visibleHeight <= 0 || !newBoxes.has(key)) continue;
      keysInSight.push(key);
      if (visibleHeight >= MIN_VISIBLE_SHARE * Math.min(box.height, height)) readableKeys.push(key);
    }
    const focusedKey = this.keyOfWidgetInUse();
    return (
      keysInSight.find((key) => key === focusedKey) ??
      // A newly measured widget has only just scrolled into sight, so the user was reading another widget.
      readableKeys.find((key) => !this.isNewlyMeasured(key, previous)) ??
      readableKeys[0] ??
      keysInSight[0]
    );
  }

  /** The key of the widget that has focus on its frame or in one of its fields. */
  private keyOfWidgetInUse(): string | undefined {
    const { activeElement } = rootOf(this.viewport.scroller);
    if (!activeElement?.matches(FOCUS_SHOWS_ATTENTION)) return undefined;
    return this.tiles.containing(activeElement)?.widgetRef.key;
  }

  /** Whether the widget's content has been measured for the first time since the previous render. */
  private isNewlyMeasured(key: string, previous: RenderedLayout): boolean {
    const path = widgetPath(this.active.segment() ?? '', key);
    return !previous.contentRows?.has(path) && !!this.active.session()?.setup.contentRows().has(path);
  }
}

/** Adds the boxes of the widgets in `area`, at every depth, to `boxes`, and returns `boxes`. */
function boxesOf(tree: Tree, area: Area, boxes = new Map<string, Rect>()): Boxes {
  for (const widget of gridOf(tree, area.key)) {
    const showsChildren = widget.group && !widget.collapsed && gridOf(tree, widget.key).length > 0;
    if (showsChildren) boxesOf(tree, innerArea(widget, area, tree.spec.headerRows), boxes);
    else boxes.set(widget.key, boxOf(widget, area));
  }
  return boxes;
}

/** Whether a widget that starts above the anchor in `boxes` has another height in `otherBoxes`, or is missing there. */
function differsAbove(anchor: Rect, boxes: Boxes, otherBoxes: Boxes): boolean {
  for (const [key, box] of boxes) {
    if (box.y < anchor.y && otherBoxes.get(key)?.height !== box.height) return true;
  }
  return false;
}
