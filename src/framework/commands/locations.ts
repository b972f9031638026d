import { WidgetAction } from '../config/allow';
import { WidgetId } from '../config/widget-config';
import { assertAllowed, assertLayoutAllowed } from './permissions';
import { findWidget, Snapshot } from './snapshot';

/** Which layout shows, and which of its widgets is maximised. */
export interface DashboardLocation {
  readonly layout?: string;
  /** The widget's key. */
  readonly maximized?: string;
}

/** The location at which a widget is maximised, or with `null`, at which none is. It throws if the user may not. */
export function locationToMaximize(
  snapshot: Snapshot,
  layout: string,
  id: WidgetId | null,
): DashboardLocation {
  return id === null ? { layout } : locationOfWidget(snapshot, layout, id, 'maximize');
}

/** The location that a pop-out of a widget shows, or with no id, that of the layout. It throws if the user may not. */
export function locationToPopOut(snapshot: Snapshot, layout: string, id?: WidgetId): DashboardLocation {
  if (id !== undefined) return locationOfWidget(snapshot, layout, id, 'popOut');
  assertLayoutAllowed(snapshot, layout, 'popOut');
  return { layout };
}

function locationOfWidget(
  snapshot: Snapshot,
  layout: string,
  id: WidgetId,
  action: WidgetAction,
): DashboardLocation {
  const widget = findWidget(snapshot, layout, id);
  assertAllowed(snapshot, layout, action, widget);
  return { layout, maximized: widget.key };
}
