import { AddedWidget } from '../document/document';
import { Edits, winningEdit } from '../document/edits';
import { Widget } from '../resolve/resolve-widget';
import { widgetPath } from '../resolve/setup';
import { ROOT } from '../resolve/tree';
import { Snapshot } from './snapshot';

/** The layout and key that a widget has without the user's edits. */
export type Home = NonNullable<AddedWidget['from']>;

/** The home of each widget that the user has moved to another layout, by its present `widgetPath`. */
export type Homes = ReadonlyMap<string, Home>;

/**
 * Finds the widgets that the user has moved to another layout. A move is saved as a copy there, and as `removed` at home.
 * Where an original has several copies, the moved widget is the one that was made closest in time to the removal.
 */
export function findHomes(edits: Edits): Homes {
  const closest = new Map<string, { path: string; home: Home; distance: number }>();
  for (const [segment, layoutEdits] of edits) {
    for (const [key, fields] of layoutEdits) {
      const addition = winningEdit(fields.get('added'));
      const home = (addition?.value as AddedWidget | undefined)?.from;
      const removal = home && winningEdit(edits.get(home.layout)?.get(home.widget)?.get('removed'));
      if (!addition || !home || !removal?.value) continue;
      // A copy in the original's own layout is a duplicate, unless it has come back from another layout since.
      if (segment === home.layout && addition.stamp <= removal.stamp) continue;
      // A widget that has moved on since is newer than the removal, so an older copy is the last choice.
      const distance = addition.stamp < removal.stamp ? Infinity : addition.stamp - removal.stamp;
      const homePath = widgetPath(home.layout, home.widget);
      const rival = closest.get(homePath);
      const isCloser =
        !rival || distance < rival.distance || (distance === rival.distance && key === home.widget);
      if (isCloser) closest.set(homePath, { path: widgetPath(segment, key), home, distance });
    }
  }
  return new Map([...closest.values()].map(({ path, home }) => [path, home]));
}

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
