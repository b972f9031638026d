/** For a button of a dashboard that is about to go: focus moves to the grid. */
export function focusGrid(from: Element): void {
  from
    .closest('ftui-dashboard')
    ?.querySelector<HTMLElement>('[data-ftui-scroller]')
    ?.focus({ preventScroll: true });
}
