/** Who made an edit: the user (through the UI or the app's code), or the widget itself by `setWidgetConfig`. */
export type Origin = 'user' | 'widget';

/** A new value for one field of a layout, or of one of its widgets. With no `value`, it takes the field back. */
export interface Change {
  readonly layout: string;
  /** The widget's id as text. Absent for the layout's own fields. */
  readonly widget?: string;
  readonly field: string;
  readonly value?: unknown;
  /** Default: whoever makes the change. An import also restores what widgets had stored. */
  readonly origin?: Origin;
}

/** A change as it is stored. One that takes a field back stays too, so that a merge cannot revive the old value. */
export interface Edit extends Change {
  readonly stamp: number;
  readonly origin: Origin;
}

/** The last edit of each origin. They are kept apart so that Reset, Cancel and undo can spare the widget's. */
export type Field = Readonly<Partial<Record<Origin, Edit>>>;
export type Fields = ReadonlyMap<string, Field>;
/** By widget key; the layout's own fields are under `LAYOUT_KEY`. */
export type LayoutEdits = ReadonlyMap<string, Fields>;
/** All that differs from the declared view, by segment. Immutable: untouched layouts keep their identity. */
export type Edits = ReadonlyMap<string, LayoutEdits>;

export const LAYOUT_KEY = '';
export const NO_EDITS: Edits = new Map();

/** Whether a field belongs to an arrangement. At full width it has the plain name; elsewhere `@` and a name follow. */
export function isArranging(field: string): boolean {
  return /^(place|at|width|height|slot)(@|$)/.test(field);
}

export function fieldOf(edits: Edits, { layout, widget = LAYOUT_KEY, field }: Change): Field | undefined {
  return edits.get(layout)?.get(widget)?.get(field);
}

/** The edit whose value shows: the later of the two origins that has one. */
export function winningEdit(field: Field | undefined): Edit | undefined {
  const user = field?.user?.value === undefined ? undefined : field.user;
  const widget = field?.widget?.value === undefined ? undefined : field.widget;
  return user && widget ? (widget.stamp > user.stamp ? widget : user) : (user ?? widget);
}

/** A field's value of each origin. The user's counts only while it shows. */
export type Values = Readonly<Record<Origin, unknown>>;

export function valuesOf(field: Field | undefined): Values {
  const shown = winningEdit(field);
  return { user: shown?.origin === 'user' ? shown.value : undefined, widget: field?.widget?.value };
}

/** The saved value of a field. Its type was checked when it was written or read. */
export function valueOf<T>(fields: Fields | undefined, name: string): T | undefined {
  return winningEdit(fields?.get(name))?.value as T | undefined;
}

export function listEdits(edits: Edits): Edit[] {
  const list: Edit[] = [];
  edits.forEach((layout) =>
    layout.forEach((fields) => fields.forEach((f) => list.push(...Object.values(f)))),
  );
  return list;
}

/** Stamps changes with the time, or past the field's last stamp, so that a wrong clock cannot block later edits. */
export function stampChanges(edits: Edits, changes: readonly Change[], origin: Origin, now: number): Edit[] {
  return changes.map((change) => {
    let last = 0;
    // Arranging fields also compete with each other.
    edits
      .get(change.layout)
      ?.get(change.widget ?? LAYOUT_KEY)
      ?.forEach(({ user, widget }, name) => {
        if (name === change.field || (isArranging(name) && isArranging(change.field)))
          last = Math.max(last, user?.stamp ?? 0, widget?.stamp ?? 0);
      });
    return { ...change, stamp: Math.max(now, last + 1), origin: change.origin ?? origin };
  });
}

/** The one merge: per field and origin, the later stamp wins. The order of merging makes no difference. */
export function mergeEdits(base: Edits, incoming: readonly Edit[]): Edits {
  type Draft<K> = Map<string, K>;
  const copies = new Set<unknown>();
  const writable = <V>(map: ReadonlyMap<string, V> | undefined): Draft<V> => {
    const copy = copies.has(map) ? (map as Draft<V>) : new Map(map);
    copies.add(copy);
    return copy;
  };
  let merged = base;
  for (const edit of incoming) {
    const field = fieldOf(merged, edit);
    if (!supersedes(edit, field?.[edit.origin])) continue;
    const key = edit.widget ?? LAYOUT_KEY;
    const layout = writable(merged.get(edit.layout));
    layout.set(key, writable(layout.get(key)).set(edit.field, { ...field, [edit.origin]: edit }));
    merged = writable(merged).set(edit.layout, layout);
  }
  return merged;
}

/** Without those that a later one supersedes. */
export function latestOf(edits: readonly Edit[]): Edit[] {
  return listEdits(mergeEdits(NO_EDITS, edits));
}

/** Whether a newer `place` hides that arranging field, so that saving the same value again is a change. */
export function isOverriddenByPlace(edits: Edits, change: Change): boolean {
  const fields =
    change.value !== undefined && isArranging(change.field)
      ? edits.get(change.layout)?.get(change.widget ?? LAYOUT_KEY)
      : undefined;
  const [place, own] = [change.field.replace(/^\w+/, 'place'), change.field].map((name) =>
    winningEdit(fields?.get(name)),
  );
  return !!place && !!own && place.stamp > own.stamp;
}

/** Those edits that merging would still add. */
export function missingFrom(edits: Edits, list: readonly Edit[]): Edit[] {
  return list.filter((edit) => supersedes(edit, fieldOf(edits, edit)?.[edit.origin]));
}

function supersedes(edit: Edit, held: Edit | undefined): boolean {
  if (edit === held) return false;
  if (!held || edit.stamp !== held.stamp) return !held || edit.stamp > held.stamp;
  // Any rule breaks a tie, as long as every client uses the same.
  return (JSON.stringify(edit.value) ?? '') > (JSON.stringify(held.value) ?? '');
}
