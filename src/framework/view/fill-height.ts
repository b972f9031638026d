import { afterNextRender, DestroyRef, ElementRef, inject } from '@angular/core';
import { ancestorsOf, isScrollable, scaleOf } from '../dom/ancestors';
import { SizeObserver } from '../responsive/size-observer';

/** The largest share of the window that the dashboard leaves for a footer. Anything taller is the page's content. */
const MAX_FOOTER_SHARE = 1 / 3;

/**
 * Keeps up the CSS properties with which the dashboard's styles fill its parent, or else the rest of the window. The
 * styles tell the two cases apart: a percentage of a parent with no height is `auto`, and then the stage's flex basis
 * counts. Call this in the dashboard's injection context.
 */
export function fillHeight(getStage: () => HTMLElement): void {
  const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  const sizes = inject(SizeObserver);
  const destroyRef = inject(DestroyRef);

  afterNextRender({
    earlyRead: () => {
      const stage = getStage();
      const update = (): boolean => updateOffsets(host, stage);
      update();
      for (const element of [host, stage, containerOf(host), host.ownerDocument.body]) {
        destroyRef.onDestroy(sizes.observe(element, update));
      }
    },
  });
}

/** Measures the space above and below the dashboard, and returns whether any of the properties has changed. */
function updateOffsets(host: HTMLElement, stage: HTMLElement): boolean {
  if (!host.offsetWidth) return false;
  const scale = scaleOf(host).y;
  const hasAboveChanged = setPixels(host, '--_above', offsetInBlock(host, containerOf(host), scale));
  const hasTopChanged = setPixels(stage, '--_top', offsetInPage(stage) / scale);
  const hasBelowChanged = leaveRoomForFooter(host, stage.querySelector('ftui-grid') ?? stage);
  return hasAboveChanged || hasTopChanged || hasBelowChanged;
}

/**
 * Makes the dashboard shorter by the height of a footer, if the grid then has the only scrollbar. Returns whether the
 * dashboard's height has changed.
 */
function leaveRoomForFooter(host: HTMLElement, grid: Element): boolean {
  const before = host.style.getPropertyValue('--_below');
  const { scrollTop } = grid;
  // With no room left for it, whatever is under the dashboard overflows, and so can be measured.
  setPixels(host, '--_below', 0);
  const area = ancestorsOf(host).find(isScrollable);
  const overflow = area ? area.scrollHeight - area.clientHeight : Infinity;
  if (area && overflow <= innerHeight * MAX_FOOTER_SHARE) {
    setPixels(host, '--_below', overflow);
    // The overflow may have another cause, such as a long sidebar.
    if (isScrollable(area)) setPixels(host, '--_below', 0);
  }
  // A grid that was scrolled to its end has had to scroll back while it was taller.
  if (grid.scrollTop !== scrollTop) grid.scrollTop = scrollTop;
  return host.style.getPropertyValue('--_below') !== before;
}

/** Sets a CSS property to a length in pixels, and returns whether its value has changed. */
function setPixels(element: HTMLElement, property: string, pixels: number): boolean {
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

/**
 * The height of whatever precedes the element in a block parent, such as a navigation bar. It is 0 in a flex or grid
 * parent, whose layout allows for siblings by itself.
 */
function offsetInBlock(element: Element, parent: Element, scale: number): number {
  const { display, paddingTop } = getComputedStyle(parent);
  if (/flex|grid/.test(display)) return 0;
  const offset = (element.getBoundingClientRect().top - parent.getBoundingClientRect().top) / scale;
  return Math.max(offset - parent.clientTop - parseFloat(paddingTop) + parent.scrollTop, 0);
}

/** The distance from the top of the window that the element would have if none of its ancestors were scrolled. */
function offsetInPage(element: Element): number {
  return ancestorsOf(element).reduce(
    (top, parent) => top + parent.scrollTop,
    element.getBoundingClientRect().top,
  );
}
