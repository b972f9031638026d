import { ancestorsOf, scrolls } from '../dom/ancestors';

/** How far each key scrolls, in heights of the grid. */
const PAGES: Readonly<Record<string, number | undefined>> = {
  PageDown: 0.875,
  PageUp: -0.875,
  ' ': 0.875,
  ArrowDown: 0.05,
  ArrowUp: -0.05,
  End: 1e5,
  Home: -1e5,
};

/**
 * What scrolls the grid for a key that would scroll nothing else: with focus on the body or a tab, in a page that fits
 * its window. Browsers scroll what was `pressed` last, even if it took no focus.
 */
export function scrollFor(
  event: KeyboardEvent,
  target: Element,
  dashboard: Element,
  pressed: Element | undefined,
): (() => void) | undefined {
  const pages = PAGES[event.key];
  if (!pages || event.ctrlKey || event.metaKey || event.altKey) return undefined;
  if (!target.matches('body, .ftui-tab')) return undefined;
  const others = pressed?.isConnected && target.matches('body') ? [pressed, ...ancestorsOf(pressed)] : [];
  const grid = dashboard.querySelector('[data-ftui-scroller]');
  if (!grid || !scrolls(grid) || [...ancestorsOf(dashboard), ...others].some(scrolls)) return undefined;
  return () =>
    grid.scrollBy({ top: grid.clientHeight * pages * (event.shiftKey && event.key === ' ' ? -1 : 1) });
}
