import { Injector, NgZone } from '@angular/core';
import { mayAdd } from '../../commands/permissions';
import { collectWidget } from '../../config/check-widget';
import { CheckedWidget, NewWidget, WidgetId } from '../../config/widget-config';
import { widgetRules } from '../../config/widget-fields';
import { PLACE } from '../../document/document';
import { ancestorsOf, layerOf, unzoom } from '../../dom/ancestors';
import { fit, rectOf } from '../../geometry/rect';
import { narrowed } from '../../geometry/reflow';
import { withTypeDefaults } from '../../resolve/definitions';
import { resolveWidget, Widget } from '../../resolve/resolve-widget';
import { isAbsent } from '../../resolve/setup';
import { ActiveView } from '../../state/active-view';
import { DashboardStore } from '../../state/dashboard-store';
import { newId } from '../../values/new-id';
import { throwError } from '../../values/rules';
import { DragSession } from '../drag-session';
import { areaAt, cellAt, GROUP_HEADER } from '../render/metrics';
import { Viewport } from '../render/viewport';
import { trackDrag } from './drag';
import { DROP_TARGETS } from './drop-targets';
import { EdgeScroll } from './edge-scroll';

/** A new widget over one grid, from when the pointer enters it until it leaves or drops. */
class IncomingDrag {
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

/** The topmost element at a point, also inside shadow roots, but for the backdrop of the catalog. */
function elementAt(root: DocumentOrShadowRoot, x: number, y: number): Element | undefined {
  const top = root.elementsFromPoint(x, y).find((element) => !element.matches('.cdk-overlay-backdrop'));
  return top?.shadowRoot && top.shadowRoot !== root ? elementAt(top.shadowRoot, x, y) : top;
}

/** Carries a new widget from a press on any element to any dashboard that is being edited and knows its type. */
export function dragIn(
  down: PointerEvent,
  source: HTMLElement,
  spec: NewWidget,
  injector: Injector,
  onAdded: (id: WidgetId) => void,
): void {
  const document = source.ownerDocument;
  const targets = injector.get(DROP_TARGETS);
  const zone = injector.get(NgZone);
  const ghost = Object.assign(document.createElement('div'), { className: 'ftui-ghost', popover: 'manual' });
  const layer = layerOf(source) ?? document.body;
  const pageScroll = new EdgeScroll(document, undefined, down.clientY);
  const panel = source.closest('.ftui-sheet');
  let visit: IncomingDrag | undefined;
  let last = down;

  const gridUnder = ({ clientX, clientY }: PointerEvent): Injector | undefined => {
    const top = elementAt(document, clientX, clientY);
    const grid = top && [top, ...ancestorsOf(top)].map((element) => targets.get(element)).find(Boolean);
    const active = grid?.get(ActiveView);
    const [snapshot, segment] = [active?.session()?.snapshot(), active?.segment()];
    if (!snapshot || segment === undefined || !active?.editable() || active.maximized()) return undefined;
    const type = spec.type === undefined ? {} : snapshot.setup.types.get(spec.type);
    return type && !isAbsent(snapshot.setup, type) && mayAdd(snapshot, segment, [spec]) ? grid : undefined;
  };
  const end = (): void => {
    visit?.leave();
    ghost.remove();
    pageScroll.stop();
    panel?.classList.remove('ftui-aside');
  };
  // Another element captures the pointer, so that the release is no click on the source.
  trackDrag(down, 'host' in layer ? layer.host : layer, {
    start: () => {
      ghost.textContent = source.innerText.trim().split('\n')[0] || '+';
      layer.appendChild(ghost).showPopover?.();
      unzoom(ghost);
    },
    follow: (pointer) => {
      ghost.style.translate = `${pointer.clientX + 12}px ${pointer.clientY + 12}px`;
      const grid = gridUnder((last = pointer));
      pageScroll.follow(grid ? undefined : pointer.clientY);
      if (grid !== visit?.grid) {
        visit?.leave();
        visit = undefined;
        visit = grid && new IncomingDrag(grid, spec, pointer, () => visit?.follow(last));
      }
      if (visit) panel?.classList.add('ftui-aside');
      visit?.follow(pointer);
    },
    drop: () =>
      zone.run(() => {
        try {
          const id = visit?.drop();
          if (id !== undefined) onAdded(id);
        } finally {
          end();
        }
      }),
    cancel: end,
  });
}
