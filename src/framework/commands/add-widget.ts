import { CheckedWidget, WidgetId } from '../config/widget-config';
import { AddedWidget, PLACE, isPlaceField } from '../document/document';
import { Change, valueOf, winner } from '../document/edits';
import { move } from '../geometry/move';
import { fit, rectOf } from '../geometry/rect';
import { insert } from '../geometry/settle';
import { define } from '../resolve/resolve-layout';
import { Widget, resolveWidget } from '../resolve/resolve-widget';
import { ROOT, gridOf, withDescendants } from '../resolve/tree';
import { copyOf, findNonJson, sameData } from '../values/json';
import { MAX_WIDGETS } from '../values/limits';
import { mistake } from '../values/mistake';
import { newId } from '../values/new-id';
import { refuse } from '../values/rules';
import { findParentMistake } from './groups';
import { withPlaces } from './places';
import { takeBack, withoutWidgets } from './remove-widgets';
import { Snapshot, baseOf, findWidget } from './snapshot';

/** What is stored of a widget from code. It throws if the widget cannot be added. */
export function storableOf(snapshot: Snapshot, layout: string, config: CheckedWidget): AddedWidget {
  const key = String(config.id);
  if (snapshot.layout(layout).byKey.has(key) || snapshot.setup.view.get(layout)?.widgets.has(key)) {
    refuse(
      mistake('widget.id', config.id, `the layout "${layout}" has it already; use another, or leave it out`),
    );
  }
  const { id, x, y, component, loadComponent, outputs, providers, settings, ...storable } = config;
  const added = component || loadComponent ? { id } : { id, ...storable };
  const fault = findNonJson(added, 'widget');
  return fault ? refuse(fault) : copyOf(added);
}

/** Adds a checked widget. The snapshot's `setup.guests` must hold it already, though its `layout()` does not show it yet. */
export function addWidget(snapshot: Snapshot, layout: string, config: CheckedWidget): Change[] {
  const key = String(config.id);
  const added = storableOf(snapshot, layout, config);
  const fields = snapshot.edits.get(layout)?.get(key);
  // Known from an earlier visit: it shows again with what was saved for it, and there is nothing to write.
  if (sameData(valueOf(fields, 'added'), added)) return [];
  const widget = resolveWidget(key, define(snapshot.setup, config), false, fields);
  const fault = widget.parentKey && findParentMistake(snapshot, layout, widget, widget.parentKey);
  if (fault) refuse(fault);
  return place(snapshot, layout, widget, [{ layout, widget: key, field: 'added', value: added }]);
}

/** Adds a copy of a widget, with all inside it, at the first free place: in its own grid, or at another layout's top. */
export function copyWidget(
  snapshot: Snapshot,
  from: string,
  id: WidgetId,
  to: string,
  copyId: WidgetId,
): Change[] {
  const base = baseOf(snapshot);
  const original = findWidget(base, from, id);
  const [, ...inside] = withDescendants(base.layout(from), [original]);
  const ids = new Map(
    inside.map((child) => [
      child.key,
      isUnusedId(base, to, child.id) && child.id !== copyId ? child.id : newId(undefined, 'copy'),
    ]),
  );
  ids.set(original.key, copyId);
  const parentKey = from === to ? original.parentKey : ROOT;
  const changes = [
    ...copyFields(base, from, original, to, copyId, parentKey).filter(({ field }) => !isPlaceField(field)),
    ...inside.flatMap((child) =>
      copyFields(base, from, child, to, ids.get(child.key) as WidgetId, String(ids.get(child.parentKey))),
    ),
  ];
  return place(
    base,
    to,
    { ...original, key: String(copyId), parentKey, claim: 'none' },
    changes,
    inside.length,
  );
}

/** Moves a widget to another layout. A declared one comes back to its own layout when that is reset. */
export function moveToLayout(
  snapshot: Snapshot,
  from: string,
  id: WidgetId,
  to: string,
  idThere: WidgetId,
): Change[] {
  if (from === to) refuse(mistake('the target', to, 'the widget is there already; use another layout'));
  const gone = withDescendants(snapshot.layout(from), [findWidget(snapshot, from, id)]);
  const leave = gone.flatMap(({ declared, key }) =>
    declared
      ? [{ layout: from, widget: key, field: 'removed', value: true }]
      : takeBack(snapshot.edits.get(from)?.get(key)),
  );
  return [...copyWidget(snapshot, from, id, to, idThere), ...withoutWidgets(snapshot, from, gone, leave)];
}

/** Whether a widget could have that id in a layout without meeting what was declared or saved for another. */
export function isUnusedId({ setup, edits }: Snapshot, layout: string, id: WidgetId): boolean {
  return !setup.view.get(layout)?.widgets.has(String(id)) && !edits.get(layout)?.has(String(id));
}

/** The changes that make a twin of a widget as it is at full width. They name its type or its original, never a class. */
export function copyFields(
  base: Snapshot,
  from: string,
  original: Widget,
  to: string,
  id: WidgetId,
  parentKey: string,
): Change[] {
  const fields = base.edits.get(from)?.get(original.key);
  const values = new Map([...(fields ?? [])].map(([name, field]) => [name, winner(field)?.value]));
  const added = original.declared ? undefined : valueOf<AddedWidget>(fields, 'added');
  values.set('added', { from: { layout: from, widget: original.key }, ...added, id });
  values.set('parent', parentKey || (original.definition.parent === undefined ? undefined : null));
  if (original.draw) values.set(PLACE, rectOf(original));
  return [...values].flatMap(([field, value]) =>
    value === undefined ? [] : { layout: to, widget: String(id), field, value },
  );
}

/** A new widget gets its place at full width. Breakpoints take theirs from that. */
function place(
  snapshot: Snapshot,
  layout: string,
  widget: Widget,
  changes: readonly Change[],
  more = 0,
): Change[] {
  const base = baseOf(snapshot);
  const shown = base.layout(layout);
  const count = shown.byKey.size + more + 1;
  if (count > MAX_WIDGETS)
    refuse(mistake('the number of widgets', count, `a layout holds at most ${MAX_WIDGETS}`));
  const own = {
    layout,
    widget: widget.key,
    field: PLACE,
    value: rectOf(fit(widget, widget, shown.spec.columns)),
  };
  if (!widget.draw) return widget.claim === 'none' ? [...changes] : [...changes, own];
  const siblings = gridOf(shown, widget.parentKey);
  const wanted =
    widget.claim === 'none'
      ? insert(siblings, widget, false, shown.spec)
      : move(siblings, [widget], shown.spec);
  return withPlaces(base, layout, changes, wanted);
}
