import { ancestorsOf, rootOf, scaleOf } from './ancestors';

/** In pixels: more than any scrolling area shows at once. */
const PROBE_HEIGHT = 100_000;
/** What covers more than this share of an area is no header, but a backdrop or a drawer. */
const MAX_HEADER = 1 / 3;

export interface ScrollArea {
  /** The root element, if it is the page that scrolls. */
  readonly element: HTMLElement;
  /** The elements between the content and the area. */
  readonly between: readonly HTMLElement[];
  /** Whether one of those has an `overflow`, so that `position: sticky` refers to it instead of the area. */
  readonly blocksSticky: boolean;
}

/**
 * The element that scrolls when `content` is long. Styles alone do not tell, since an element with `overflow: auto` and no
 * height grows instead. So the content is made very long for a moment.
 */
export function findScrollArea(content: HTMLElement): ScrollArea {
  const ancestors = ancestorsOf(content);
  const { paddingBottom } = content.style;
  content.style.paddingBottom = `${PROBE_HEIGHT}px`;
  const element =
    ancestors.find((parent) => isScrollContainer(parent) && parent.clientHeight < PROBE_HEIGHT) ??
    content.ownerDocument.documentElement;
  content.style.paddingBottom = paddingBottom;
  const between = ancestors.slice(0, ancestors.indexOf(element));
  return { element, between, blocksSticky: between.some(isScrollContainer) };
}

export function isPage(element: Element): boolean {
  return element === element.ownerDocument.documentElement;
}

/** Where an area shows its content, in the window's pixels. */
export function visibleBoundsOf(area: HTMLElement): { top: number; bottom: number } {
  if (isPage(area)) return { top: 0, bottom: Math.min(area.clientHeight, innerHeight) };
  const bounds = area.getBoundingClientRect();
  const scale = scaleOf(area, bounds).y;
  const top = bounds.top + area.clientTop * scale;
  return { top, bottom: top + area.clientHeight * scale };
}

/** How many of the window's pixels a fixed or sticky header hides at an area's top, above `content`. */
export function coveredTop(area: HTMLElement, content: Element): number {
  const { top, bottom } = visibleBoundsOf(area);
  const { scrollPaddingTop } = getComputedStyle(area);
  if (scrollPaddingTop.endsWith('px') && parseFloat(scrollPaddingTop) > 0)
    return parseFloat(scrollPaddingTop);
  const { left, width } = content.getBoundingClientRect();
  const limit = top + (bottom - top) * MAX_HEADER;
  const isHeader = (element: Element): boolean =>
    !content.contains(element) &&
    /fixed|sticky/.test(getComputedStyle(element).position) &&
    element.getBoundingClientRect().bottom <= limit;
  // One header may be stacked under another.
  const edgeUnder = (y: number): number => {
    const header = rootOf(area)
      .elementsFromPoint(left + width / 2, y + 1)
      .find(isHeader);
    const edge = header?.getBoundingClientRect().bottom ?? y;
    return edge > y + 1 ? edgeUnder(edge) : y;
  };
  return edgeUnder(top) - top;
}

/** `hidden` counts, since libraries that draw their own scrollbars scroll such an element. */
function isScrollContainer(element: HTMLElement): boolean {
  const { documentElement, body } = element.ownerDocument;
  // The root's `overflow` is the window's, and so is the body's if the root has none.
  if (element === documentElement) return false;
  if (element === body && getComputedStyle(documentElement).overflow === 'visible') return false;
  const { overflowY, display } = getComputedStyle(element);
  return /auto|scroll|hidden/.test(overflowY) && !/^(inline|contents)$/.test(display);
}
