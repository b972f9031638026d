import { SIZES, WidgetId, WidgetPatch } from '../config/widget-config';
import { widgetRules } from '../config/widget-fields';
import { PARAM } from '../document/document';
import { Change, Fields } from '../document/edits';
import { sortAndCompact } from '../geometry/compact';
import { shifted } from '../geometry/move';
import { lift } from '../geometry/push';
import { fit, rectOf } from '../geometry/rect';
import { insert } from '../geometry/settle';
import { Widget } from '../resolve/resolve-widget';
import { ROOT, gridOf, lineOf, moveIn, withDescendants } from '../resolve/tree';
import { copyOf, defined, findNonJson, isRecord, ownValue, sameData } from '../values/json';
import { MAX_NESTING, MAX_ROWS } from '../values/limits';
import { mistake } from '../values/mistake';
import { keepValid, refuse, whole } from '../values/rules';
import { Snapshot, baseOf, withPlaces } from './places';

export function findWidget(snapshot: Snapshot, segment: string, id: WidgetId): Widget {
  return (
    snapshot.layout(segment).byKey.get(String(id)) ??
    refuse(mistake('the widget id', id, `use the id of a widget in the layout "${segment}"`))
  );
}

/** Why a widget cannot go into that group, if it cannot. */
export function findParentMistake(
  snapshot: Snapshot,
  segment: string,
  widget: Widget,
  parent: WidgetId,
): string | undefined {
  const layout = snapshot.layout(segment);
  const line = lineOf(layout, String(parent));
  const depthInside = Math.max(
    0,
    ...withDescendants(layout, [widget])
      .slice(-1)
      .map((last) => lineOf(layout, last.key).length - lineOf(layout, widget.key).length),
  );
  if (!line[0]?.group) return mistake('parent', parent, 'use the id of a widget with children, or null');
  if (line.some(({ key }) => key === widget.key))
    return mistake('parent', parent, 'a group cannot go into itself');
  return line.length + depthInside > MAX_NESTING
    ? mistake('parent', parent, `nest at most ${MAX_NESTING} groups`)
    : undefined;
}

/** The widget may have left the layout since: its fields are still stored then, but it is given no place. */
export function updateWidget(
  snapshot: Snapshot,
  layout: string,
  widget: Widget,
  patch: WidgetPatch,
): Change[] {
  if (!isRecord(patch as unknown)) refuse(mistake('patch', patch, 'use an object'));
  const rules = new Map(widgetRules(snapshot.setup.columns)).set('height', whole(1, MAX_ROWS));
  const { x, y, width, height, size, params, ...valid } = keepValid(patch, rules, 'patch', refuse);

  const changes: Change[] = [];
  const set = (field: string, value: unknown): number =>
    changes.push({ layout, widget: widget.key, field, value });
  for (const field of ['name', 'title', 'color', 'draw', 'locked', 'collapsed'] as const) {
    const value = field === 'title' || field === 'color' ? patch[field] : valid[field];
    if (value !== undefined && value !== (widget[field] ?? null)) set(field, value);
  }
  if (valid.collapsed !== undefined && widget.collapsed === undefined) {
    refuse(mistake('patch.collapsed', valid.collapsed, 'only a group with collapsible: true takes it'));
  }
  for (const [key, value] of Object.entries(params ?? {})) {
    if (sameData(value, ownValue(widget.params, key))) continue;
    const fault = value === undefined ? undefined : findNonJson(value, PARAM + key);
    if (fault) refuse(fault);
    set(PARAM + key, copyOf(value));
  }

  const { draw = widget.draw, locked = widget.locked } = valid;
  const stays = widget.locked && locked;
  const geometry = stays ? {} : { ...(size && SIZES[size]), ...defined({ x, y, width, height }) };
  const parentKey = stays || patch.parent === undefined ? widget.parentKey : String(patch.parent ?? ROOT);
  const moves = Object.keys(geometry).length > 0;
  const collapses = valid.collapsed && !widget.collapsed && widget.draw;
  const regroups = parentKey !== widget.parentKey;
  if (!moves && !collapses && !regroups && draw === widget.draw && locked === widget.locked) return changes;

  // Only what the user arranges belongs to a breakpoint. Hiding and showing reflow there.
  const view = moves || collapses ? snapshot : baseOf(snapshot);
  const shown = view.layout(layout);
  const current = shown.byKey.get(widget.key);
  if (!current) return changes;
  const target = { ...current, ...geometry, locked, parentKey };
  if (regroups) {
    const fault = parentKey && findParentMistake(snapshot, layout, widget, patch.parent as WidgetId);
    if (fault) refuse(fault);
    set('parent', parentKey || null);
    const places = takeBack(snapshot.edits.get(layout)?.get(widget.key));
    changes.push(
      ...places.filter(({ field }) => field.startsWith('place') && field !== shown.placeFields[0]),
    );
  }

  if (!draw) {
    if (moves) set(shown.placeFields[0], rectOf(fit(target, target, shown.spec.columns)));
    return withoutWidgets(snapshot, layout, [widget], changes);
  }
  const siblings = gridOf(shown, parentKey);
  if (collapses && !moves && !regroups) {
    const { headerRows } = shown.spec;
    const shrunk = siblings.map((other) => (other === current ? { ...other, height: headerRows } : other));
    const lifted = lift(shrunk, current.y + current.height, current.height - headerRows, shown.spec);
    return withPlaces(
      view,
      layout,
      changes,
      lifted.filter(({ key }) => key !== widget.key),
    );
  }
  const seeksPlace = (regroups || !widget.draw) && x === undefined && y === undefined;
  const found =
    seeksPlace &&
    insert(siblings, target, !regroups && current.claim !== 'none', shown.spec).find(
      ({ key }) => key === widget.key,
    );
  const grids = moveIn(shown, [found || target]);
  const touched = [...new Set([current.parentKey, parentKey])];
  return withPlaces(
    view,
    layout,
    changes,
    touched.flatMap((key) => gridOf({ grids }, key)),
  );
}

/** Moves widgets as one piece, each within its own grid. Locked ones stay. */
export function moveWidgets(
  snapshot: Snapshot,
  segment: string,
  ids: readonly WidgetId[],
  by: { readonly x: number; readonly y: number },
): Change[] {
  for (const axis of ['x', 'y'] as const) {
    if (!Number.isInteger(by[axis])) refuse(mistake(`by.${axis}`, by[axis], 'use a whole number of cells'));
  }
  const layout = snapshot.layout(segment);
  const movable = findWidgets(snapshot, segment, ids).filter((widget) => widget.draw && !widget.locked);
  const wanted = [...new Set(movable.map(({ parentKey }) => parentKey))].flatMap((key) => {
    const piece = movable.filter(({ parentKey }) => parentKey === key);
    return gridOf({ grids: moveIn(layout, shifted(piece, by.x, by.y, layout.spec.columns)) }, key);
  });
  return withPlaces(snapshot, segment, [], wanted);
}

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

function findWidgets(snapshot: Snapshot, segment: string, ids: readonly WidgetId[]): Widget[] {
  return [...new Set(ids.map((id) => findWidget(snapshot, segment, id)))];
}
