/** Whether an element is in the document and not hidden. It may still be covered, or scrolled out of sight. */
export function isDisplayed(element: Element): boolean {
  // A test's simulated DOM lays nothing out.
  if (typeof ResizeObserver === 'undefined') return element.isConnected;
  const isRendered = element.checkVisibility?.() ?? element.getClientRects().length > 0;
  return isRendered && getComputedStyle(element).visibility === 'visible';
}
