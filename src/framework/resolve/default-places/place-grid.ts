import { PlaceOrigin, placeWithoutOverlap } from '../../geometry/place';
import { pushApart } from '../../geometry/push';
import { GridSpec } from '../../geometry/rect';
import { hasAutoHeight, HeightFitter } from '../auto-height';
import { Widget } from '../resolve-widget';

/**
 * Places the widgets of one grid without overlap, as close to their requested places as possible.
 *
 * A widget with an auto height is placed as if it were one row tall. It then grows to its real height and pushes down
 * what is below it. So its growth never changes the order of the widgets, and nothing has to be saved for it.
 */
export function placeGrid(widgets: readonly Widget[], spec: GridSpec, fitToContent: HeightFitter): Widget[] {
  if (!widgets.some(hasAutoHeight)) return placeWithoutOverlap(widgets, placeOriginOf, spec);

  const fittedByKey = new Map<string, Widget>();
  const beforeGrowth: Widget[] = [];
  const unplaced: Widget[] = [];
  for (const widget of widgets) {
    const fitted = hasAutoHeight(widget) ? fitToContent(widget) : undefined;
    if (fitted) fittedByKey.set(widget.key, fitted);
    if (widget.placeOrigin === 'none') unplaced.push(fitted ?? widget);
    else beforeGrowth.push(fitted ? { ...widget, height: 1, minHeight: 1 } : widget);
  }

  const grown = placeWithoutOverlap(beforeGrowth, placeOriginOf, spec).map((widget) => {
    const fitted = fittedByKey.get(widget.key);
    return fitted ? { ...fitted, x: widget.x, y: widget.y, width: widget.width } : widget;
  });
  return placeWithoutOverlap([...pushApart(grown, spec), ...unplaced], placeOriginOf, spec);
}

function placeOriginOf(widget: Widget): PlaceOrigin {
  return widget.placeOrigin;
}
