import { ancestorsOf, isScrollable } from '../../dom/ancestors';

/** How far each key scrolls, in heights of the grid. */
const PAGES_BY_KEY: Readonly<Record<string, number | undefined>> = {
  PageDown: 0.875,
  PageUp: -0.875,
  ' ': 0.875,
  ArrowDown: 0.05,
  ArrowUp: -0.05,
  End: 1e5,
  Home: -1e5,
};

/**
 * Returns the function that scrolls the grid for a key, or `undefined` if the key should be left to the browser. The
 * grid takes only keys that would scroll nothing else: focus is on the body or a tab, and the page fits its window.
 */
export function scrollCommandFor(
  event: KeyboardEvent,
  target: Element,
  dashboard: Element,
  lastPressed: Element | undefined,
): (() => void) | undefined {
  const pages = PAGES_BY_KEY[event.key];
  if (!pages || event.ctrlKey || event.metaKey || event.altKey) return undefined;
  if (!target.matches('body, .ftui-tab')) return undefined;
  const grid = dashboard.querySelector('[data-ftui-scroller]');
  if (!grid || !isScrollable(grid)) return undefined;

  const otherScrollers: Element[] = ancestorsOf(dashboard);
  // With focus on the body, a browser scrolls around the element that was pressed last, although that took no focus.
  if (lastPressed?.isConnected && target.matches('body')) {
    otherScrollers.push(lastPressed, ...ancestorsOf(lastPressed));
  }
  if (otherScrollers.some(isScrollable)) return undefined;
  const direction = event.shiftKey && event.key === ' ' ? -1 : 1;
  return () => grid.scrollBy({ top: grid.clientHeight * pages * direction });
}
