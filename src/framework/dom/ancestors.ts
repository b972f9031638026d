/** An element's ancestors as they are rendered, innermost first. The chain follows `<slot>`s and leaves shadow roots. */
export function ancestorsOf(element: Element): HTMLElement[] {
  const parent =
    element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return parent ? [parent as HTMLElement, ...ancestorsOf(parent)] : [];
}

/** The document or shadow root that holds an element. Only this root reports focus and hit tests for its own tree. */
export function rootOf(element: Element): Document | ShadowRoot {
  const root = element.getRootNode?.();
  return root && 'activeElement' in root ? (root as ShadowRoot) : element.ownerDocument;
}

/** Whether the user can scroll an element vertically. */
export function isScrollable(element: Element): boolean {
  const { documentElement, body, scrollingElement } = element.ownerDocument;
  if (element.scrollHeight <= element.clientHeight + 1) return false;
  if (element !== scrollingElement) return /auto|scroll/.test(getComputedStyle(element).overflowY);
  return [documentElement, body].every((part) => !/hidden|clip/.test(getComputedStyle(part).overflowY));
}

/** The factor by which transforms and `zoom` scale an element: window pixels per CSS pixel of the element. */
export function scaleOf(
  element: HTMLElement,
  bounds = element.getBoundingClientRect(),
): { x: number; y: number } {
  // Offset sizes are rounded, so a difference of up to a pixel does not count as scaling.
  const ratio = (renderedSize: number, offsetSize: number): number =>
    offsetSize && Math.abs(renderedSize - offsetSize) > 1 ? renderedSize / offsetSize : 1;
  return { x: ratio(bounds.width, element.offsetWidth), y: ratio(bounds.height, element.offsetHeight) };
}
