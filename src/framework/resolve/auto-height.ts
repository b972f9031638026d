import { clamp, rowCount } from '../geometry/rect';
import { GridContext } from './grid-context';
import { Widget } from './resolve-widget';

/** Returns a widget that has an auto height with the height that its content or children need. */
export type HeightFitter = (widget: Widget) => Widget;

/** Whether the widget's height follows what is in it: it is a group, or has `height: 'auto'`. */
export function hasAutoHeight(widget: Widget): boolean {
  return widget.group || widget.definition.height === 'auto';
}

/**
 * Gives a widget with an auto height its real height. A group is at least as tall as its header and `children` need,
 * and any other widget is exactly as tall as its content. The result's size limits make later moves keep to that.
 */
export function fitHeight(
  widget: Widget,
  children: readonly Widget[],
  { spec, contentRows }: GridContext,
): Widget {
  const { headerRows } = spec;
  const { minHeight = 1, maxHeight = Infinity } = widget;
  if (!widget.group) {
    // Content that has not been measured yet needs an estimate. Where rows are so low that a group's header takes
    // several, the default height would be a sliver, so the estimate is about four such headers.
    const estimatedRows = Math.max(widget.height, 4 * (headerRows - 1));
    const rows = clamp(contentRows(widget) ?? estimatedRows, minHeight, maxHeight);
    return withHeightLimits(widget, rows, rows);
  }
  if (widget.collapsed) return withHeightLimits(widget, headerRows, headerRows);
  const neededRows = Math.max(headerRows + (rowCount(children) || 1), minHeight);
  return withHeightLimits(widget, neededRows, Math.max(maxHeight, neededRows));
}

function withHeightLimits(widget: Widget, minHeight: number, maxHeight: number): Widget {
  return {
    ...widget,
    height: clamp(widget.height, minHeight, maxHeight),
    requestedHeight: widget.height,
    minHeight,
    maxHeight,
  };
}
