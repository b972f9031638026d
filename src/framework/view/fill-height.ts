import { afterNextRender, DestroyRef, ElementRef, inject } from '@angular/core';
import { ancestorsOf, scaleOf } from '../dom/ancestors';
import { SizeObserver } from '../responsive/size-observer';

/**
 * Measures the two figures with which the dashboard's styles fill its parent, or else the rest of the window. CSS tells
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
        const above = set(host, '--_above', offsetInBlock(host, containerOf(host), scale));
        return set(stage, '--_top', offsetInPage(stage) / scale) || above;
      };
      update();
      const stops = [host, stage, containerOf(host), host.ownerDocument.body].map((element) =>
        sizes.observe(element, update),
      );
      destroyRef.onDestroy(() => stops.forEach((stop) => stop()));
    },
  });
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
