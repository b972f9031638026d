type Parent = Element & { moveBefore?(node: Node, before: Node | null): void };

/**
 * Puts siblings into the given order, so that Tab and screen readers follow the visual one. Where the browser has no
 * `moveBefore`, moving an element restarts its media and ends full screen, so such elements stay and the others move around them.
 */
export function orderElements(parent: Parent, elements: readonly Element[]): void {
  const canMove = (element: Element): boolean =>
    !!parent.moveBefore || !element.querySelector('iframe, video, audio, embed, object, :fullscreen');
  let previous: Element | undefined;
  elements.forEach((element, index) => {
    if (previous && previous.nextElementSibling !== element && isBefore(element, previous)) {
      if (canMove(element)) {
        moveKeepingState(parent, element, previous.nextSibling);
      } else {
        const late = elements
          .slice(0, index)
          .filter((earlier) => isBefore(element, earlier) && canMove(earlier));
        late.forEach((earlier) => moveKeepingState(parent, earlier, element));
      }
    }
    previous = element;
  });
}

function isBefore(a: Element, b: Element): boolean {
  return !!(a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING);
}

export function moveKeepingState(parent: Parent, element: Element, before: Node | null): void {
  if (!element.parentNode) return void parent.insertBefore(element, before);
  if (parent.moveBefore && parent.isConnected && element.isConnected)
    return parent.moveBefore(element, before);
  const focused = element.querySelector<HTMLElement>(':focus');
  const scrolled = Array.from(element.querySelectorAll('*'))
    .map((part) => ({ part, top: part.scrollTop, left: part.scrollLeft }))
    .filter(({ top, left }) => top || left);
  parent.insertBefore(element, before);
  scrolled.forEach(({ part, top, left }) => part.scrollTo({ top, left, behavior: 'instant' }));
  focused?.focus({ preventScroll: true });
}
