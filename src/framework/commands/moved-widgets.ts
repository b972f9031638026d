import { Homes } from '../resolve/relocation/homes';
import { Widget } from '../resolve/resolve-widget';
import { widgetPath } from '../resolve/setup';
import { ROOT } from '../resolve/tree';
import { Snapshot } from './snapshot';

/**
 * Returns a widget as it is in `base`, the snapshot without the user's edits. Returns `undefined` for a widget that the
 * user has added or copied.
 */
export function baseWidgetOf(
  base: Snapshot,
  homes: Homes,
  segment: string,
  widget: Widget,
): Widget | undefined {
  const home = widget.declared
    ? { layout: segment, widget: widget.key }
    : homes.get(widgetPath(segment, widget.key));
  return home && base.layout(home.layout).byKey.get(home.widget);
}

/** Whether a widget is in another layout only because its own group has been moved there. */
export function hasMovedWithGroup(
  homes: Homes,
  segment: string,
  widget: Widget,
  baseWidget: Widget,
): boolean {
  if (widget.declared || baseWidget.parentKey === ROOT) return false;
  const groupHome = homes.get(widgetPath(segment, widget.parentKey));
  const home = homes.get(widgetPath(segment, widget.key));
  return groupHome?.layout === home?.layout && groupHome?.widget === baseWidget.parentKey;
}
