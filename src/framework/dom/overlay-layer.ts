import { ancestorsOf, rootOf } from './ancestors';

/**
 * The modal, full screen element or shadow root in which an overlay for `element` must be put, or `undefined` if the
 * body will do. Outside a modal or full screen element the overlay would get no input, and outside a shadow root it
 * would get none of the styles.
 */
export function layerOf(element: Element): HTMLElement | ShadowRoot | undefined {
  const root = rootOf(element);
  const isLayer = (parent: Element): boolean =>
    parent === root.fullscreenElement || parent.matches('dialog, .modal');
  const layer = ancestorsOf(element).find((parent) => root.contains(parent) && isLayer(parent));
  if (layer && layer !== element.ownerDocument.documentElement) return layer;
  return 'host' in root ? root : undefined;
}

/** Undoes the `zoom` that an element inherits, so that the element can be positioned in window pixels. */
export function unzoom(element: HTMLElement): void {
  const zoom = ancestorsOf(element)[0]?.currentCSSZoom ?? 1;
  if (zoom !== 1) element.style.zoom = `${1 / zoom}`;
}
