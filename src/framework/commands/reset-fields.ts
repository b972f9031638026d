import { Change, Fields } from '../document/edits';

/** The changes that take back the user's edits to those fields. */
export function resetFields(fields: Fields | undefined): Change[] {
  return [...(fields?.values() ?? [])].flatMap(({ user }) =>
    user?.value === undefined ? [] : { layout: user.layout, widget: user.widget, field: user.field },
  );
}
