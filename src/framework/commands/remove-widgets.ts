import { WidgetId } from '../config/widget-config';
import { AddedWidget } from '../document/document';
import { Change, Edits, LAYOUT_KEY, valueOf } from '../document/edits';
import { sortAndCompact } from '../geometry/compact';
import { Widget } from '../resolve/resolve-widget';
import { widgetPath } from '../resolve/setup';
import { gridOf, withDescendants } from '../resolve/tree';
import { assertAllowed } from './permissions';
import { withPlaces } from './places';
import { resetFields } from './reset-fields';
import { atFullWidth, findWidgets, Snapshot, snapshotAfter } from './snapshot';

/** Hides declared widgets, and removes added ones with the user's edits to them and with what is inside them. */
export function removeWidgets(snapshot: Snapshot, layout: string, ids: readonly WidgetId[]): Change[] {
  const named = findWidgets(snapshot, layout, ids);
  named.forEach((widget) => assertAllowed(snapshot, layout, 'hide', widget));
  const inside = withDescendants(
    snapshot.layout(layout),
    named.filter((widget) => !widget.declared),
  );
  const changes = [...new Set([...named, ...inside])].flatMap((widget): Change[] => {
    if (!widget.declared) return resetFields(snapshot.edits.get(layout)?.get(widget.key));
    return widget.draw ? [{ layout, widget: widget.key, field: 'draw', value: false }] : [];
  });
  return withOriginalsRestored(
    snapshot,
    withOthersKeptInPlace(snapshot, layout, [...named, ...inside], changes),
    false,
  );
}

/** Completes changes that take widgets off their grids, so that the others stay where they are. */
export function withOthersKeptInPlace(
  snapshot: Snapshot,
  segment: string,
  gone: readonly Widget[],
  changes: readonly Change[],
): Change[] {
  const base = atFullWidth(snapshot);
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
  // One that is taken back whole needs no mark.
  const taken = new Set(changes.map(({ widget, field }) => field === 'added' && widget));
  const marked = gone.filter(({ key }) => !taken.has(key));
  return withPlaces(base, segment, changes, { wanted: rest, leaving: marked, canSkipReservations: true });
}

/**
 * Completes changes that take added widgets back. A declared widget that had gone to another layout as one of them
 * returns to its own, drawn or hidden.
 */
export function withOriginalsRestored(
  snapshot: Snapshot,
  changes: readonly Change[],
  draw: boolean,
): Change[] {
  const originalOf = (edits: Edits, layout: string, key = LAYOUT_KEY): AddedWidget['from'] =>
    valueOf<AddedWidget>(edits.get(layout)?.get(key), 'added')?.from;
  const originals = changes.flatMap(
    ({ layout, widget, field }) => (field === 'added' && originalOf(snapshot.edits, layout, widget)) || [],
  );
  const { edits } = snapshotAfter(snapshot, originals.length ? changes : []);
  const away = new Map(
    originals
      .filter((from) => valueOf(edits.get(from.layout)?.get(from.widget), 'removed'))
      .map((from) => [widgetPath(from.layout, from.widget), from]),
  );
  if (away.size) {
    edits.forEach((widgets, layout) =>
      widgets.forEach((_, key) => {
        const from = originalOf(edits, layout, key);
        // A duplicate that was made before the move is no trace of it.
        if (from && from.layout !== layout) away.delete(widgetPath(from.layout, from.widget));
      }),
    );
  }
  return [
    ...changes,
    ...[...away.values()].flatMap(({ layout, widget }) => [
      { layout, widget, field: 'removed' },
      ...(draw ? [] : [{ layout, widget, field: 'draw', value: false }]),
    ]),
  ];
}
