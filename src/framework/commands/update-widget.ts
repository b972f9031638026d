import { VALUE_FIELDS } from '../config/saved-fields';
import { SIZES, WidgetId, WidgetPatch } from '../config/widget-config';
import { widgetRules } from '../config/widget-fields';
import { AT, PARAM, RESTING_PLACE } from '../document/document';
import { Change, fieldOf, isArranging, LayoutEdits, valueOf } from '../document/edits';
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
import { gridKeysOf, hiddenWidgetIntents } from './intents';
import { assertPatchAllowed, may } from './permissions';
import { refreshPositions, withPlaces } from './places';
import { withOthersKeptInPlace } from './remove-widgets';
import { resetFields } from './reset-fields';
import { atFullWidth, findWidget, Snapshot, snapshotAfter } from './snapshot';

/** The parts of a patch that affect places. `parentKey`, `draw` and `locked` are the values after the patch. */
interface PlaceRequest {
  /** The cells that the patch names, including those that follow from its `size`. */
  readonly cells: Partial<Rect>;
  readonly parentKey: string;
  readonly draw: boolean;
  readonly locked: boolean;
  /** Whether a drawn group collapses or expands. */
  readonly toggles: boolean;
  /** Whether a drawn group collapses. */
  readonly collapses: boolean;
}

/**
 * Applies a user's patch to a widget. This is the command behind `DashboardStore.updateWidget`.
 *
 * Throws if the widget is unknown, if `allow` forbids any part of the patch, or if the patch is invalid. Returns the
 * changes of `patchWidget`.
 */
export function updateWidget(
  snapshot: Snapshot,
  segment: string,
  id: WidgetId,
  patch: WidgetPatch,
): Change[] {
  const widget = findWidget(snapshot, segment, id);
  const effective = withoutRepeatedCells(snapshot, segment, widget, patch);
  assertPatchAllowed(snapshot, segment, widget, effective);
  return patchWidget(snapshot, segment, widget, effective);
}

/**
 * Code that does not know about breakpoints may repeat a widget's cells from full width. Where those may not be changed, that
 * asks for no change, so this leaves them out of the patch.
 */
function withoutRepeatedCells(
  snapshot: Snapshot,
  segment: string,
  widget: Widget,
  patch: WidgetPatch,
): WidgetPatch {
  if (!snapshot.setup.breakpoint || !isRecord(patch as unknown)) return patch;
  const result: Record<string, unknown> = { ...patch };
  const cells: Partial<Rect> = { ...(patch.size && SIZES[patch.size]), ...defined(patch) };
  for (const [action, keys] of [
    ['move', ['x', 'y']],
    ['resize', ['width', 'height']],
  ] as const) {
    if (may(snapshot, segment, action, widget)) continue;
    const fullWidth = findWidget(atFullWidth(snapshot), segment, widget.id);
    const repeats = (key: keyof Rect): boolean =>
      [undefined, fullWidth[key], widget[key]].includes(cells[key]);
    if (!keys.every(repeats)) continue;
    for (const key of keys) delete result[key];
    if (action === 'resize' && cells.width !== undefined) delete result['size'];
  }
  return result;
}

/**
 * Applies a patch to a widget without checking `allow`. Throws if the patch is invalid.
 *
 * Returns a change for each field and param that differs from the widget's current value, followed by the changes that
 * rearrange the layout. If the widget has left the layout by now, its fields are still stored, but it gets no place.
 */
export function patchWidget(
  snapshot: Snapshot,
  segment: string,
  widget: Widget,
  patch: WidgetPatch,
): Change[] {
  if (!isRecord(patch as unknown)) throwError(errorMessage('patch', patch, 'use an object'));
  // Unlike a declaration, a patch cannot set the height to 'auto'.
  const rules = new Map(widgetRules(snapshot.setup.columns)).set('height', wholeNumber(1, MAX_ROWS));
  // `keepValid` drops `null`, so the fields in which `null` has a meaning are read from the original patch.
  const validPatch = keepValid(patch, rules, 'patch', throwError);
  const changes = [
    ...fieldChanges(segment, widget, patch),
    ...paramChanges(segment, widget, validPatch.params),
  ];
  const request = placeRequestOf(widget, { ...validPatch, parent: patch.parent });
  return request ? rearrange(snapshot, segment, widget, request, changes) : changes;
}

/**
 * Applies a patch that a widget makes to itself with `setWidgetConfig`. It does not check `allow`, and throws if the
 * patch is invalid. Returns changes to this widget only, and never to its neighbours.
 *
 * These changes are stored at once, even while the user has a draft. So the widget's place is worked out over `stored`,
 * which lacks the draft. A part of the place that only repeats `visible` may be the user's unsaved edit, and is left out.
 *
 * @param visible The state that the user sees, including any draft.
 */
export function widgetOwnChanges(
  visible: Snapshot,
  stored: Snapshot,
  segment: string,
  widget: Widget,
  patch: WidgetPatch,
): Change[] {
  const visibleChanges = patchWidget(visible, segment, widget, patch);
  const storedWidget = visible === stored ? undefined : stored.layout(segment).byKey.get(widget.key);
  const changedEntries = Object.entries(patch).filter(
    ([name, value]) => value !== (widget[name as keyof Widget] ?? null),
  );
  const storedChanges = storedWidget
    ? patchWidget(stored, segment, storedWidget, Object.fromEntries(changedEntries))
    : visibleChanges;
  // A position at a breakpoint belongs with those of the neighbours, so a widget stores one only if it asks for it.
  const asksForPosition = !!visible.setup.breakpoint && (patch.x ?? patch.y) !== undefined;
  const isOwnPlace = (change: Change): boolean =>
    isPlaceChange(change) && (asksForPosition || !change.field.startsWith(`${AT}@`));
  const changes = [
    ...visibleChanges.filter((change) => !isPlaceChange(change)),
    ...storedChanges.filter(isOwnPlace),
  ];
  // A widget's tombstone is of use only where the widget itself has stored a value.
  const hasEffect = (change: Change): boolean =>
    change.value !== undefined || fieldOf(visible.edits, change)?.widget?.value !== undefined;
  return changes.filter((change) => change.widget === widget.key && hasEffect(change));
}

function isPlaceChange({ field }: Change): boolean {
  return isArranging(field) || field === 'parent';
}

/** Returns a change for each value field that the patch alters. Throws if such a field does not apply to the widget. */
function fieldChanges(segment: string, widget: Widget, patch: WidgetPatch): Change[] {
  const changes: Change[] = [];
  for (const { name, nullable, only } of VALUE_FIELDS) {
    const value = patch[name];
    if (value === undefined || (value === null && !nullable)) continue;
    if (only && !only.appliesTo(widget.definition)) {
      throwError(errorMessage(`patch.${name}`, value, only.remedy));
    }
    if (sameData(value, widget[name] ?? null)) continue;
    changes.push({ layout: segment, widget: widget.key, field: name, value: copyOf(value) });
  }
  return changes;
}

/** Returns a change for each param that differs; `undefined` gives a tombstone. Throws if a value is not JSON. */
function paramChanges(segment: string, widget: Widget, params: WidgetPatch['params'] = {}): Change[] {
  const changes: Change[] = [];
  for (const [name, value] of Object.entries(params)) {
    if (sameData(value, ownValue(widget.params, name))) continue;
    const field = PARAM + name;
    const error = value === undefined ? undefined : findNonJson(value, field);
    if (error) throwError(error);
    changes.push({ layout: segment, widget: widget.key, field, value: copyOf(value) });
  }
  return changes;
}

/** Returns what a patch asks of the widget's place, or `undefined` if the patch cannot affect any place. */
function placeRequestOf(widget: Widget, patch: WidgetPatch): PlaceRequest | undefined {
  const { x, y, width, height, size, parent, draw = widget.draw, locked = widget.locked } = patch;
  // A widget that stays locked ignores new cells and a new parent.
  const staysLocked = widget.locked && locked;
  const cells = staysLocked ? {} : { ...(size && SIZES[size]), ...defined({ x, y, width, height }) };
  const parentKey = staysLocked || parent === undefined ? widget.parentKey : String(parent ?? ROOT);
  const toggles = widget.draw && (patch.collapsed ?? widget.collapsed) !== widget.collapsed;
  const collapses = toggles && !!patch.collapsed;
  const keepsState = parentKey === widget.parentKey && draw === widget.draw && locked === widget.locked;
  if (keepsState && !toggles && isEmpty(cells)) return undefined;
  return { cells, parentKey, draw, locked, toggles, collapses };
}

function isEmpty(cells: Partial<Rect>): boolean {
  return Object.keys(cells).length === 0;
}

/** Returns `valueChanges`, followed by the changes that carry out a place request. */
function rearrange(
  snapshot: Snapshot,
  segment: string,
  widget: Widget,
  request: PlaceRequest,
  valueChanges: Change[],
): Change[] {
  const { cells, parentKey, draw, locked, toggles, collapses } = request;
  const setsCells = !isEmpty(cells);
  // Only what the user arranges is saved for the current breakpoint. All else, such as hiding and showing, is saved at
  // full width, and the breakpoints reflow from there.
  const arrangement = setsCells || collapses ? snapshot : atFullWidth(snapshot);
  const layout = arrangement.layout(segment);
  const current = layout.byKey.get(widget.key);
  if (!current) return valueChanges;

  const changesGrid = parentKey !== widget.parentKey;
  const entersGrid = changesGrid || !widget.draw;
  let changes = valueChanges;
  if (draw && entersGrid && arrangement.setup.breakpoint && setsCells) {
    // The widget needs a place at full width too.
    changes = rearrange(snapshot, segment, widget, { ...request, cells: {}, collapses: false }, valueChanges);
  } else if (changesGrid) {
    changes = [...valueChanges, ...regroup(arrangement, segment, widget, parentKey)];
  }
  const requested = { ...current, ...cells, locked, parentKey };
  if (!draw) {
    const intents = hiddenWidgetIntents(arrangement, segment, requested, cells);
    return withOthersKeptInPlace(snapshot, segment, [widget], [...changes, ...intents]);
  }

  // A widget that enters a grid, collapses or expands must not shift the other widgets' default places at full width.
  // A lock can shift them too, which matters once the user has arranged the layout, or if the widget no longer rises.
  const isArranged = layout.spec.compact || hasPositions(arrangement.edits.get(segment));
  const lockShiftsDefaults = locked !== widget.locked && isArranged && !arrangement.setup.breakpoint;
  const needReservation = entersGrid || toggles || lockShiftsDefaults ? [current] : [];
  if (toggles && !setsCells && !changesGrid) {
    // An expanding group needs no intents, because the resolver pushes its neighbours down. Nor does a group that collapses
    // at a breakpoint, where each line follows the one before it.
    const wanted = collapses && !snapshot.setup.breakpoint ? gridAfterCollapse(layout, current) : [];
    return withPlaces(arrangement, segment, changes, { wanted, needReservation });
  }

  const needsFreePlace = entersGrid && cells.x === undefined && cells.y === undefined;
  const isDeclaredAsDrawn = current.declared && current.definition.draw !== false;
  const hasFormerPlace = !changesGrid && (current.placeOrigin !== 'none' || isDeclaredAsDrawn);
  const showsAgain = needsFreePlace && hasFormerPlace && !setsCells;
  if (showsAgain && layout.spec.compact) {
    const wanted = gridAfterShowing(arrangement, segment, parentKey, changes);
    return withPlaces(arrangement, segment, changes, { wanted });
  }
  // Other widgets may have pushed the widget from the place that it requests, and would do so again.
  const former = showsAgain
    ? snapshotAfter(arrangement, changes).layout(segment).byKey.get(widget.key)
    : undefined;
  const target = needsFreePlace ? atFreePlace(layout, former ?? requested, hasFormerPlace) : requested;
  const grids = moveIn(layout, [target]);
  const wanted = gridKeysOf([current, requested]).flatMap((gridKey) => gridOf({ grids }, gridKey));
  // A widget that shows again in its grid may simply take its default place back, if it is declared as drawn.
  const canSkipReservations = !changesGrid && !toggles && !lockShiftsDefaults && isDeclaredAsDrawn;
  return withPlaces(arrangement, segment, changes, {
    wanted,
    manipulated: [current],
    needReservation,
    canSkipReservations,
  });
}

/** Returns the widget at its former place if it has one that is free, and otherwise at the first free place of its grid. */
function atFreePlace(layout: Layout, widget: Widget, hasFormerPlace: boolean): Widget {
  const grid = insert(gridOf(layout, widget.parentKey), widget, hasFormerPlace, layout.spec);
  return grid.find(({ key }) => key === widget.key) ?? widget;
}

/**
 * Returns a compact grid as it is once `changes` have shown a widget again. The other widgets have risen into its former
 * place, and the resolver has them give way again.
 */
function gridAfterShowing(
  snapshot: Snapshot,
  segment: string,
  gridKey: string,
  changes: readonly Change[],
): readonly Widget[] {
  const settled = snapshotAfter(snapshot, refreshPositions(snapshot, segment));
  // The resting places describe the grid without the widget, so they must not count.
  const tombstones = [...(settled.edits.get(segment)?.values() ?? [])]
    .flatMap(resetFields)
    .filter(({ field }) => field === RESTING_PLACE);
  return gridOf(snapshotAfter(settled, [...changes, ...tombstones]).layout(segment), gridKey);
}

function hasPositions(edits: LayoutEdits | undefined): boolean {
  return [...(edits?.values() ?? [])].some((fields) => valueOf(fields, AT));
}
