import { scaleOf } from '../../dom/ancestors';
import { Point } from '../render/metrics';
import { Viewport } from '../render/viewport';

/** A pointer's position in the layout's pixels. `bounds` is the scroller's bounding rectangle. */
export function pointOf(viewport: Viewport, { clientX, clientY }: MouseEvent, bounds: DOMRect): Point {
  const { scroller, shift } = viewport;
  const scale = scaleOf(scroller, bounds);
  const fromInlineStart = viewport.area()?.rtl ? bounds.right - clientX : clientX - bounds.left;
  return {
    x: fromInlineStart / scale.x,
    y: (clientY - bounds.top) / scale.y + scroller.scrollTop + shift,
  };
}
