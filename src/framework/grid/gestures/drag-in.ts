import { Injector, NgZone } from '@angular/core';
import { mayAdd } from '../../commands/permissions';
import { NewWidget, WidgetId } from '../../config/widget-config';
import { ancestorsOf } from '../../dom/ancestors';
import { layerOf, unzoom } from '../../dom/overlay-layer';
import { isAbsent } from '../../resolve/setup';
import { ActiveView } from '../../state/active-view';
import { DragHandlers, trackDrag } from './drag';
import { DROP_TARGETS } from './drop-targets';
import { EdgeScroll } from './edge-scroll';
import { IncomingDrag } from './incoming-drag';

/** How many pixels below and to the right of the pointer the ghost is. */
const GHOST_OFFSET = 12;
/** Hides the catalog's sheet, so that the part of the grid under it can be reached. See picker.css. */
const SHEET_ASIDE = 'ftui-aside';

/**
 * Lets the user drag a new widget from `source` to any dashboard that is being edited and knows the widget's type.
 * `FtuiDragSource` and the catalog call it for each press, outside Angular's zone.
 */
export function dragIn(
  down: PointerEvent,
  source: HTMLElement,
  spec: NewWidget,
  injector: Injector,
  onAdded: (id: WidgetId) => void,
): void {
  const drag = new NewWidgetDrag(down, source, spec, injector, onAdded);
  const { layer } = drag;
  // The layer captures the pointer instead of the source, so that the release is not a click on the source.
  const captor = 'host' in layer ? layer.host : layer;
  trackDrag(down, captor, drag);
}

/**
 * The handlers that `dragIn` gives to `trackDrag`. They move a ghost with the pointer across the page, and start an
 * `IncomingDrag` each time the pointer enters a grid that accepts the widget.
 */
class NewWidgetDrag implements DragHandlers {
  /** The parent of the ghost. */
  readonly layer: HTMLElement | ShadowRoot;
  /** The small label that follows the pointer. */
  private readonly ghost: HTMLElement;
  private readonly dropTargets: WeakMap<Element, Injector>;
  private readonly zone: NgZone;
  /** Scrolls the page while the pointer is over no grid. */
  private readonly edgeScroll: EdgeScroll;
  /** The catalog's sheet, if the source is in it. */
  private readonly sheet: Element | null;
  private incoming: IncomingDrag | undefined;
  private latestPointer: PointerEvent;

  constructor(
    down: PointerEvent,
    private readonly source: HTMLElement,
    private readonly spec: NewWidget,
    injector: Injector,
    private readonly onAdded: (id: WidgetId) => void,
  ) {
    const document = source.ownerDocument;
    this.layer = layerOf(source) ?? document.body;
    this.ghost = document.createElement('div');
    this.ghost.className = 'ftui-ghost';
    this.ghost.popover = 'manual';
    this.dropTargets = injector.get(DROP_TARGETS);
    this.zone = injector.get(NgZone);
    this.edgeScroll = new EdgeScroll(document, undefined, down.clientY);
    this.sheet = source.closest('.ftui-sheet');
    this.latestPointer = down;
  }

  start(): void {
    const { ghost } = this;
    const [firstLine] = this.source.innerText.trim().split('\n');
    ghost.textContent = firstLine || '+';
    this.layer.appendChild(ghost);
    ghost.showPopover?.();
    unzoom(ghost);
  }

  move(pointer: PointerEvent): void {
    this.latestPointer = pointer;
    this.ghost.style.translate = `${pointer.clientX + GHOST_OFFSET}px ${pointer.clientY + GHOST_OFFSET}px`;
    const grid = this.acceptingGridUnder(pointer);
    this.edgeScroll.update(grid ? undefined : pointer.clientY);
    if (grid !== this.incoming?.grid) this.switchToGrid(grid, pointer);
    if (!this.incoming) return;
    this.sheet?.classList.add(SHEET_ASIDE);
    this.incoming.move(pointer);
  }

  drop(): void {
    this.zone.run(() => {
      try {
        const id = this.incoming?.drop();
        if (id !== undefined) this.onAdded(id);
      } finally {
        this.cleanUp();
      }
    });
  }

  cancel(): void {
    this.cleanUp();
  }

  private switchToGrid(grid: Injector | undefined, pointer: PointerEvent): void {
    this.incoming?.cancel();
    // This is cleared first because the constructor throws if the widget's config is invalid.
    this.incoming = undefined;
    if (!grid) return;
    const onScroll = (): void => this.incoming?.move(this.latestPointer);
    this.incoming = new IncomingDrag(grid, this.spec, pointer, onScroll);
  }

  /** The injector of the innermost grid under the pointer, if the widget may be added to that grid. */
  private acceptingGridUnder({ clientX, clientY }: PointerEvent): Injector | undefined {
    const hit = elementAt(this.source.ownerDocument, clientX, clientY);
    if (!hit) return undefined;
    for (const element of [hit, ...ancestorsOf(hit)]) {
      const grid = this.dropTargets.get(element);
      if (grid) return acceptsWidget(grid.get(ActiveView), this.spec) ? grid : undefined;
    }
    return undefined;
  }

  private cleanUp(): void {
    this.incoming?.cancel();
    this.ghost.remove();
    this.edgeScroll.stop();
    this.sheet?.classList.remove(SHEET_ASIDE);
  }
}

/** Whether a dashboard is being edited, offers the widget's type, and allows adding the widget to its active layout. */
function acceptsWidget(active: ActiveView, spec: NewWidget): boolean {
  const snapshot = active.session()?.snapshot();
  const segment = active.segment();
  if (!snapshot || segment === undefined || !active.editable() || active.maximized()) return false;
  const type = spec.type === undefined ? {} : snapshot.setup.types.get(spec.type);
  return !!type && !isAbsent(snapshot.setup, type) && mayAdd(snapshot, segment, [spec]);
}

/** The topmost element at a point, also inside shadow roots. The backdrop of the catalog is ignored. */
function elementAt(root: DocumentOrShadowRoot, x: number, y: number): Element | undefined {
  const topmost = root.elementsFromPoint(x, y).find((element) => !element.matches('.cdk-overlay-backdrop'));
  const shadowRoot = topmost?.shadowRoot;
  return shadowRoot && shadowRoot !== root ? elementAt(shadowRoot, x, y) : topmost;
}
