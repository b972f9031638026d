/** `moveBefore` moves an element without resetting its state. Not every browser has it. */
type Parent = Element & { moveBefore?(node: Node, before: Node | null): void };

/** Content that restarts, or leaves full screen, when `insertBefore` moves it. */
const RESETS_WHEN_MOVED = 'iframe, video, audio, embed, object, :fullscreen';

/**
 * Puts siblings into the given order, so that Tab and screen readers follow the visual order. Where the browser has no
 * `moveBefore`, an element with media or in full screen stays where it is, and its siblings move around it.
 */
export function orderElements(parent: Parent, elements: readonly Element[]): void {
  for (let index = 1; index < elements.length; index++) {
    const previous = elements[index - 1];
    const element = elements[index];
    const isInOrder = previous.nextElementSibling === element || !isBefore(element, previous);
    if (isInOrder) continue;
    if (canMove(parent, element)) {
      moveKeepingState(parent, element, previous.nextSibling);
    } else {
      const predecessors = elements.slice(0, index);
      const misplaced = predecessors.filter((other) => isBefore(element, other) && canMove(parent, other));
      for (const other of misplaced) moveKeepingState(parent, other, element);
    }
  }
}

/** Like `parent.insertBefore(element, before)`, but keeps the focus and the scroll positions inside the element. */
export function moveKeepingState(parent: Parent, element: Element, before: Node | null): void {
  if (!element.parentNode) {
    parent.insertBefore(element, before);
  } else if (parent.moveBefore && parent.isConnected && element.isConnected) {
    parent.moveBefore(element, before);
  } else {
    insertAndRestoreState(parent, element, before);
  }
}

/** Whether `a` comes before `b` in the document. */
export function isBefore(a: Element, b: Element): boolean {
  return !!(a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING);
}

function canMove(parent: Parent, element: Element): boolean {
  return !!parent.moveBefore || !element.querySelector(RESETS_WHEN_MOVED);
}

function insertAndRestoreState(parent: Parent, element: Element, before: Node | null): void {
  const focused = element.querySelector<HTMLElement>(':focus');
  const scrollPositions = Array.from(element.querySelectorAll('*'))
    .map((scroller) => ({ scroller, top: scroller.scrollTop, left: scroller.scrollLeft }))
    .filter(({ top, left }) => top || left);
  parent.insertBefore(element, before);
  for (const { scroller, top, left } of scrollPositions)
    scroller.scrollTo({ top, left, behavior: 'instant' });
  focused?.focus({ preventScroll: true });
}
