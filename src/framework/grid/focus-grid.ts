/** Moves focus to the grid of the dashboard around an element. Call it before a focused button disappears. */
export function focusGrid(from: Element): void {
  from
    .closest('ftui-dashboard')
    ?.querySelector<HTMLElement>('[data-ftui-scroller]')
    ?.focus({ preventScroll: true });
}
