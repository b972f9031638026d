import { declaredValuesOf, VALUE_FIELDS } from '../config/saved-fields';
import { CheckedWidget, WidgetId } from '../config/widget-config';
import {
  AddedWidget,
  AT,
  CopyBase,
  IDENTITY,
  PARAM,
  PLACE,
  RESERVATION,
  RESTING_PLACE,
  SHARE,
} from '../document/document';
import { Change, isArranging, valueOf, winningEdit } from '../document/edits';
import { placeOf, Widget } from '../resolve/resolve-widget';
import { Setup, widgetPath } from '../resolve/setup';
import { gridOf, ROOT, withDescendants } from '../resolve/tree';
import { errorMessage } from '../values/error-message';
import { copyOf, defined, findNonJson } from '../values/json';
import { newId } from '../values/new-id';
import { throwError } from '../values/rules';
import { placeNewWidget } from './add-widget';
import { atBreakpoint } from './arrangements';
import { assertAllowed, assertCanAdd } from './permissions';
import { withPlaces } from './places';
import { withOthersKeptInPlace } from './remove-widgets';
import { resetFields } from './reset-fields';
import { atFullWidth, findWidget, Snapshot, widthsOf } from './snapshot';

/** A declared param whose JSON is longer than this, such as a card's rows, is not copied. The copy reads the original's. */
const MAX_COPIED_LENGTH = 10_000;

/** The keys of a `CopyBase`. `from` and `base` are set where the original is itself a copy that a layer has added. */
const BASE_KEYS = [
  'type',
  'children',
  'collapsible',
  'subtitle',
  'titleLink',
  'frame',
  'height',
  'inputs',
  'bindParams',
  'allow',
  'whenAll',
  'guarded',
  'sharedParams',
  'from',
  'base',
];

/**
 * Adds a copy of a widget to the widget's own grid. This is the command behind `DashboardStore.duplicateWidget`.
 *
 * Throws if the widget is unknown, or if `allow.duplicate`, `allow.addWidgets` or a type's `maxInstances` forbids the
 * copy. Returns the changes of `copyWidget`.
 */
export function duplicateWidget(
  snapshot: Snapshot,
  segment: string,
  id: WidgetId,
  copyId: WidgetId,
): Change[] {
  assertAllowed(snapshot, segment, 'duplicate', findWidget(snapshot, segment, id));
  return copyWidget(snapshot, segment, id, segment, copyId);
}

/**
 * Moves a widget and its descendants to another layout, where the widget gets the id `targetId`.
 *
 * Throws if both layouts are the same, if the widget is unknown, if the user may not hide it, or if the target layout
 * cannot take it.
 *
 * Returns the changes that create a copy in the target layout, followed by those that remove the original: an added
 * widget's fields are reset, and a declared widget gets `removed`. A declared widget comes back when either layout is
 * reset.
 */
export function moveToLayout(
  snapshot: Snapshot,
  fromSegment: string,
  id: WidgetId,
  toSegment: string,
  targetId: WidgetId,
): Change[] {
  if (fromSegment === toSegment) {
    throwError(errorMessage('the target', toSegment, 'the widget is there already; use another layout'));
  }
  const widget = findWidget(snapshot, fromSegment, id);
  const leaving = withDescendants(snapshot.layout(fromSegment), [widget]);
  assertAllowed(snapshot, fromSegment, 'hide', widget);
  assertCanAdd(snapshot, toSegment, leaving);
  const removal = leaving.flatMap(({ declared, key }) =>
    declared
      ? [{ layout: fromSegment, widget: key, field: 'removed', value: true }]
      : resetFields(snapshot.edits.get(fromSegment)?.get(key)),
  );
  return [
    ...copyWidget(snapshot, fromSegment, id, toSegment, targetId, true),
    ...withOthersKeptInPlace(snapshot, fromSegment, leaving, removal),
  ];
}

/**
 * Copies a widget and its descendants to the first free place: in the widget's own grid if both layouts are the same,
 * and otherwise at the top level of the target layout. A descendant keeps its id if the target layout has never used it.
 *
 * It does not check `allow`. Throws if the widget is unknown or the target layout is full. Returns the fields of every
 * copy, followed by the changes that place the outermost copy.
 */
export function copyWidget(
  snapshot: Snapshot,
  fromSegment: string,
  id: WidgetId,
  toSegment: string,
  copyId: WidgetId,
  isMove = false,
): Change[] {
  const fullWidth = atFullWidth(snapshot);
  const original = findWidget(fullWidth, fromSegment, id);
  const descendants = withDescendants(fullWidth.layout(fromSegment), [original]).slice(1);
  const copyKey = String(copyId);
  const parentKey = fromSegment === toSegment ? original.parentKey : ROOT;

  // The outermost copy gets a new place, so of the original's arrangements it keeps only the size.
  const fields = copyFields(fullWidth, fromSegment, original, toSegment, copyId, parentKey, isMove);
  const changes = [
    ...fields.filter(({ field }) => !isArranging(field)),
    ...copySize(original, toSegment, copyKey, fullWidth.setup.columns),
  ];

  const copyKeys = new Map([[original.key, copyKey]]);
  for (const child of descendants) {
    const canKeepId = isUnusedId(fullWidth, toSegment, child.id) && child.id !== copyId;
    const childId = canKeepId ? child.id : newId(undefined, 'copy');
    copyKeys.set(child.key, String(childId));
    const groupKey = copyKeys.get(child.parentKey) as string;
    changes.push(...copyFields(fullWidth, fromSegment, child, toSegment, childId, groupKey, isMove));
  }
  const copy: Widget = { ...original, key: copyKey, parentKey, placeOrigin: 'none' };
  const placed = placeNewWidget(fullWidth, toSegment, copy, changes);
  const groupKeys = [original, ...descendants].filter(({ group }) => group).map(({ key }) => key);
  return withBreakpointPlaces(fullWidth, placed, { fromSegment, toSegment, gridKeys: groupKeys, copyKeys });
}

/** Which grids have been copied, and the key of each widget's copy if that differs. */
interface CopiedGrids {
  readonly fromSegment: string;
  readonly toSegment: string;
  readonly gridKeys: readonly string[];
  readonly copyKeys?: ReadonlyMap<string, string>;
}

/** Returns `changes`, which create copies, followed by those that arrange the copied grids at each breakpoint as their originals. */
export function withBreakpointPlaces(
  fullWidth: Snapshot,
  changes: Change[],
  { fromSegment, toSegment, gridKeys, copyKeys }: CopiedGrids,
): Change[] {
  const copyKeyOf = (key: string): string => copyKeys?.get(key) ?? key;
  let result = changes;
  for (const breakpoint of gridKeys.length ? widthsOf(fullWidth.setup).slice(1) : []) {
    const narrow = atBreakpoint(fullWidth, breakpoint?.name);
    const wanted = gridKeys
      .flatMap((gridKey) => gridOf(narrow.layout(fromSegment), gridKey))
      .map((widget) => ({ ...widget, key: copyKeyOf(widget.key), parentKey: copyKeyOf(widget.parentKey) }));
    result = withPlaces(narrow, toSegment, result, { wanted });
  }
  return result;
}

/** Whether a layout has neither a widget, even one that a layer has removed, nor any edits under this id. */
export function isUnusedId({ setup, edits }: Snapshot, segment: string, id: WidgetId): boolean {
  const key = String(id);
  const isKnown =
    setup.view.get(segment)?.widgets.has(key) || setup.runtimeWidgets.has(widgetPath(segment, key));
  return !isKnown && !edits.get(segment)?.has(key);
}

/**
 * Returns the changes that create a copy of one widget as it is at full width, without its descendants. The copy's
 * `added` field names a type or the original widget, and never a class.
 */
export function copyFields(
  fullWidth: Snapshot,
  fromSegment: string,
  original: Widget,
  toSegment: string,
  copyId: WidgetId,
  parentKey: string,
  isMove = false,
): Change[] {
  const fields = fullWidth.edits.get(fromSegment)?.get(original.key);
  const values = new Map([...(fields ?? [])].map(([name, field]) => [name, winningEdit(field)?.value]));
  const added = original.declared ? undefined : valueOf<AddedWidget>(fields, 'added');
  const address = { layout: fromSegment, widget: original.key };
  values.set('added', {
    from: address,
    ...frozenValuesOf(original),
    ...(original.declared && { base: copyBaseOf(fullWidth.setup, fromSegment, original.key) }),
    ...(added && defined({ ...added, adopted: undefined, moved: undefined, previous: undefined })),
    ...(isMove && (original.declared || added?.moved) && { moved: true }),
    ...(isMove && { previous: address }),
    id: copyId,
  });
  // A layer's title is not part of what a copy can declare.
  if (!isMove && original.title !== undefined) values.set('title', original.title);
  values.delete(IDENTITY);
  // A position at a breakpoint refers to the original's neighbours. `withBreakpointPlaces` gives the copy its own.
  for (const name of values.keys()) {
    if (name.startsWith(`${AT}@`)) values.delete(name);
  }
  // The copy's `place` field holds the result of these fields.
  for (const name of [AT, RESTING_PLACE, RESERVATION, 'width', SHARE, 'height']) values.delete(name);
  // At the top level, `null` is needed only to override a declared parent.
  const topLevel = original.definition.parent === undefined ? undefined : null;
  values.set('parent', parentKey || topLevel);
  if (original.draw || original.placeOrigin !== 'none')
    values.set(PLACE, { ...placeOf(original), columns: fullWidth.setup.columns });

  const changes: Change[] = [];
  for (const [field, value] of values) {
    if (value === undefined) continue;
    // A param that the widget stored itself keeps that origin. It is not a user's setting, so `allow` must not forbid
    // it, and it must not be shared through a layer.
    const isStoredByWidget = field.startsWith(PARAM) && winningEdit(fields?.get(field))?.origin === 'widget';
    const change = { layout: toSegment, widget: String(copyId), field, value };
    changes.push(isStoredByWidget ? { ...change, origin: 'widget' } : change);
  }
  return changes;
}

/** Returns the declared values that a copy stores for itself, so that it keeps them when a release changes the original. */
function frozenValuesOf({ definition }: Widget): Partial<AddedWidget> {
  const { icon, params = {} } = definition;
  const frozenFields = VALUE_FIELDS.filter((field) => field.frozenInCopy);
  const storableParams = Object.entries(params).filter(isStorable);
  return defined({
    ...declaredValuesOf(definition, frozenFields),
    icon,
    params: storableParams.length ? copyOf(Object.fromEntries(storableParams)) : undefined,
  });
}

function isStorable([key, value]: [string, unknown]): boolean {
  return !findNonJson(value, key) && JSON.stringify(value).length <= MAX_COPIED_LENGTH;
}

/** Returns what a copy needs of a declared widget to outlast it: its type, its conditions and the like. */
function copyBaseOf({ view, types }: Setup, segment: string, key: string): CopyBase {
  const layout = view.get(segment);
  const config = layout?.widgets.get(key) as CheckedWidget;
  const typeWhen = types.get(config.type as string)?.when;
  const conditions = [layout?.when, ...(config.whenAll ?? [])].filter((when) => when && when !== typeWhen);
  const storableConditions = conditions.filter((when) => typeof when === 'object');
  const sharedParams = Object.entries(config.params ?? {}).flatMap((entry) =>
    isStorable(entry) ? [] : entry[0],
  );
  const entries = Object.entries({
    ...config,
    sharedParams: sharedParams.length ? sharedParams : undefined,
    height: config.height === 'auto' ? 'auto' : undefined,
    allow: config.allow && { ...config.allow, hide: undefined },
    whenAll: storableConditions.length ? storableConditions : undefined,
    guarded: storableConditions.length < conditions.length || undefined,
  });
  return copyOf(
    Object.fromEntries(entries.filter((entry) => BASE_KEYS.includes(entry[0]) && isStorable(entry))),
  );
}

function copySize(original: Widget, segment: string, copyKey: string, columns: number): Change[] {
  const { width, height } = placeOf(original);
  return [
    { layout: segment, widget: copyKey, field: 'width', value: width },
    { layout: segment, widget: copyKey, field: SHARE, value: { width, columns } },
    { layout: segment, widget: copyKey, field: 'height', value: { rows: height, of: height } },
  ];
}
