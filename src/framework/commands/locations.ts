import { WidgetAction } from '../config/allow';
import { WidgetId } from '../config/widget-config';
import { assertAllowed, assertLayoutAllowed } from './permissions';
import { findWidget, Snapshot } from './snapshot';

/** Says which layout is active, and which of its widgets is maximised. */
export interface DashboardLocation {
  /** The layout's segment. */
  readonly layout?: string;
  /** The key of the maximised widget. */
  readonly maximized?: string;
}

/**
 * Returns the location at which a widget is maximised, or for `null` the location at which no widget is. Throws if the
 * widget is unknown or `allow.maximize` forbids it.
 */
export function locationToMaximize(
  snapshot: Snapshot,
  segment: string,
  id: WidgetId | null,
): DashboardLocation {
  return id === null ? { layout: segment } : locationOfWidget(snapshot, segment, id, 'maximize');
}

/**
 * Returns the location for a pop-out of one widget, or without an id for a pop-out of the whole layout. Throws if the
 * widget is unknown or `allow.popOut` forbids it.
 */
export function locationToPopOut(snapshot: Snapshot, segment: string, id?: WidgetId): DashboardLocation {
  if (id !== undefined) return locationOfWidget(snapshot, segment, id, 'popOut');
  assertLayoutAllowed(snapshot, segment, 'popOut');
  return { layout: segment };
}

function locationOfWidget(
  snapshot: Snapshot,
  segment: string,
  id: WidgetId,
  action: WidgetAction,
): DashboardLocation {
  const widget = findWidget(snapshot, segment, id);
  assertAllowed(snapshot, segment, action, widget);
  return { layout: segment, maximized: widget.key };
}
