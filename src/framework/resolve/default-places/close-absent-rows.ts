import { closeRows } from '../../geometry/close-rows';
import { Rect } from '../../geometry/rect';
import { HeightFitter } from '../auto-height';
import { BreakpointContext } from '../grid-context';
import { Widget } from '../resolve-widget';

/**
 * Lifts the requested places of one grid's widgets into the rows that only absent widgets use. `completeGrid` is the
 * same grid, placed with the absent widgets in it.
 */
export function closeAbsentRows(
  widgets: readonly Widget[],
  completeGrid: readonly Widget[],
  breakpoint: BreakpointContext | undefined,
  fitToContent: HeightFitter,
): readonly Widget[] {
  // Reflowed lines were made without the absent widgets, so they have no rows to close.
  if (breakpoint && widgets.some((widget) => takesRowFromReflow(widget, breakpoint))) return widgets;

  const completePlaces = new Map<string, Rect>(completeGrid.map((widget) => [widget.key, widget]));
  const stillUsed: Rect[] = [];
  for (const widget of widgets) {
    const place = completePlaces.get(widget.key);
    if (!place) continue;
    // A group is shorter if some of its children are absent.
    stillUsed.push(widget.group ? { ...place, height: fitToContent(widget).height } : place);
  }

  const newRowOf = closeRows(completeGrid, stillUsed);
  return widgets.map((widget) => {
    const place = completePlaces.get(widget.key);
    return place && widget.placeOrigin !== 'none' ? { ...widget, y: newRowOf(place.y) } : widget;
  });
}

/** Whether the widget has neither a saved nor a declared row at the breakpoint. */
function takesRowFromReflow(widget: Widget, { name, savedPlace }: BreakpointContext): boolean {
  return !savedPlace(widget) && widget.definition.breakpoints?.[name]?.y === undefined;
}
