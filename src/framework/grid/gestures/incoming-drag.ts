import { Injector } from '@angular/core';
import { collectWidget } from '../../config/check-widget';
import { CheckedWidget, NewWidget, WidgetId } from '../../config/widget-config';
import { widgetRules } from '../../config/widget-fields';
import { PLACE } from '../../document/document';
import { fit } from '../../geometry/rect';
import { narrowed } from '../../geometry/reflow';
import { withTypeDefaults } from '../../resolve/definitions';
import { resolveWidget, Widget } from '../../resolve/resolve-widget';
import { Setup } from '../../resolve/setup';
import { ActiveView } from '../../state/active-view';
import { DashboardStore } from '../../state/dashboard-store';
import { newId } from '../../values/new-id';
import { throwError } from '../../values/rules';
import { Area, GROUP_HEADER } from '../render/metrics';
import { Viewport } from '../render/viewport';
import { DragSession, TargetPlace } from './drag-session';
import { EdgeScroll } from './edge-scroll';
import { areaAt, cellAt } from './hit-testing';
import { pointOf } from './point-of';

/**
 * Previews a new widget in one grid, from when the pointer enters the grid until it leaves or drops. The handlers of
 * `dragIn` create and call it, and it drives that grid's `DragSession`.
 */
export class IncomingDrag {
  private readonly active: ActiveView;
  private readonly viewport: Viewport;
  private readonly dragSession: DragSession;
  private readonly edgeScroll: EdgeScroll;
  private readonly widget: Widget;
  private phase: 'new' | 'active' | 'ended' = 'new';

  /** `grid` is the grid's injector, and `onScroll` is called after each step of scrolling at an edge. */
  constructor(
    readonly grid: Injector,
    private readonly spec: NewWidget,
    { clientY }: PointerEvent,
    onScroll: () => void,
  ) {
    this.active = grid.get(ActiveView);
    this.viewport = grid.get(Viewport);
    this.dragSession = grid.get(DragSession);
    const { scroller } = this.viewport;
    this.edgeScroll = new EdgeScroll(scroller.ownerDocument, this.viewport, clientY, onScroll);
    const { setup } = this.active.session()?.snapshot() ?? throwError('ngx-ftui: the dashboard has gone.');
    this.widget = resolveNewWidget(spec, setup);
  }

  move(pointer: PointerEvent): void {
    const root = this.viewport.area();
    if (!root || this.phase === 'ended') return;
    const target = this.targetUnder(pointer, root);
    if (this.phase === 'new') {
      this.dragSession.begin({ ...this.widget, ...target }, false, () => this.onSessionEnd());
      this.phase = 'active';
    }
    this.edgeScroll.update(pointer.clientY);
    this.dragSession.propose(target);
  }

  /** Adds the widget and returns its id. Returns `undefined` if the drag session has not begun or has already ended. */
  drop(): WidgetId | undefined {
    if (this.phase !== 'active') return undefined;
    const { id } = this.widget;
    this.dragSession.commit((target) => this.addInOneStep(target));
    this.grid.get(DashboardStore).reveal(id);
    return id;
  }

  cancel(): void {
    if (this.phase === 'active') this.dragSession.cancel();
  }

  /** The place that the widget would have if the pointer held it by the middle of its header. */
  private targetUnder(pointer: PointerEvent, root: Area): TargetPlace {
    const { viewport, widget } = this;
    const bounds = viewport.scroller.getBoundingClientRect();
    viewport.readScroll();
    const point = pointOf(viewport, pointer, bounds);
    const area = areaAt(this.active.layout(), point, root, widget.key);
    // In a group, whose columns are narrower, the widget keeps about its width in pixels.
    const width = Math.min(Math.round((widget.width * root.columnStep) / area.columnStep), area.columns);
    const corner = { x: point.x - (width * area.columnStep) / 2, y: point.y - GROUP_HEADER };
    const requested = { ...cellAt(corner, area), width, height: widget.height };
    return { ...fit(requested, widget, area.columns), parentKey: area.key };
  }

  private addInOneStep({ x, y, width, parentKey }: TargetPlace): void {
    const store = this.grid.get(DashboardStore);
    const widget = { ...this.spec, id: this.widget.id, parent: parentKey || undefined };
    const isFullWidth = this.active.layout().placeFields[0] === PLACE;
    this.active.session()?.inOneStep(() => {
      if (isFullWidth) {
        store.addWidget({ ...widget, x, y, width });
      } else {
        // `addWidget` always places a widget in the full-width arrangement. At a breakpoint or in a pop-out, the place
        // of the drop belongs to another arrangement, so it takes a second command.
        const id = store.addWidget(widget);
        store.updateWidget(id, { x, y, width });
      }
    });
  }

  private onSessionEnd(): void {
    this.phase = 'ended';
    this.edgeScroll.stop();
  }
}

/** Checks `spec`, and resolves it to a widget with a new id and the width that it has at the current breakpoint. */
function resolveNewWidget(spec: NewWidget, setup: Setup): Widget {
  const id = newId(spec.type, 'widget');
  const checkedById = new Map<string, CheckedWidget>();
  const context = { rules: widgetRules(setup.columns), types: setup.types, report: throwError };
  collectWidget({ ...spec, id }, 'ftuiDragSource', context, checkedById);
  const definition = withTypeDefaults(setup, checkedById.get(id) as CheckedWidget);
  const widget = resolveWidget(id, definition, false);
  if (!setup.breakpoint) return widget;
  return { ...widget, width: narrowed(widget.width, setup.columns, setup.breakpoint.columns) };
}
