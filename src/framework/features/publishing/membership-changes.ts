import { resetFields } from '../../commands/reset-fields';
import { Snapshot } from '../../commands/snapshot';
import { AddedWidget, PLACE, RESERVATION } from '../../document/document';
import { Change, Fields, valueOf } from '../../document/edits';
import { defined } from '../../values/json';

/**
 * Publishes which widgets a layout has: it adds those that the user added, and removes those that the user moved away.
 *
 * @param before The published edits before any of the user's have gone into them.
 */
export function membershipChanges(
  before: Snapshot,
  current: Snapshot,
  shared: Snapshot,
  segment: string,
): Change[] {
  const currentWidgets = current.layout(segment).byKey;
  const wantedWidgets = shared.layout(segment).byKey;
  const changes: Change[] = [];
  for (const [key, fields] of shared.edits.get(segment) ?? []) {
    if (currentWidgets.has(key) === wantedWidgets.has(key)) continue;
    if (currentWidgets.has(key))
      changes.push({ layout: segment, widget: key, field: 'removed', value: true });
    else changes.push(...additionChanges(before, segment, key, fields));
  }
  return changes;
}

/** Publishes a widget that the user added: its `added` field, and the fields that decide its default place. */
function additionChanges(before: Snapshot, segment: string, key: string, userFields: Fields): Change[] {
  const added = valueOf<AddedWidget>(userFields, 'added');
  if (!added) return [];
  // The original of a copy may itself be an added widget, which the declared view lacks. The copy then takes over the
  // original's definition.
  const { from } = added;
  const addedOriginal =
    from && valueOf<AddedWidget>(before.edits.get(from.layout)?.get(from.widget), 'added');
  const value = addedOriginal ? defined({ ...addedOriginal, ...added, from: addedOriginal.from }) : added;
  const defaultPlaceChanges = [...userFields.keys()]
    .filter((field) => field === RESERVATION || field.startsWith(PLACE))
    .map((field) => ({ layout: segment, widget: key, field, value: valueOf(userFields, field) }));
  return [
    ...resetFields(before.edits.get(segment)?.get(key)),
    { layout: segment, widget: key, field: 'added', value },
    ...defaultPlaceChanges,
  ];
}
