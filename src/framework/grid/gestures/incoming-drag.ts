import { Injector } from '@angular/core';
import { collectWidget } from '../../config/check-widget';
import { CheckedWidget, NewWidget, WidgetId } from '../../config/widget-config';
import { widgetRules } from '../../config/widget-fields';
import { PLACE } from '../../document/document';
import { fit, rectOf } from '../../geometry/rect';
import { narrowed } from '../../geometry/reflow';
import { withTypeDefaults } from '../../resolve/definitions';
import { resolveWidget, Widget } from '../../resolve/resolve-widget';
import { ActiveView } from '../../state/active-view';
import { DashboardStore } from '../../state/dashboard-store';
import { newId } from '../../values/new-id';
import { throwError } from '../../values/rules';
import { DragSession } from '../drag-session';
import { areaAt, cellAt, GROUP_HEADER } from '../render/metrics';
import { Viewport } from '../render/viewport';
import { EdgeScroll } from './edge-scroll';

/** A new widget over one grid, from when the pointer enters it until it leaves or drops. */
export class IncomingDrag {
  private readonly active: ActiveView;
  private readonly viewport: Viewport;
  private readonly dragSession: DragSession;
  private readonly edgeScroll: EdgeScroll;
  private readonly widget: Widget;
  private phase: 'new' | 'active' | 'over' = 'new';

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
    const [id, checked] = [newId(spec.type, 'widget'), new Map<string, CheckedWidget>()];
    collectWidget(
      { ...spec, id },
      'ftuiDragSource',
      { rules: widgetRules(setup.columns), types: setup.types, report: throwError },
      checked,
    );
    const widget = resolveWidget(id, withTypeDefaults(setup, checked.get(id) as CheckedWidget), false);
    this.widget = setup.breakpoint
      ? { ...widget, width: narrowed(widget.width, setup.columns, setup.breakpoint.columns) }
      : widget;
  }

  follow(pointer: PointerEvent): void {
    const { viewport, dragSession, widget } = this;
    const root = viewport.area();
    if (!root || this.phase === 'over') return;
    const bounds = viewport.scroller.getBoundingClientRect();
    viewport.readScroll();
    const point = viewport.pointOf(pointer, bounds);
    const area = areaAt(this.active.layout(), point, root, widget.key);
    const width = Math.min(Math.round((widget.width * root.columnStep) / area.columnStep), area.columns);
    // As if it were held by the middle of its header.
    const corner = { x: point.x - (width * area.columnStep) / 2, y: point.y - GROUP_HEADER };
    const target = {
      ...fit({ ...cellAt(corner, area), width, height: widget.height }, widget, area.columns),
      parentKey: area.key,
    };
    if (this.phase === 'new') {
      dragSession.begin({ ...widget, ...target }, false, () => {
        this.phase = 'over';
        this.edgeScroll.stop();
      });
      this.phase = 'active';
    }
    this.edgeScroll.follow(pointer.clientY);
    dragSession.propose(target);
  }

  /** Returns the new widget's id, if it was added. */
  drop(): WidgetId | undefined {
    if (this.phase !== 'active') return undefined;
    const store = this.grid.get(DashboardStore);
    const { id } = this.widget;
    this.dragSession.commit(({ parentKey, ...target }) =>
      this.active.session()?.inOneStep(() => {
        const { x, y, width } = rectOf(target);
        const widget = { ...this.spec, id, parent: parentKey || undefined };
        // Added at full width in any case; at a breakpoint or in a pop-out, the drop is an arrangement of that.
        if (this.active.layout().placeFields[0] === PLACE) store.addWidget({ ...widget, x, y, width });
        else store.updateWidget(store.addWidget(widget), { x, y, width });
      }),
    );
    store.reveal(id);
    return id;
  }

  leave(): void {
    if (this.phase === 'active') this.dragSession.cancel();
  }
}
