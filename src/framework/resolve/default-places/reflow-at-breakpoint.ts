import { byPosition, Rect, rectOf } from '../../geometry/rect';
import { narrowed, reflow } from '../../geometry/reflow';
import { ownValue } from '../../values/json';
import { hasAutoHeight, HeightFitter } from '../auto-height';
import { BreakpointContext, GridContext } from '../grid-context';
import { Widget } from '../resolve-widget';

/**
 * Works out the places that one grid's drawn widgets request at a breakpoint. They come with their places at full width.
 *
 * 1. The widgets are narrowed, and set in lines in the visual order that they have at full width.
 * 2. A widget that declares an `x` or `y` for the breakpoint is pinned there instead, and the lines go around it.
 * 3. A `place` that is saved for the breakpoint overrides both.
 *
 * @param closeAbsentRows Leaves out the absent ones of the pinned widgets, and closes their rows.
 */
export function reflowAtBreakpoint(
  widgets: readonly Widget[],
  absentKeys: ReadonlySet<string>,
  breakpoint: BreakpointContext,
  { fullWidth, spec }: GridContext,
  fitToContent: HeightFitter,
  closeAbsentRows: (pinned: readonly Widget[]) => readonly Widget[],
): Widget[] {
  function declaredCellsOf({ definition }: Widget): Partial<Rect> {
    return (ownValue(definition.breakpoints ?? {}, breakpoint.name) as Partial<Rect> | undefined) ?? {};
  }

  function canStretch(widget: Widget): boolean {
    return declaredCellsOf(widget).width === undefined;
  }

  const allPinned: Widget[] = [];
  const flowing: Widget[] = [];
  for (const widget of [...widgets].sort(byPosition)) {
    const declared = declaredCellsOf(widget);
    const width = narrowed(widget.width, fullWidth.columns, spec.columns);
    const sized: Widget = { ...widget, x: 0, y: 0, width, ...declared, placeOrigin: 'declared' };
    if ((declared.x ?? declared.y) !== undefined) allPinned.push(sized);
    else if (!absentKeys.has(widget.key)) flowing.push(sized);
  }

  const withRealHeight = (widget: Widget): Widget =>
    hasAutoHeight(widget) ? { ...widget, height: fitToContent(widget).height } : widget;
  const pinned = closeAbsentRows(allPinned).map(withRealHeight);
  const inLines = reflow(flowing.map(withRealHeight), spec.columns, canStretch, pinned);
  return [...pinned, ...inLines].map((widget) => {
    const saved = breakpoint.savedPlace(widget);
    return saved ? { ...widget, ...rectOf(saved), placeOrigin: 'chosen' } : widget;
  });
}
