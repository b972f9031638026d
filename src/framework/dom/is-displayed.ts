/** Whether an element is in the document and not hidden. It may still be covered, or scrolled out of sight. */
export function isDisplayed(element: Element): boolean {
  // A simulated DOM, such as jsdom, has no layout to ask. It is recognised by its lack of `ResizeObserver`.
  if (typeof ResizeObserver === 'undefined') return element.isConnected;
  const isRendered = element.checkVisibility?.() ?? element.getClientRects().length > 0;
  return isRendered && getComputedStyle(element).visibility === 'visible';
}
