import { closeRows } from '../../geometry/close-rows';
import { fit, Rect } from '../../geometry/rect';
import { MAX_COLUMNS } from '../../values/limits';
import { hasAutoHeight, HeightFitter } from '../auto-height';
import { withoutAbsent } from '../collect-widgets';
import { Widget } from '../resolve-widget';

/**
 * Returns the widgets of one grid that are not absent, lifted into the rows that only absent widgets request. Absent
 * widgets are never placed, so they cannot displace a widget that requests the same cells.
 *
 * @param fitToAllContent Gives a group the height that it would have with its absent children.
 */
export function closeAbsentRows(
  widgets: readonly Widget[],
  absentKeys: ReadonlySet<string>,
  fitToContent: HeightFitter,
  fitToAllContent: HeightFitter,
): readonly Widget[] {
  if (!absentKeys.size) return widgets;
  const present = withoutAbsent(widgets, absentKeys);
  const newRowOf = closeRows(requestedCells(widgets, fitToAllContent), requestedCells(present, fitToContent));
  return present.map((widget) => ({ ...widget, y: newRowOf(widget.y) }));
}

function requestedCells(widgets: readonly Widget[], fitToContent: HeightFitter): Rect[] {
  return widgets
    .filter(({ draw, placeOrigin }) => draw && placeOrigin !== 'none')
    .map((widget) => (hasAutoHeight(widget) ? fitToContent(widget) : fit(widget, widget, MAX_COLUMNS)));
}
