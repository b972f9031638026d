import { WidgetId } from '../config/widget-config';
import { Change, Edits, mergeEdits, stampChanges } from '../document/edits';
import { Layout, resolveLayout } from '../resolve/resolve-layout';
import { Widget } from '../resolve/resolve-widget';
import { Setup } from '../resolve/setup';
import { errorMessage } from '../values/error-message';
import { throwError } from '../values/rules';

/**
 * The state that a command reads. A command is a pure function: it returns the changes to make, or throws before any
 * change is made.
 */
export interface Snapshot {
  readonly setup: Setup;
  readonly edits: Edits;
  layout(segment: string): Layout;
}

/** Creates a snapshot. Each layout is resolved once, when it is first read. */
export function snapshotOf(setup: Setup, edits: Edits): Snapshot {
  const layouts = new Map<string, Layout>();
  const layout = (segment: string): Layout => {
    if (!layouts.has(segment)) layouts.set(segment, resolveLayout(setup, segment, edits.get(segment)));
    return layouts.get(segment) as Layout;
  };
  return { setup, edits, layout };
}

/** Returns a snapshot of the same edits as the main window shows them at full width. */
export function atFullWidth(snapshot: Snapshot): Snapshot {
  const { breakpoint, poppedOut, ...setup } = snapshot.setup;
  return breakpoint || poppedOut ? snapshotOf(setup, snapshot.edits) : snapshot;
}

/** The widths at which a layout can show: `undefined` for the full width, and then each breakpoint. */
export function widthsOf({ breakpoints = {} }: Setup): Setup['breakpoint'][] {
  return [undefined, ...Object.entries(breakpoints).map(([name, { columns }]) => ({ name, columns }))];
}

/** Returns the snapshot that would result if the user made these changes. It saves nothing. */
export function snapshotAfter(snapshot: Snapshot, changes: readonly Change[]): Snapshot {
  if (!changes.length) return snapshot;
  const { setup, edits } = snapshot;
  return snapshotOf(setup, mergeEdits(edits, stampChanges(edits, changes, 'user', 0)));
}

/** Returns the widget with this id, whether it is drawn or hidden. Throws if the layout has no such widget. */
export function findWidget(snapshot: Snapshot, segment: string, id: WidgetId): Widget {
  return (
    snapshot.layout(segment).byKey.get(String(id)) ??
    throwError(errorMessage('the widget id', id, `use the id of a widget in the layout "${segment}"`))
  );
}

/** Returns the widgets with these ids, without duplicates. Throws if any id is unknown. */
export function findWidgets(snapshot: Snapshot, segment: string, ids: readonly WidgetId[]): Widget[] {
  return [...new Set(ids.map((id) => findWidget(snapshot, segment, id)))];
}
