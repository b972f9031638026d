import { move } from '../layout/move';
import { fit, rectOf } from '../layout/rect';
import { insert } from '../layout/settle';
import { Snapshot, withPlaces } from './arrange';
import { AddedWidget } from './document';
import { Change, valueOf, winner } from './edits';
import { copyOf, findNonJson, sameData } from './json';
import { MAX_WIDGETS } from './limits';
import { mistake } from './mistake';
import { define } from './overlay';
import { overlayWidget, Widget } from './overlay-widget';
import { refuse } from './rules';
import { findWidget, takeBack, withoutWidgets } from './update-commands';
import { WidgetConfig, WidgetId } from './widget-config';

/** Adds a checked widget. The snapshot's `setup.guests` must hold it already, though its `layout()` does not show it yet. */
export function addWidget(snapshot: Snapshot, layout: string, config: WidgetConfig): Change[] {
  const key = String(config.id);
  if (snapshot.layout(layout).byKey.has(key) || snapshot.setup.view.get(layout)?.widgets.has(key)) {
    refuse(
      mistake('widget.id', config.id, `the layout "${layout}" has it already; use another, or leave it out`),
    );
  }
  const { id, x, y, component, loadComponent, outputs, providers, settings, ...storable } = config;
  const added = config.type === undefined ? { id } : { id, ...storable };
  const fault = findNonJson(added, 'widget');
  if (fault) refuse(fault);

  const fields = snapshot.edits.get(layout)?.get(key);
  // Known from an earlier visit: it shows again with what was saved for it, and there is nothing to write.
  if (sameData(valueOf(fields, 'added'), added)) return [];
  const widget = overlayWidget(key, define(snapshot.setup, config), false, fields);
  return place(snapshot, layout, widget, [{ layout, widget: key, field: 'added', value: copyOf(added) }]);
}

/** Adds a copy of a widget to a layout, at the first free place. */
export function copyWidget(
  snapshot: Snapshot,
  from: string,
  id: WidgetId,
  to: string,
  newId: WidgetId,
): Change[] {
  const source = findWidget(snapshot, from, id);
  const changes = copyFields(snapshot, from, source, to, newId);
  return place(snapshot, to, { ...source, key: String(newId), claim: 'none' }, changes);
}

/** Moves a widget to another layout. A declared one comes back to its own layout when that is reset. */
export function transferWidget(
  snapshot: Snapshot,
  from: string,
  id: WidgetId,
  to: string,
  newId: WidgetId,
): Change[] {
  const source = findWidget(snapshot, from, id);
  const leave = source.declared
    ? [{ layout: from, widget: source.key, field: 'removed', value: true }]
    : takeBack(snapshot.edits.get(from)?.get(source.key));
  return [...copyWidget(snapshot, from, id, to, newId), ...withoutWidgets(snapshot, from, [source], leave)];
}

/** Whether a widget could have that id in a layout without meeting what was declared or saved for another. */
export function isUnusedId({ setup, edits }: Snapshot, layout: string, id: WidgetId): boolean {
  return !setup.view.get(layout)?.widgets.has(String(id)) && !edits.get(layout)?.has(String(id));
}

/** The changes that make a twin of a widget, all but its place. They name its type or its source, never a class. */
export function copyFields(
  snapshot: Snapshot,
  from: string,
  source: Widget,
  to: string,
  id: WidgetId,
): Change[] {
  const fields = snapshot.edits.get(from)?.get(source.key);
  const original = source.declared ? undefined : valueOf<AddedWidget>(fields, 'added');
  const added = { from: { layout: from, widget: source.key }, ...original, id };
  const changes: Change[] = [{ layout: to, widget: String(id), field: 'added', value: added }];
  fields?.forEach((field, name) => {
    const value = winner(field)?.value;
    if (value === undefined || name === 'added' || name.startsWith('place')) return;
    changes.push({ layout: to, widget: String(id), field: name, value });
  });
  return changes;
}

function place(snapshot: Snapshot, layout: string, widget: Widget, changes: readonly Change[]): Change[] {
  const { widgets, byKey } = snapshot.layout(layout);
  if (byKey.size >= MAX_WIDGETS) {
    refuse(mistake('the number of widgets', byKey.size + 1, `a layout holds at most ${MAX_WIDGETS}`));
  }
  if (!widget.draw) {
    const own = {
      layout,
      widget: widget.key,
      field: 'place',
      value: rectOf(fit(widget, widget, snapshot.setup.columns)),
    };
    return widget.claim === 'none' ? [...changes] : [...changes, own];
  }
  const wanted =
    widget.claim === 'none'
      ? insert(widgets, widget, false, snapshot.setup)
      : move(widgets, [widget], snapshot.setup);
  return withPlaces(snapshot, layout, changes, wanted);
}
