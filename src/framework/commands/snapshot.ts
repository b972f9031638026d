import { WidgetId } from '../config/widget-config';
import { Change, Edits, mergeEdits, stampChanges } from '../document/edits';
import { Layout, resolveLayout } from '../resolve/resolve-layout';
import { Widget } from '../resolve/resolve-widget';
import { Setup } from '../resolve/setup';
import { errorMessage } from '../values/error-message';
import { throwError } from '../values/rules';

/** What a command reads. Commands are pure: they return the changes to make, or throw before any is made. */
export interface Snapshot {
  readonly setup: Setup;
  readonly edits: Edits;
  layout(segment: string): Layout;
}

/** A snapshot of those edits. Each layout is worked out once, when it is first read. */
export function snapshotOf(setup: Setup, edits: Edits): Snapshot {
  const layouts = new Map<string, Layout>();
  const layout = (segment: string): Layout => {
    if (!layouts.has(segment)) layouts.set(segment, resolveLayout(setup, segment, edits.get(segment)));
    return layouts.get(segment) as Layout;
  };
  return { setup, edits, layout };
}

/** The view as the main window shows it at full width. */
export function atFullWidth(snapshot: Snapshot): Snapshot {
  const { breakpoint, poppedOut, ...setup } = snapshot.setup;
  return breakpoint || poppedOut ? snapshotOf(setup, snapshot.edits) : snapshot;
}

/** The view as it would be after those changes. */
export function snapshotAfter(snapshot: Snapshot, changes: readonly Change[]): Snapshot {
  const { setup, edits } = snapshot;
  return !changes.length
    ? snapshot
    : snapshotOf(setup, mergeEdits(edits, stampChanges(edits, changes, 'user', 0)));
}

export function findWidget(snapshot: Snapshot, segment: string, id: WidgetId): Widget {
  return (
    snapshot.layout(segment).byKey.get(String(id)) ??
    throwError(errorMessage('the widget id', id, `use the id of a widget in the layout "${segment}"`))
  );
}

export function findWidgets(snapshot: Snapshot, segment: string, ids: readonly WidgetId[]): Widget[] {
  return [...new Set(ids.map((id) => findWidget(snapshot, segment, id)))];
}
