import { Injector, NgZone } from '@angular/core';
import { mayAdd } from '../../commands/permissions';
import { NewWidget, WidgetId } from '../../config/widget-config';
import { ancestorsOf, layerOf, unzoom } from '../../dom/ancestors';
import { isAbsent } from '../../resolve/setup';
import { ActiveView } from '../../state/active-view';
import { trackDrag } from './drag';
import { DROP_TARGETS } from './drop-targets';
import { EdgeScroll } from './edge-scroll';
import { IncomingDrag } from './incoming-drag';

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
