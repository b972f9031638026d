import { afterNextRender, DestroyRef, ElementRef, inject } from '@angular/core';
import { ancestorsOf, scaleOf, scrolls } from '../dom/ancestors';
import { SizeObserver } from '../responsive/size-observer';

/** The largest share of the window that the dashboard gives up to what is under it. More than that is a page's content. */
const MAX_FOOTER = 1 / 3;

/**
 * Measures the figures with which the dashboard's styles fill its parent, or else the rest of the window. CSS tells
 * the cases apart: a percentage of a parent with no height is `auto`, and then the stage's flex basis counts.
 */
export function fillHeight(stageOf: () => HTMLElement): void {
  const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  const sizes = inject(SizeObserver);
  const destroyRef = inject(DestroyRef);

  afterNextRender({
    earlyRead: () => {
      const stage = stageOf();
      const update = (): boolean => {
        if (!host.offsetWidth) return false;
        const scale = scaleOf(host).y;
        return [
          set(host, '--_above', offsetInBlock(host, containerOf(host), scale)),
          set(stage, '--_top', offsetInPage(stage) / scale),
          leaveRoomForFooter(host, stage.querySelector('ftui-grid') ?? stage),
        ].includes(true);
      };
      update();
      const stops = [host, stage, containerOf(host), host.ownerDocument.body].map((element) =>
        sizes.observe(element, update),
      );
      destroyRef.onDestroy(() => stops.forEach((stop) => stop()));
    },
  });
}

/**
 * Makes the dashboard lower by the height of a footer, if that leaves the grid with the only scrollbar. Returns whether
 * its height has changed.
 */
function leaveRoomForFooter(host: HTMLElement, grid: Element): boolean {
  const before = host.style.getPropertyValue('--_below');
  const { scrollTop } = grid;
  // What is under the dashboard shows as overflow, once no room is left for it.
  set(host, '--_below', 0);
  const area = ancestorsOf(host).find(scrolls);
  const overflow = area ? area.scrollHeight - area.clientHeight : Infinity;
  if (area && overflow <= innerHeight * MAX_FOOTER) {
    set(host, '--_below', overflow);
    // The overflow may have another cause, such as a long sidebar.
    if (scrolls(area)) set(host, '--_below', 0);
  }
  // A grid that was scrolled to its end has had to scroll back while it was taller.
  if (grid.scrollTop !== scrollTop) grid.scrollTop = scrollTop;
  return host.style.getPropertyValue('--_below') !== before;
}

function set(element: HTMLElement, property: string, pixels: number): boolean {
  const value = `${pixels.toFixed(2)}px`;
  if (element.style.getPropertyValue(property) === value) return false;
  element.style.setProperty(property, value);
  return true;
}

/** The element that a percentage height refers to. */
function containerOf(element: Element): Element {
  return (
    ancestorsOf(element).find((parent) => !/^(inline|contents)$/.test(getComputedStyle(parent).display)) ??
    element
  );
}

/** What stands above the element in a block, such as a navigation bar. Flex and grid parents allow for it themselves. */
function offsetInBlock(element: Element, parent: Element, scale: number): number {
  const { display, paddingTop } = getComputedStyle(parent);
  if (/flex|grid/.test(display)) return 0;
  const offset = (element.getBoundingClientRect().top - parent.getBoundingClientRect().top) / scale;
  return Math.max(offset - parent.clientTop - parseFloat(paddingTop) + parent.scrollTop, 0);
}

/** From the top of the window, as it is with nothing scrolled. */
function offsetInPage(element: Element): number {
  return ancestorsOf(element).reduce(
    (top, parent) => top + parent.scrollTop,
    element.getBoundingClientRect().top,
  );
}
