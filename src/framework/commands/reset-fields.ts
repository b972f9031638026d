import { Change, Fields } from '../document/edits';

/** Returns a tombstone for each of these fields that holds a user's value. Values that a widget stored itself stay. */
export function resetFields(fields: Fields | undefined): Change[] {
  const tombstones: Change[] = [];
  for (const { user } of fields?.values() ?? []) {
    if (user?.value === undefined) continue;
    tombstones.push({ layout: user.layout, widget: user.widget, field: user.field });
  }
  return tombstones;
}
