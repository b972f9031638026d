import { Injector, NgZone } from '@angular/core';
import { mayMoveTo } from '../../commands/may-move-to';
import { rootOf } from '../../dom/ancestors';
import { fit, Rect } from '../../geometry/rect';
import { Edges, resized } from '../../geometry/resize';
import { Widget } from '../../resolve/resolve-widget';
import { ActiveView } from '../../state/active-view';
import { RemoveActions } from '../../widget/remove-actions';
import { Area, areaOf, boxOf, Point } from '../render/metrics';
import { Tile } from '../render/tile';
import { Viewport } from '../render/viewport';
import { DragHandlers } from './drag';
import { DragSession, TargetPlace } from './drag-session';
import { EdgeScroll } from './edge-scroll';
import { FloatingFrame } from './floating-frame';
import { areaAt, cellAt } from './hit-testing';
import { pointOf } from './point-of';

/** What one position of the pointer asks for. */
interface DragFeedback {
  /** Where the frame floats, in pixels. */
  readonly box: Rect;
  /** The cells that are nearest to `box`. */
  readonly target: TargetPlace;
}

/**
 * One pointer drag of an existing widget: a move, also into a group or onto another layout's tab, or a resize.
 * `PointerGesture` creates it and gives it to `trackDrag`. On each move it floats the widget's frame under the pointer,
 * and proposes the nearest cells to the `DragSession`.
 */
export class TileDrag implements DragHandlers {
  readonly needsLongPress: boolean;
  private readonly zone: NgZone;
  private readonly active: ActiveView;
  private readonly actions: RemoveActions;
  private readonly viewport: Viewport;
  private readonly dragSession: DragSession;
  private readonly edgeScroll: EdgeScroll;
  private readonly floatingFrame: FloatingFrame;
  /** The widget as it was at the press. */
  private readonly widget: Widget;
  /** The target of the press. It is kept because an event in a shadow root loses its target after it is dispatched. */
  private readonly pressedElement: Element;
  /** The area of the grid that the widget was in at the press. */
  private readonly startArea: Area;
  private readonly startPoint: Point;
  /** The drag session can end before the pointer is released, as when another browser tab hides the widget. */
  private isSessionActive = false;
  /** The tab under the pointer, if a drop would move the widgets to that tab's layout. */
  private targetTab: Element | undefined;

  /** `edges` are the edges to resize, or `undefined` for a move. `root` is the top-level area at the press. */
  constructor(
    injector: Injector,
    down: PointerEvent,
    private readonly tile: Tile,
    private readonly edges: Edges | undefined,
    private readonly root: Area,
  ) {
    this.zone = injector.get(NgZone);
    this.active = injector.get(ActiveView);
    this.actions = new RemoveActions(injector);
    this.viewport = injector.get(Viewport);
    this.dragSession = injector.get(DragSession);
    const { scroller } = this.viewport;
    this.widget = tile.widgetRef.widget();
    this.pressedElement = down.target as Element;
    this.startArea = areaOf(this.active.layout(), this.widget.parentKey, root);
    this.startPoint = pointOf(this.viewport, down, scroller.getBoundingClientRect());
    this.floatingFrame = new FloatingFrame(tile);
    this.edgeScroll = new EdgeScroll(scroller.ownerDocument, this.viewport, down.clientY);
    this.needsLongPress = !edges && !this.pressedElement.closest('.ftui-grip');
  }

  start(): void {
    const isMove = !this.edges;
    this.viewport.scroller.style.cursor = isMove ? 'grabbing' : getComputedStyle(this.pressedElement).cursor;
    this.isSessionActive = true;
    this.dragSession.begin(this.widget, isMove, () => this.onSessionEnd());
  }

  move(pointer: PointerEvent): void {
    if (!this.isSessionActive) return;
    const { viewport, edges } = this;
    const bounds = viewport.scroller.getBoundingClientRect();
    viewport.readScroll();
    const point = pointOf(viewport, pointer, bounds);
    const mayBeOverTab = !edges && pointer.clientY < bounds.top;
    const tab = mayBeOverTab ? this.acceptingTabUnder(pointer) : undefined;
    this.setTargetTab(tab);
    const { box, target } = edges ? this.resizeFeedback(point, edges) : this.moveFeedback(point);
    this.edgeScroll.update(tab ? undefined : pointer.clientY);
    this.floatingFrame.moveTo({ ...box, y: box.y - viewport.shift });
    // Over a tab, the preview shows the widget back at its old place.
    this.dragSession.propose(tab ? this.widget : target);
  }

  drop(): void {
    if (!this.isSessionActive) return;
    const { dragSession } = this;
    const targetSegment = this.targetTab?.getAttribute('data-ftui-layout');
    const targetLayout = this.active.tabs().find(({ segment }) => segment === targetSegment);
    const { movingWidgets } = dragSession;
    const moveToLayout = targetLayout && (() => this.actions.moveToLayout(movingWidgets, targetLayout));
    this.zone.run(() => dragSession.commit(moveToLayout));
  }

  cancel(): void {
    if (this.isSessionActive) this.zone.run(() => this.dragSession.cancel());
  }

  private moveFeedback(point: Point): DragFeedback {
    const { widget, startArea, startPoint } = this;
    // Several widgets move together only within their own grid.
    const area = this.dragSession.isMovingSeveral
      ? startArea
      : areaAt(this.active.layout(), point, this.viewport.area() ?? this.root, widget.key);
    const dx = point.x - startPoint.x;
    const dy = point.y - startPoint.y;
    const startBox = boxOf(widget, startArea);
    const box = { ...startBox, x: startBox.x + dx, y: Math.max(startBox.y + dy, 0) };
    // In another grid, the widget keeps about its width in pixels, if it may be resized.
    const width = this.tile.widgetRef.may('resize')
      ? Math.round((widget.width * startArea.columnStep) / area.columnStep)
      : widget.width;
    const requested = { ...cellAt(box, area), width, height: widget.height };
    return { box, target: { ...fit(requested, widget, area.columns), parentKey: area.key } };
  }

  private resizeFeedback(point: Point, edges: Edges): DragFeedback {
    const { widget, startArea: area, startPoint } = this;
    const columns = (point.x - startPoint.x) / area.columnStep;
    const rows = (point.y - startPoint.y) / area.rowStep;
    const exact = resized(widget, edges, columns, rows, area.columns);
    const snapped = resized(widget, edges, Math.round(columns), Math.round(rows), area.columns);
    return { box: boxOf(exact, area), target: { ...snapped, parentKey: area.key } };
  }

  /** The tab under the pointer, if it is another layout of this dashboard and the moving widgets may go there. */
  private acceptingTabUnder({ clientX, clientY }: PointerEvent): Element | undefined {
    const { scroller } = this.viewport;
    const tab = rootOf(scroller).elementFromPoint(clientX, clientY)?.closest('.ftui-tab:not([aria-current])');
    const snapshot = this.active.session()?.snapshot();
    if (!snapshot || !tab) return undefined;
    if (tab.closest('ftui-dashboard') !== scroller.closest('ftui-dashboard')) return undefined;
    const fromSegment = this.active.segment() ?? '';
    const toSegment = tab.getAttribute('data-ftui-layout') ?? '';
    return mayMoveTo(snapshot, fromSegment, toSegment, this.dragSession.movingWidgets) ? tab : undefined;
  }

  private setTargetTab(tab: Element | undefined): void {
    this.targetTab?.classList.remove('ftui-drop');
    this.targetTab = tab;
    tab?.classList.add('ftui-drop');
  }

  private onSessionEnd(): void {
    this.isSessionActive = false;
    this.edgeScroll.stop();
    this.floatingFrame.putBack();
    this.setTargetTab(undefined);
    this.viewport.scroller.style.cursor = '';
  }
}
