import { inject, Injectable } from '@angular/core';
import { rootOf } from '../../dom/ancestors';
import { Rect } from '../../geometry/rect';
import { widgetPath } from '../../resolve/setup';
import { gridOf, Tree } from '../../resolve/tree';
import { ActiveView } from '../../state/active-view';
import { DragSession } from '../drag-session';
import { EndKey } from './end-key';
import { RenderHook } from './grid-renderer';
import { Area, boxOf, innerArea } from './metrics';
import { Tiles } from './tiles';
import { Viewport } from './viewport';

/** A widget of which less than this share shows, and which fills less than this share of the view, is not being read. */
const SLIVER = 0.25;
/** Where focus is a sign of what the user is looking at. A button keeps focus long after it was pressed. */
const ATTENDED = 'ftui-widget, input, textarea, select, [contenteditable]';
/** In pixels: more than any page has under its dashboard. */
const BEYOND_END = 100_000;

/** The pixels of the widgets that show, by key and in reading order. An open group is there only by its children. */
type Boxes = ReadonlyMap<string, Rect>;

interface Drawn {
  readonly tree: Tree;
  readonly root: Area;
  readonly contentRows: ReadonlyMap<string, number> | undefined;
}

/**
 * Keeps what a person is reading where it is on the screen, when something above it changes height, comes or goes. The
 * browser's own scroll anchoring cannot, since it stops at an element whose `top` changes.
 */
@Injectable()
export class ScrollAnchor implements RenderHook {
  private readonly active = inject(ActiveView);
  private readonly viewport = inject(Viewport);
  private readonly tiles = inject(Tiles);
  private readonly dragSession = inject(DragSession);
  private readonly endKey = inject(EndKey);
  /** Nothing during a gesture and while a widget is maximised, when the grid must not be scrolled for the user. */
  private drawn: Drawn | undefined;
  /** The scroll position before this paint, which a shorter canvas may cut back. */
  private top = 0;

  onLeave(): void {
    this.drawn = undefined;
  }

  beforeRender(): void {
    // The user may have scrolled since the last event. To ask the browser each time would force a layout.
    if (this.drawn && this.viewport.top > 0 && this.active.layout().grids !== this.drawn.tree.grids)
      this.viewport.readScroll();
    this.top = this.viewport.top;
  }

  scrollTopFor(tree: Tree, root: Area): number | undefined {
    const { drawn } = this;
    // In every paint, since the browser's own smooth scrolling may still be on its way to the old end.
    if (drawn?.contentRows?.size && this.isAtRest() && this.endKey.isScrollingToEnd(this.top))
      return this.viewport.length + BEYOND_END;
    if (!drawn || !this.isAtRest() || (tree.grids === drawn.tree.grids && root === drawn.root))
      return undefined;
    const top = this.topForRevealed(drawn, tree, root) ?? this.topForAnchor(drawn, tree, root);
    return top === this.top ? undefined : top;
  }

  onScrolled(tree: Tree, root: Area): void {
    this.drawn = this.isAtRest()
      ? { tree, root, contentRows: this.active.session()?.contentRows() }
      : undefined;
  }

  private isAtRest(): boolean {
    return !this.dragSession.landing && !this.active.maximized() && !this.viewport.frozen;
  }

  /** A widget that was revealed before its content was measured is shown in full once more. */
  private topForRevealed(drawn: Drawn, tree: Tree, root: Area): number | undefined {
    const focus = rootOf(this.viewport.scroller).activeElement;
    const tile = this.tiles.around(focus);
    if (!tile || tile.frame !== focus || !this.isNewlyMeasured(tile.widgetRef.key, drawn)) return undefined;
    const box = boxesOf(tree, root).get(tile.widgetRef.key);
    return box && this.viewport.scrollTopToShow(box, root, this.topForAnchor(drawn, tree, root) ?? this.top);
  }

  private topForAnchor(drawn: Drawn, tree: Tree, root: Area): number | undefined {
    if (this.top <= 0) return undefined;
    const before = boxesOf(drawn.tree, drawn.root);
    const after = boxesOf(tree, root);
    const key = this.chooseAnchor(drawn, before, after) ?? '';
    const from = before.get(key);
    const to = after.get(key);
    if (!from || !to) return undefined;
    // A widget that has been moved is not followed.
    const isPushed =
      root.columns !== drawn.root.columns ||
      differsAbove(from, before, after) ||
      differsAbove(to, after, before);
    return isPushed ? this.top + to.y - from.y : undefined;
  }

  private chooseAnchor(drawn: Drawn, before: Boxes, after: Boxes): string | undefined {
    const { top } = this;
    const { height } = drawn.root;
    const shownOf = (box: Rect): number => Math.min(box.y + box.height, top + height) - Math.max(box.y, top);
    const inSight = [...before].filter(([key, box]) => after.has(key) && shownOf(box) > 0);
    const focus = rootOf(this.viewport.scroller).activeElement;
    const attended = focus?.matches(ATTENDED) ? this.tiles.around(focus)?.widgetRef.key : undefined;
    const readable = inSight.filter(([, box]) => shownOf(box) >= SLIVER * Math.min(box.height, height));
    const anchor =
      inSight.find(([key]) => key === attended) ??
      readable.find(([key]) => !this.isNewlyMeasured(key, drawn)) ??
      readable[0] ??
      inSight[0];
    return anchor?.[0];
  }

  /** Such a widget has only just scrolled into sight, so the person was reading another. */
  private isNewlyMeasured(key: string, drawn: Drawn): boolean {
    const path = widgetPath(this.active.segment() ?? '', key);
    return !drawn.contentRows?.has(path) && !!this.active.session()?.contentRows().has(path);
  }
}

function boxesOf(tree: Tree, root: Area): Boxes {
  const boxes = new Map<string, Rect>();
  const visit = (area: Area): void => {
    for (const widget of gridOf(tree, area.key)) {
      const isOpen = widget.group && !widget.collapsed && gridOf(tree, widget.key).length > 0;
      if (isOpen) visit(innerArea(widget, area, tree.spec.headerRows));
      else boxes.set(widget.key, boxOf(widget, area));
    }
  };
  visit(root);
  return boxes;
}

/** Whether a widget that starts above the anchor in `boxes` has another height in `others`, or is not there. */
function differsAbove(anchor: Rect, boxes: Boxes, others: Boxes): boolean {
  return [...boxes].some(([key, { y, height }]) => y < anchor.y && others.get(key)?.height !== height);
}
