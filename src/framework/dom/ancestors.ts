/** The elements around one, innermost first, as they are rendered: through slots and out of shadow roots. */
export function ancestorsOf(element: Element): HTMLElement[] {
  const parent =
    element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return parent ? [parent as HTMLElement, ...ancestorsOf(parent)] : [];
}

/** The document or shadow root, which alone can tell focus and hits among that element's relatives. */
export function rootOf(element: Element): Document | ShadowRoot {
  const root = element.getRootNode?.();
  return root && 'activeElement' in root ? (root as ShadowRoot) : element.ownerDocument;
}

/**
 * Where something that floats over an element must be put, if not in the body. Outside a modal or full screen element
 * it would get no input, and outside a shadow root none of the styles.
 */
export function layerOf(element: Element): HTMLElement | ShadowRoot | undefined {
  const root = rootOf(element);
  const layer = ancestorsOf(element).find(
    (parent) =>
      root.contains(parent) && (parent === root.fullscreenElement || parent.matches('dialog, .modal')),
  );
  if (layer && layer !== element.ownerDocument.documentElement) return layer;
  return 'host' in root ? root : undefined;
}

/** Whether the user can scroll it up and down. */
export function scrolls(element: Element): boolean {
  const { documentElement, body, scrollingElement } = element.ownerDocument;
  if (element.scrollHeight <= element.clientHeight + 1) return false;
  if (element !== scrollingElement) return /auto|scroll/.test(getComputedStyle(element).overflowY);
  return [documentElement, body].every((part) => !/hidden|clip/.test(getComputedStyle(part).overflowY));
}

/** How many pixels of the window one of the element's own takes, under transforms and `zoom`. */
export function scaleOf(
  element: HTMLElement,
  bounds = element.getBoundingClientRect(),
): { x: number; y: number } {
  // Offset sizes are rounded.
  const ratio = (shown: number, own: number): number => (own && Math.abs(shown - own) > 1 ? shown / own : 1);
  return { x: ratio(bounds.width, element.offsetWidth), y: ratio(bounds.height, element.offsetHeight) };
}

/** Undoes the `zoom` that an element inherits, so that it can be placed by the window's pixels. */
export function unzoom(element: HTMLElement): void {
  const zoom = ancestorsOf(element)[0]?.currentCSSZoom ?? 1;
  if (zoom !== 1) element.style.zoom = `${1 / zoom}`;
}
