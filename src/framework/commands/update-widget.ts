import { VALUE_FIELDS } from '../config/saved-fields';
import { SIZES, WidgetId, WidgetPatch } from '../config/widget-config';
import { widgetRules } from '../config/widget-fields';
import { PARAM } from '../document/document';
import { Change, fieldOf, isArranging } from '../document/edits';
import { insert } from '../geometry/place';
import { Rect } from '../geometry/rect';
import { Layout } from '../resolve/resolve-layout';
import { Widget } from '../resolve/resolve-widget';
import { gridOf, moveIn, ROOT } from '../resolve/tree';
import { errorMessage } from '../values/error-message';
import { copyOf, defined, findNonJson, isRecord, ownValue, sameData } from '../values/json';
import { MAX_ROWS } from '../values/limits';
import { keepValid, throwError, wholeNumber } from '../values/rules';
import { gridAfterCollapse, regroup } from './groups';
import { assertPatchAllowed } from './permissions';
import { hiddenWidgetIntents, reserveDefaultPlaces, withPlaces } from './places';
import { withOthersKeptInPlace } from './remove-widgets';
import { atFullWidth, findWidget, Snapshot } from './snapshot';

/** What a patch asks of a widget's place. */
interface PlaceRequest {
  readonly cells: Partial<Rect>;
  readonly parentKey: string;
  readonly draw: boolean;
  readonly locked: boolean;
  /** Whether a group opens or closes, and whether it closes. */
  readonly folds: boolean;
  readonly collapses: boolean;
}

/** The command behind `DashboardStore.updateWidget`: applies a patch, if the user may make all of its changes. */
export function updateWidget(
  snapshot: Snapshot,
  segment: string,
  id: WidgetId,
  patch: WidgetPatch,
): Change[] {
  const widget = findWidget(snapshot, segment, id);
  assertPatchAllowed(snapshot, segment, widget, patch);
  return patchWidget(snapshot, segment, widget, patch);
}

/** Applies a patch without asking `allow`. The widget may have left the layout since: its fields are still stored then, but it is given no place. */
export function patchWidget(
  snapshot: Snapshot,
  layout: string,
  widget: Widget,
  patch: WidgetPatch,
): Change[] {
  if (!isRecord(patch as unknown)) throwError(errorMessage('patch', patch, 'use an object'));
  const rules = new Map(widgetRules(snapshot.setup.columns)).set('height', wholeNumber(1, MAX_ROWS));
  const valid = keepValid(patch, rules, 'patch', throwError);
  const changes = [...changedFields(widget, patch), ...changedParams(widget, valid.params)].map(
    ([field, value]): Change => ({ layout, widget: widget.key, field, value }),
  );
  const request = placeRequestOf(widget, { ...valid, parent: patch.parent });
  return request ? rearrange(snapshot, layout, widget, request, changes) : changes;
}

function changedFields(widget: Widget, patch: WidgetPatch): [string, unknown][] {
  return VALUE_FIELDS.flatMap(({ name, nullable, only }): [string, unknown][] => {
    const value = nullable ? patch[name] : (patch[name] ?? undefined);
    if (value === undefined) return [];
    if (only && !only.appliesTo(widget.definition))
      throwError(errorMessage(`patch.${name}`, value, only.remedy));
    return sameData(value, widget[name] ?? null) ? [] : [[name, copyOf(value)]];
  });
}

function changedParams(widget: Widget, params: WidgetPatch['params'] = {}): [string, unknown][] {
  return Object.entries(params).flatMap(([key, value]): [string, unknown][] => {
    if (sameData(value, ownValue(widget.params, key))) return [];
    const fault = value === undefined ? undefined : findNonJson(value, PARAM + key);
    return fault ? throwError(fault) : [[PARAM + key, copyOf(value)]];
  });
}

/** Nothing if the patch leaves all places as they are. */
function placeRequestOf(widget: Widget, patch: WidgetPatch): PlaceRequest | undefined {
  const { x, y, width, height, size, parent, draw = widget.draw, locked = widget.locked } = patch;
  const stays = widget.locked && locked;
  const cells = stays ? {} : { ...(size && SIZES[size]), ...defined({ x, y, width, height }) };
  const parentKey = stays || parent === undefined ? widget.parentKey : String(parent ?? ROOT);
  const folds = widget.draw && (patch.collapsed ?? widget.collapsed) !== widget.collapsed;
  const collapses = folds && !!patch.collapsed;
  const same = parentKey === widget.parentKey && draw === widget.draw && locked === widget.locked;
  return same && !folds && isEmpty(cells) ? undefined : { cells, parentKey, draw, locked, folds, collapses };
}

const isEmpty = (cells: Partial<Rect>): boolean => Object.keys(cells).length === 0;

function rearrange(
  snapshot: Snapshot,
  layout: string,
  widget: Widget,
  request: PlaceRequest,
  fields: Change[],
): Change[] {
  const { cells, parentKey, locked } = request;
  const moves = !isEmpty(cells);
  // Only what the user arranges belongs to a breakpoint. Hiding and showing reflow there.
  const view = moves || request.collapses ? snapshot : atFullWidth(snapshot);
  const shown = view.layout(layout);
  const current = shown.byKey.get(widget.key);
  if (!current) return fields;
  const regroups = parentKey !== widget.parentKey;
  const changes = regroups ? [...fields, ...regroup(view, layout, widget, parentKey)] : fields;
  const target = { ...current, ...cells, locked, parentKey };
  if (!request.draw)
    return withOthersKeptInPlace(
      snapshot,
      layout,
      [widget],
      [...changes, ...hiddenWidgetIntents(view, layout, target, cells)],
    );
  // At full width, a widget that changes grids, shows again or folds must leave the others' slots as they are.
  const leaving = regroups || !widget.draw || request.folds ? [current] : [];
  if (request.collapses && !moves && !regroups)
    return withPlaces(view, layout, changes, { wanted: gridAfterCollapse(shown, current), leaving });
  if (request.folds && !moves && !regroups && widget.draw)
    return [...changes, ...reserveDefaultPlaces(view, layout, leaving)];

  const seeksPlace = (regroups || !widget.draw) && cells.x === undefined && cells.y === undefined;
  const grids = moveIn(shown, [
    seeksPlace ? atFreePlace(shown, target, !regroups && current.placeOrigin !== 'none') : target,
  ]);
  const wanted = [...new Set([current.parentKey, parentKey])].flatMap((key) => gridOf({ grids }, key));
  const canSkipReservations =
    !regroups && !request.folds && current.declared && current.definition.draw !== false;
  return withPlaces(view, layout, changes, { wanted, manipulated: [current], leaving, canSkipReservations });
}

function atFreePlace(shown: Layout, widget: Widget, hasPlace: boolean): Widget {
  const grid = insert(gridOf(shown, widget.parentKey), widget, hasPlace, shown.spec);
  return grid.find(({ key }) => key === widget.key) ?? widget;
}

/**
 * The changes for a widget's patch to itself, made over what is `stored`. What it only repeats of what is `shown` may be
 * the user's unsaved edit, and is left out.
 */
export function widgetOwnChanges(
  shown: Snapshot,
  stored: Snapshot,
  layout: string,
  widget: Widget,
  patch: WidgetPatch,
): Change[] {
  const all = patchWidget(shown, layout, widget, patch);
  const kept = shown === stored ? undefined : stored.layout(layout).byKey.get(widget.key);
  const isPlacing = ({ field }: Change): boolean => isArranging(field) || field === 'parent';
  const news = Object.entries(patch).filter(
    ([name, value]) => value !== (widget[name as keyof Widget] ?? null),
  );
  const placing = kept ? patchWidget(stored, layout, kept, Object.fromEntries(news)) : all;
  return [...all.filter((change) => !isPlacing(change)), ...placing.filter(isPlacing)].filter(
    (change) =>
      change.widget === widget.key &&
      (change.value !== undefined || fieldOf(shown.edits, change)?.widget?.value !== undefined),
  );
}
