import { ancestorsOf, rootOf, scaleOf } from './ancestors';

/** A height in pixels that is more than any scroll area shows at once. */
const PROBE_HEIGHT = 100_000;
/** A fixed element that covers more than this share of a scroll area is a backdrop or a drawer, and not a header. */
const MAX_HEADER_SHARE = 1 / 3;

/** The element that scrolls some content, and what lies between the two. */
export interface ScrollArea {
  /** The element that scrolls. If the page itself scrolls, this is the root element. */
  readonly element: HTMLElement;
  /** The elements between the content and the area. */
  readonly between: readonly HTMLElement[];
  /** Whether an element in `between` has an `overflow`, and so takes the area's place for `position: sticky`. */
  readonly blocksSticky: boolean;
}

/**
 * Finds the element that scrolls when `content` is long. Styles alone do not tell, since an element with `overflow: auto` and no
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

/** Whether a scroll area's element stands for the page itself. */
export function isPage(element: Element): boolean {
  return element === element.ownerDocument.documentElement;
}

/** The top and bottom of a scroll area's viewport, in window pixels. */
export function visibleBoundsOf(area: HTMLElement): { top: number; bottom: number } {
  if (isPage(area)) return { top: 0, bottom: Math.min(area.clientHeight, innerHeight) };
  const bounds = area.getBoundingClientRect();
  const scale = scaleOf(area, bounds).y;
  const top = bounds.top + area.clientTop * scale;
  return { top, bottom: top + area.clientHeight * scale };
}

/** The height, in window pixels, that fixed or sticky headers cover at the top of a scroll area, above `content`. */
export function coveredTop(area: HTMLElement, content: Element): number {
  const { top, bottom } = visibleBoundsOf(area);
  const { scrollPaddingTop } = getComputedStyle(area);
  // An app that sets `scroll-padding-top` has said how tall its header is.
  const scrollPadding = scrollPaddingTop.endsWith('px') ? parseFloat(scrollPaddingTop) : 0;
  if (scrollPadding > 0) return scrollPadding;
  const { left, width } = content.getBoundingClientRect();
  const maxHeaderBottom = top + (bottom - top) * MAX_HEADER_SHARE;
  const isHeader = (element: Element): boolean =>
    !content.contains(element) &&
    /fixed|sticky/.test(getComputedStyle(element).position) &&
    element.getBoundingClientRect().bottom <= maxHeaderBottom;
  // One header may be stacked under another.
  const bottomOfHeadersAt = (y: number): number => {
    const header = rootOf(area)
      .elementsFromPoint(left + width / 2, y + 1)
      .find(isHeader);
    const headerBottom = header?.getBoundingClientRect().bottom ?? y;
    return headerBottom > y + 1 ? bottomOfHeadersAt(headerBottom) : y;
  };
  return bottomOfHeadersAt(top) - top;
}

/** `overflow: hidden` counts too, since libraries that draw their own scrollbars scroll such an element. */
function isScrollContainer(element: HTMLElement): boolean {
  const { documentElement, body } = element.ownerDocument;
  // The root's `overflow` applies to the window. So does the body's, if the root has none.
  if (element === documentElement) return false;
  if (element === body && getComputedStyle(documentElement).overflow === 'visible') return false;
  const { overflowY, display } = getComputedStyle(element);
  return /auto|scroll|hidden/.test(overflowY) && !/^(inline|contents)$/.test(display);
}
