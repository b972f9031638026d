import { Rect, rectOf } from '../../geometry/rect';
import { narrowed, reflow } from '../../geometry/reflow';
import { ownValue } from '../../values/json';
import { hasAutoHeight, HeightFitter } from '../auto-height';
import { BreakpointContext, GridContext } from '../grid-context';
import { Widget } from '../resolve-widget';
import { placeGrid } from './place-grid';

/**
 * Works out the places that one grid's widgets request at a breakpoint.
 *
 * 1. The widgets are narrowed, and set in lines in the visual order that they have at full width.
 * 2. A widget that declares an `x` or `y` for the breakpoint is pinned there instead, and the lines go around it.
 * 3. A `place` that is saved for the breakpoint overrides both.
 */
export function reflowAtBreakpoint(
  widgets: readonly Widget[],
  breakpoint: BreakpointContext,
  { fullWidth, spec }: GridContext,
  fitToContent: HeightFitter,
): Widget[] {
  function declaredCellsOf({ definition }: Widget): Partial<Rect> {
    return (ownValue(definition.breakpoints ?? {}, breakpoint.name) as Partial<Rect> | undefined) ?? {};
  }

  function canStretch(widget: Widget): boolean {
    return declaredCellsOf(widget).width === undefined;
  }

  // Content is measured at the breakpoint's width, so its height must not decide the order at full width.
  const inFullWidthOrder = placeGrid(widgets, fullWidth, (widget) => widget);
  const pinned: Widget[] = [];
  const flowing: Widget[] = [];
  for (const widget of inFullWidthOrder) {
    const declared = declaredCellsOf(widget);
    const width = narrowed(widget.width, fullWidth.columns, spec.columns);
    const sized = { ...widget, x: 0, y: 0, width, ...declared };
    if (hasAutoHeight(sized)) sized.height = fitToContent(sized).height;
    const isPinned = (declared.x ?? declared.y) !== undefined;
    if (isPinned) pinned.push(sized);
    else flowing.push(sized);
  }

  const inLines = reflow(flowing, spec.columns, canStretch, pinned);
  return [...pinned, ...inLines].map((widget) => {
    const saved = breakpoint.savedPlace(widget);
    return saved
      ? { ...widget, ...rectOf(saved), placeOrigin: 'chosen' }
      : { ...widget, placeOrigin: 'declared' };
  });
}
