import { declaredValuesOf, VALUE_FIELDS } from '../config/saved-fields';
import { WidgetId } from '../config/widget-config';
import { AddedWidget, AT, PARAM, PLACE, RESERVATION } from '../document/document';
import { Change, isArranging, valueOf, winningEdit } from '../document/edits';
import { placeOf, Widget } from '../resolve/resolve-widget';
import { ROOT, withDescendants } from '../resolve/tree';
import { errorMessage } from '../values/error-message';
import { copyOf, defined, findNonJson } from '../values/json';
import { newId } from '../values/new-id';
import { throwError } from '../values/rules';
import { placeNewWidget } from './add-widget';
import { assertAllowed, assertCanAdd } from './permissions';
import { withOthersKeptInPlace } from './remove-widgets';
import { resetFields } from './reset-fields';
import { atFullWidth, findWidget, Snapshot } from './snapshot';

/** Adds a copy of a widget, with all inside it, at the first free place: in its own grid, or at another layout's top. */
export function copyWidget(
  snapshot: Snapshot,
  from: string,
  id: WidgetId,
  to: string,
  copyId: WidgetId,
): Change[] {
  const base = atFullWidth(snapshot);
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
    ...copyFields(base, from, original, to, copyId, parentKey).filter(({ field }) => !isArranging(field)),
    ...sizeOf(original, to, String(copyId)),
    ...inside.flatMap((child) =>
      copyFields(base, from, child, to, ids.get(child.key) as WidgetId, String(ids.get(child.parentKey))),
    ),
  ];
  return placeNewWidget(
    base,
    to,
    { ...original, key: String(copyId), parentKey, placeOrigin: 'none' },
    changes,
  );
}

/** The command behind `DashboardStore.duplicateWidget`: adds a copy beside the original, if the user may. */
export function duplicateWidget(
  snapshot: Snapshot,
  segment: string,
  id: WidgetId,
  copyId: WidgetId,
): Change[] {
  assertAllowed(snapshot, segment, 'duplicate', findWidget(snapshot, segment, id));
  return copyWidget(snapshot, segment, id, segment, copyId);
}

/** Moves a widget to another layout. A declared one comes back to its own layout when that is reset. */
export function moveToLayout(
  snapshot: Snapshot,
  from: string,
  id: WidgetId,
  to: string,
  idThere: WidgetId,
): Change[] {
  if (from === to)
    throwError(errorMessage('the target', to, 'the widget is there already; use another layout'));
  const gone = withDescendants(snapshot.layout(from), [findWidget(snapshot, from, id)]);
  assertAllowed(snapshot, from, 'hide', gone[0]);
  assertCanAdd(snapshot, to, gone);
  const leave = gone.flatMap(({ declared, key }) =>
    declared
      ? [{ layout: from, widget: key, field: 'removed', value: true }]
      : resetFields(snapshot.edits.get(from)?.get(key)),
  );
  return [
    ...copyWidget(snapshot, from, id, to, idThere),
    ...withOthersKeptInPlace(snapshot, from, gone, leave),
  ];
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
  const values = new Map([...(fields ?? [])].map(([name, field]) => [name, winningEdit(field)?.value]));
  const added = original.declared ? undefined : valueOf<AddedWidget>(fields, 'added');
  values.set('added', {
    from: { layout: from, widget: original.key },
    ...frozen(original),
    ...added,
    id,
  });
  // Its `place` says all of that.
  for (const name of [AT, RESERVATION, 'width', 'height']) values.delete(name);
  values.set('parent', parentKey || (original.definition.parent === undefined ? undefined : null));
  if (original.draw || original.placeOrigin !== 'none') values.set(PLACE, placeOf(original));
  // What the widget stored itself stays that: it is no setting for `allow` to forbid, or for Publish to share.
  const isOwn = (field: string): boolean =>
    field.startsWith(PARAM) && winningEdit(fields?.get(field))?.origin === 'widget';
  return [...values].flatMap(([field, value]): Change | [] =>
    value === undefined
      ? []
      : { layout: to, widget: String(id), field, value, ...(isOwn(field) && { origin: 'widget' }) },
  );
}

/** A declared value of more characters than this, such as a card's rows, stays the original's. */
const MAX_COPIED = 10_000;

/** What a copy keeps for itself of its original's definition, so that it stays when that changes. */
function frozen({ definition }: Widget): Partial<AddedWidget> {
  const { icon, params = {} } = definition;
  const frozenFields = VALUE_FIELDS.filter((field) => field.frozenInCopy);
  const storable = Object.entries(params).filter(
    ([key, value]) => !findNonJson(value, key) && JSON.stringify(value).length <= MAX_COPIED,
  );
  return defined({
    ...declaredValuesOf(definition, frozenFields),
    icon,
    params: storable.length ? copyOf(Object.fromEntries(storable)) : undefined,
  });
}

function sizeOf(original: Widget, layout: string, widget: string): Change[] {
  const { width, height } = placeOf(original);
  return [
    { layout, widget, field: 'width', value: width },
    { layout, widget, field: 'height', value: { rows: height, of: height } },
  ];
}
