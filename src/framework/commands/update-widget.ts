import { SIZES, WidgetPatch } from '../config/widget-config';
import { SAVED_FIELDS, widgetRules } from '../config/widget-fields';
import { PARAM } from '../document/document';
import { Change } from '../document/edits';
import { Rect, fit, rectOf } from '../geometry/rect';
import { insert } from '../geometry/settle';
import { Layout } from '../resolve/resolve-layout';
import { Widget } from '../resolve/resolve-widget';
import { ROOT, gridOf, moveIn } from '../resolve/tree';
import { copyOf, defined, findNonJson, isRecord, ownValue, sameData } from '../values/json';
import { MAX_ROWS } from '../values/limits';
import { mistake } from '../values/mistake';
import { keepValid, refuse, whole } from '../values/rules';
import { aroundCollapsed, regroup } from './groups';
import { withPlaces } from './places';
import { withoutWidgets } from './remove-widgets';
import { Snapshot, baseOf } from './snapshot';

/** What a patch asks of a widget's place. */
interface Wish {
  readonly cells: Partial<Rect>;
  readonly parentKey: string;
  readonly draw: boolean;
  readonly locked: boolean;
  readonly collapses: boolean;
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
  const valid = keepValid(patch, rules, 'patch', refuse);
  const changes = [...changedFields(widget, patch), ...changedParams(widget, valid.params)].map(
    ([field, value]): Change => ({ layout, widget: widget.key, field, value }),
  );
  const wish = wishOf(widget, { ...valid, parent: patch.parent });
  return wish ? rearrange(snapshot, layout, widget, wish, changes) : changes;
}

function changedFields(widget: Widget, patch: WidgetPatch): [string, unknown][] {
  return SAVED_FIELDS.flatMap(([name, { nullable, only }]): [string, unknown][] => {
    const value = nullable ? patch[name] : (patch[name] ?? undefined);
    if (value === undefined) return [];
    if (only && !only[0](widget.definition)) refuse(mistake(`patch.${name}`, value, only[1]));
    return value === (widget[name] ?? null) ? [] : [[name, value]];
  });
}

function changedParams(widget: Widget, params: WidgetPatch['params'] = {}): [string, unknown][] {
  return Object.entries(params).flatMap(([key, value]): [string, unknown][] => {
    if (sameData(value, ownValue(widget.params, key))) return [];
    const fault = value === undefined ? undefined : findNonJson(value, PARAM + key);
    return fault ? refuse(fault) : [[PARAM + key, copyOf(value)]];
  });
}

/** Nothing if the patch leaves all places as they are. */
function wishOf(widget: Widget, patch: WidgetPatch): Wish | undefined {
  const { x, y, width, height, size, parent, draw = widget.draw, locked = widget.locked } = patch;
  const stays = widget.locked && locked;
  const cells = stays ? {} : { ...(size && SIZES[size]), ...defined({ x, y, width, height }) };
  const parentKey = stays || parent === undefined ? widget.parentKey : String(parent ?? ROOT);
  const collapses = !!patch.collapsed && !widget.collapsed && widget.draw;
  const same = parentKey === widget.parentKey && draw === widget.draw && locked === widget.locked;
  return same && !collapses && isEmpty(cells) ? undefined : { cells, parentKey, draw, locked, collapses };
}

const isEmpty = (cells: Partial<Rect>): boolean => Object.keys(cells).length === 0;

function rearrange(
  snapshot: Snapshot,
  layout: string,
  widget: Widget,
  wish: Wish,
  fields: Change[],
): Change[] {
  const { cells, parentKey, locked } = wish;
  const moves = !isEmpty(cells);
  // Only what the user arranges belongs to a breakpoint. Hiding and showing reflow there.
  const view = moves || wish.collapses ? snapshot : baseOf(snapshot);
  const shown = view.layout(layout);
  const current = shown.byKey.get(widget.key);
  if (!current) return fields;
  const regroups = parentKey !== widget.parentKey;
  const changes = regroups ? [...fields, ...regroup(view, layout, widget, parentKey)] : fields;
  const target = { ...current, ...cells, locked, parentKey };
  if (!wish.draw) {
    const value = rectOf(fit(target, target, shown.spec.columns));
    const place = moves ? [{ layout, widget: widget.key, field: shown.placeFields[0], value }] : [];
    return withoutWidgets(snapshot, layout, [widget], [...changes, ...place]);
  }
  if (wish.collapses && !moves && !regroups)
    return withPlaces(view, layout, changes, aroundCollapsed(shown, current));
  const seeksPlace = (regroups || !widget.draw) && cells.x === undefined && cells.y === undefined;
  const grids = moveIn(shown, [
    seeksPlace ? atFreePlace(shown, target, !regroups && current.claim !== 'none') : target,
  ]);
  const touched = [...new Set([current.parentKey, parentKey])];
  return withPlaces(
    view,
    layout,
    changes,
    touched.flatMap((key) => gridOf({ grids }, key)),
  );
}

function atFreePlace(shown: Layout, widget: Widget, hasPlace: boolean): Widget {
  const grid = insert(gridOf(shown, widget.parentKey), widget, hasPlace, shown.spec);
  return grid.find(({ key }) => key === widget.key) ?? widget;
}
