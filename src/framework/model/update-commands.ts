import { finish } from '../layout/compact';
import { move, shifted } from '../layout/move';
import { fit, rectOf } from '../layout/rect';
import { insert } from '../layout/settle';
import { Snapshot, withPlaces } from './arrange';
import { PARAM } from './document';
import { Change, Fields } from './edits';
import { copyOf, defined, findNonJson, isRecord, ownValue, sameData } from './json';
import { mistake } from './mistake';
import { Widget } from './overlay-widget';
import { keepValid, refuse, widgetRules } from './rules';
import { SIZES, WidgetId, WidgetPatch } from './widget-config';

export function findWidget(snapshot: Snapshot, segment: string, id: WidgetId): Widget {
  return (
    snapshot.layout(segment).byKey.get(String(id)) ??
    refuse(mistake('the widget id', id, `use the id of a widget in the layout "${segment}"`))
  );
}

/** The widget may have left the layout since: its fields are still stored then, but it is given no place. */
export function updateWidget(
  snapshot: Snapshot,
  layout: string,
  widget: Widget,
  patch: WidgetPatch,
): Change[] {
  const { setup } = snapshot;
  if (!isRecord(patch as unknown)) refuse(mistake('patch', patch, 'use an object'));
  const { x, y, width, height, size, params, ...valid } = keepValid(
    patch,
    widgetRules(setup.columns),
    'patch',
    refuse,
  );

  const changes: Change[] = [];
  const set = (field: string, value: unknown): number =>
    changes.push({ layout, widget: widget.key, field, value });
  for (const field of ['name', 'title', 'color', 'draw', 'locked'] as const) {
    const value = field === 'title' || field === 'color' ? patch[field] : valid[field];
    if (value !== undefined && value !== (widget[field] ?? null)) set(field, value);
  }
  for (const [key, value] of Object.entries(params ?? {})) {
    if (sameData(value, ownValue(widget.params, key))) continue;
    const fault = value === undefined ? undefined : findNonJson(value, PARAM + key);
    if (fault) refuse(fault);
    set(PARAM + key, copyOf(value));
  }

  const { draw = widget.draw, locked = widget.locked } = valid;
  const geometry =
    widget.locked && locked ? {} : { ...(size && SIZES[size]), ...defined({ x, y, width, height }) };
  const moves = Object.keys(geometry).length > 0;
  if (!moves && draw === widget.draw && locked === widget.locked) return changes;
  const { widgets: current, byKey, placeFields } = snapshot.layout(layout);
  if (!byKey.has(widget.key)) return changes;

  const target = { ...widget, ...geometry, locked };
  if (!draw) {
    if (moves) set(placeFields[0], rectOf(fit(target, target, setup.columns)));
    return withoutWidgets(snapshot, layout, [widget], changes);
  }
  const returns = !widget.draw && x === undefined && y === undefined;
  const wanted = returns
    ? insert(current, target, widget.claim !== 'none', setup)
    : move(current, [target], setup);
  return withPlaces(snapshot, layout, changes, wanted);
}

/** Moves widgets as one piece. Locked ones stay. */
export function moveWidgets(
  snapshot: Snapshot,
  segment: string,
  ids: readonly WidgetId[],
  by: { readonly x: number; readonly y: number },
): Change[] {
  const { setup } = snapshot;
  for (const axis of ['x', 'y'] as const) {
    if (!Number.isInteger(by[axis])) refuse(mistake(`by.${axis}`, by[axis], 'use a whole number of cells'));
  }
  const group = findWidgets(snapshot, segment, ids).filter((widget) => widget.draw && !widget.locked);
  const wanted = move(snapshot.layout(segment).widgets, shifted(group, by.x, by.y, setup.columns), setup);
  return withPlaces(snapshot, segment, [], wanted);
}

/** Hides declared widgets, and removes added ones with the user's edits to them. */
export function removeWidgets(snapshot: Snapshot, layout: string, ids: readonly WidgetId[]): Change[] {
  const widgets = findWidgets(snapshot, layout, ids);
  const changes = widgets.flatMap((widget): Change[] => {
    if (!widget.declared) return takeBack(snapshot.edits.get(layout)?.get(widget.key));
    return widget.draw ? [{ layout, widget: widget.key, field: 'draw', value: false }] : [];
  });
  return withoutWidgets(snapshot, layout, widgets, changes);
}

/** The changes that take back the user's edits to those fields. */
export function takeBack(fields: Fields | undefined): Change[] {
  return [...(fields?.values() ?? [])].flatMap(({ user }) =>
    user?.value === undefined ? [] : { layout: user.layout, widget: user.widget, field: user.field },
  );
}

/** Completes changes that take widgets off the grid, so that the others stay where they are. */
export function withoutWidgets(
  snapshot: Snapshot,
  segment: string,
  gone: readonly Widget[],
  changes: readonly Change[],
): Change[] {
  const leaving = new Set(gone);
  const rest = snapshot.layout(segment).widgets.filter((widget) => !leaving.has(widget));
  return withPlaces(snapshot, segment, changes, finish(rest, snapshot.setup));
}

function findWidgets(snapshot: Snapshot, segment: string, ids: readonly WidgetId[]): Widget[] {
  return [...new Set(ids.map((id) => findWidget(snapshot, segment, id)))];
}
