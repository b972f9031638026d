import { DestroyRef, inject, Injectable, NgZone } from '@angular/core';
import { mayMoveTo } from '../../commands/permissions';
import { rootOf } from '../../dom/ancestors';
import { CONTROLS } from '../../dom/controls';
import { fit, Rect } from '../../geometry/rect';
import { Edges, resized } from '../../geometry/resize';
import { Widget } from '../../resolve/resolve-widget';
import { ActiveView } from '../../state/active-view';
import { Interaction } from '../../state/interaction';
import { UserActions } from '../../widget/user-actions';
import { DragSession, TargetPlace } from '../drag-session';
import { Area, areaAt, areaOf, boxOf, cellAt } from '../render/metrics';
import { Tile } from '../render/tile';
import { Tiles } from '../render/tiles';
import { Viewport } from '../render/viewport';
import { trackDrag } from './drag';
import { EdgeScroll } from './edge-scroll';

/** Moves a widget by its header, also into groups and onto tabs, and resizes it by its edges. */
@Injectable()
export class PointerGesture {
  private readonly zone = inject(NgZone);
  private readonly active = inject(ActiveView);
  private readonly interaction = inject(Interaction);
  private readonly actions = inject(UserActions);
  private readonly viewport = inject(Viewport);
  private readonly tiles = inject(Tiles);
  private readonly dragSession = inject(DragSession);
  private stop: (() => void) | undefined;

  constructor() {
    inject(DestroyRef).onDestroy(() => this.stop?.());
  }

  onPointerDown(event: PointerEvent): void {
    if (event.button !== 0 || !event.isPrimary) return;
    const target = event.target as Element;
    const tile = this.tiles.around(target);
    const part = tile && partOf(tile, event);
    const extendsSelection = event.shiftKey || event.ctrlKey || event.metaKey;
    if (tile && part === 'header' && extendsSelection && tile.widgetRef.editing()) {
      event.preventDefault();
      return this.interaction.toggleSelected(tile.widgetRef.key);
    }
    if (!tile || (part && !this.interaction.selectedKeys().has(tile.widgetRef.key)))
      this.interaction.clearSelection();
    // Where the app has marked a handle, the rest of the header only selects.
    const drags =
      part !== 'header' ||
      (tile?.widgetRef.can('move') &&
        target.closest('.ftui-movable > *, .ftui-handle')?.closest('ftui-widget') === tile.frame);
    if (tile && part && drags) {
      this.stop?.();
      this.track(event, tile, part === 'header' ? undefined : part);
    }
  }

  private track(down: PointerEvent, tile: Tile, edges: Edges | undefined): void {
    const { viewport, dragSession, zone } = this;
    const { scroller } = viewport;
    const root = viewport.area();
    if (!root) return;
    const widget = tile.widgetRef.widget();
    // Once it has been dispatched, an event in a shadow root forgets its target.
    const pressed = down.target as Element;
    const home = areaOf(this.active.layout(), widget.parentKey, root);
    const start = viewport.pointOf(down, scroller.getBoundingClientRect());
    const edgeScroll = new EdgeScroll(scroller.ownerDocument, viewport, down.clientY);
    // The gesture may end before the drag does, as when another tab hides the widget.
    let active = false;
    let tab: Element | undefined;
    const markTab = (next: Element | undefined): void => {
      tab?.classList.remove('ftui-drop');
      (tab = next)?.classList.add('ftui-drop');
    };

    this.stop = trackDrag(down, scroller, {
      needsLongPress: !edges && !pressed.closest('.ftui-grip'),
      start: () => {
        scroller.style.cursor = edges ? getComputedStyle(pressed).cursor : 'grabbing';
        active = true;
        dragSession.begin(widget, !edges, () => {
          active = false;
          edgeScroll.stop();
          tile.float(undefined);
          markTab(undefined);
          scroller.style.cursor = '';
        });
      },
      follow: (pointer) => {
        if (!active) return;
        const bounds = scroller.getBoundingClientRect();
        viewport.readScroll();
        const point = viewport.pointOf(pointer, bounds);
        const [dx, dy] = [point.x - start.x, point.y - start.y];
        markTab(!edges && pointer.clientY < bounds.top ? this.tabUnder(pointer) : undefined);
        const area =
          edges || dragSession.isMovingSeveral
            ? home
            : areaAt(this.active.layout(), point, viewport.area() ?? root, widget.key);
        const { box, target } = edges
          ? resizing(widget, edges, dx, dy, home)
          : moving(widget, dx, dy, home, area, tile.widgetRef.may('resize'));
        edgeScroll.follow(tab ? undefined : pointer.clientY);
        tile.float({ ...box, y: box.y - viewport.shift });
        dragSession.propose(tab ? widget : target);
      },
      drop: () => {
        const layout = this.active
          .tabs()
          .find(({ segment }) => segment === tab?.getAttribute('data-ftui-layout'));
        const { movingWidgets } = dragSession;
        if (active)
          zone.run(() =>
            dragSession.commit(layout && (() => this.actions.moveToLayout(movingWidgets, layout))),
          );
      },
      cancel: () => active && zone.run(() => dragSession.cancel()),
    });
  }

  /** Another layout's tab in this dashboard, if the held widgets may go there. */
  private tabUnder({ clientX, clientY }: PointerEvent): Element | undefined {
    const { scroller } = this.viewport;
    const tab = rootOf(scroller).elementFromPoint(clientX, clientY)?.closest('.ftui-tab:not([aria-current])');
    const snapshot = this.active.session()?.snapshot();
    if (!snapshot || !tab || tab.closest('ftui-dashboard') !== scroller.closest('ftui-dashboard'))
      return undefined;
    return mayMoveTo(
      snapshot,
      this.active.segment() ?? '',
      tab.getAttribute('data-ftui-layout') ?? '',
      this.dragSession.movingWidgets,
    )
      ? tab
      : undefined;
  }
}

/** Which part of a frame is pressed, if it is one that starts a gesture. */
function partOf({ frame }: Tile, press: Event): 'header' | Edges | undefined {
  const target = press.target as Element;
  const edge = target.parentElement === frame && target.getAttribute('data-ftui-edge');
  if (edge) {
    const side = (low: string, high: string): number =>
      Number(edge.includes(high)) - Number(edge.includes(low));
    return { x: side('start', 'end'), y: side('top', 'bottom') };
  }
  const path = press.composedPath();
  const handle = target.closest('.ftui-handle');
  const depth = path.indexOf(
    handle?.closest('ftui-widget') === frame ? handle : (frame.firstElementChild as Element),
  );
  return depth < 0 || press.defaultPrevented || path.slice(0, depth).some(isControl) ? undefined : 'header';
}

/** A web component counts as one, since its shadow root may be closed. */
function isControl(target: Partial<Element> & EventTarget): boolean {
  return !!(target.matches?.(CONTROLS) || customElements.get(target.localName ?? ''));
}

/** Where the frame floats, in pixels, and the cells that this asks for. */
interface Step {
  readonly box: Rect;
  readonly target: TargetPlace;
}

/** In another grid, the widget keeps about its width in pixels, if it may be resized. */
function moving(widget: Widget, dx: number, dy: number, home: Area, area: Area, resizes: boolean): Step {
  const { x, y, ...size } = boxOf(widget, home);
  const box = { ...size, x: x + dx, y: Math.max(y + dy, 0) };
  const width = resizes ? Math.round((widget.width * home.columnStep) / area.columnStep) : widget.width;
  return {
    box,
    target: {
      ...fit({ ...cellAt(box, area), width, height: widget.height }, widget, area.columns),
      parentKey: area.key,
    },
  };
}

function resizing(widget: Widget, edges: Edges, dx: number, dy: number, area: Area): Step {
  const [columns, rows] = [dx / area.columnStep, dy / area.rowStep];
  return {
    box: boxOf(resized(widget, edges, columns, rows, area.columns), area),
    target: {
      ...resized(widget, edges, Math.round(columns), Math.round(rows), area.columns),
      parentKey: area.key,
    },
  };
}
