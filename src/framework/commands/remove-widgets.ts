import { WidgetId } from '../config/widget-config';
import { Change, Fields } from '../document/edits';
import { sortAndCompact } from '../geometry/compact';
import { Widget } from '../resolve/resolve-widget';
import { gridOf, withDescendants } from '../resolve/tree';
import { withPlaces } from './places';
import { Snapshot, baseOf, findWidgets } from './snapshot';

/** Hides declared widgets, and removes added ones with the user's edits to them and with what is inside them. */
export function removeWidgets(snapshot: Snapshot, layout: string, ids: readonly WidgetId[]): Change[] {
  const named = findWidgets(snapshot, layout, ids);
  const inside = withDescendants(
    snapshot.layout(layout),
    named.filter((widget) => !widget.declared),
  );
  const changes = [...new Set([...named, ...inside])].flatMap((widget): Change[] => {
    if (!widget.declared) return takeBack(snapshot.edits.get(layout)?.get(widget.key));
    return widget.draw ? [{ layout, widget: widget.key, field: 'draw', value: false }] : [];
  });
  return withoutWidgets(snapshot, layout, [...named, ...inside], changes);
}

/** The changes that take back the user's edits to those fields. */
export function takeBack(fields: Fields | undefined): Change[] {
  return [...(fields?.values() ?? [])].flatMap(({ user }) =>
    user?.value === undefined ? [] : { layout: user.layout, widget: user.widget, field: user.field },
  );
}

/** Completes changes that take widgets off their grids, so that the others stay where they are. */
export function withoutWidgets(
  snapshot: Snapshot,
  segment: string,
  gone: readonly Widget[],
  changes: readonly Change[],
): Change[] {
  const base = baseOf(snapshot);
  const layout = base.layout(segment);
  const leaving = new Set(gone.map(({ key }) => key));
  const rest = [...new Set(gone.map(({ parentKey }) => parentKey))]
    .filter((key) => !leaving.has(key))
    .flatMap((key) =>
      sortAndCompact(
        gridOf(layout, key).filter((widget) => !leaving.has(widget.key)),
        layout.spec,
      ),
    );
  return withPlaces(base, segment, changes, rest);
}
