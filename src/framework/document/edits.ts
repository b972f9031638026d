/** Who made an edit: the user (through the UI or the app's code), or the widget itself by `setWidgetConfig`. */
export type Origin = 'user' | 'widget';

/** A new value for one field of a layout, or of one of its widgets. A change with no `value` resets the field. */
export interface Change {
  /** The layout's segment. */
  readonly layout: string;
  /** The widget's id as text. It is absent for the layout's own fields. */
  readonly widget?: string;
  readonly field: string;
  readonly value?: unknown;
  /** Default: whoever makes the change. An import sets it, because an import also restores what widgets had stored. */
  readonly origin?: Origin;
}

/**
 * A change as it is stored. A reset is stored too, as a tombstone (an edit with no value), so that a merge cannot
 * revive the old value.
 */
export interface Edit extends Change {
  readonly stamp: number;
  readonly origin: Origin;
}

/**
 * The last edit to a field from each origin. The two are kept apart so that Reset, Cancel and undo can leave the
 * widget's edit alone.
 */
export type Field = Readonly<Partial<Record<Origin, Edit>>>;
/** The fields of one widget, or of the layout itself, by name. */
export type Fields = ReadonlyMap<string, Field>;
/** The edits to one layout, by widget key. The layout's own fields are under `LAYOUT_KEY`. */
export type LayoutEdits = ReadonlyMap<string, Fields>;
/**
 * Everything that differs from the declared view, by segment. It is immutable, and after a merge the untouched layouts
 * keep their identity.
 */
export type Edits = ReadonlyMap<string, LayoutEdits>;

export const LAYOUT_KEY = '';
export const NO_EDITS: Edits = new Map();

/**
 * Whether a field belongs to an arrangement. At full width such a field has its plain name. In any other arrangement,
 * `@` and the arrangement's name follow, as in `width@phone`.
 */
export function isArranging(field: string): boolean {
  return /^(place|at|width|height|slot|rest|share)(@|$)/.test(field);
}

/** Whether a field only describes other fields, and so is no change of its own. */
export function isBookkeeping(field: string): boolean {
  return /^(rest|share|identity)(@|$)/.test(field);
}

/** Returns the stored field that a change addresses. */
export function fieldOf(edits: Edits, { layout, widget = LAYOUT_KEY, field }: Change): Field | undefined {
  return edits.get(layout)?.get(widget)?.get(field);
}

/** Returns the edit whose value applies. Tombstones do not count, and if both origins have a value, the later wins. */
export function winningEdit(field: Field | undefined): Edit | undefined {
  const user = field?.user?.value === undefined ? undefined : field.user;
  const widget = field?.widget?.value === undefined ? undefined : field.widget;
  if (!user || !widget) return user ?? widget;
  return widget.stamp > user.stamp ? widget : user;
}

/** A field's value from each origin. The user's value is `undefined` once the widget has stored a later value. */
export type Values = Readonly<Record<Origin, unknown>>;

export function valuesOf(field: Field | undefined): Values {
  const winner = winningEdit(field);
  return { user: winner?.origin === 'user' ? winner.value : undefined, widget: field?.widget?.value };
}

/** Returns the saved value of a field. The value's type was checked when it was written or read. */
export function valueOf<T>(fields: Fields | undefined, name: string): T | undefined {
  return winningEdit(fields?.get(name))?.value as T | undefined;
}

/** Returns all edits as a flat list, including tombstones. */
export function listEdits(edits: Edits): Edit[] {
  const list: Edit[] = [];
  for (const layoutEdits of edits.values()) {
    for (const fields of layoutEdits.values()) {
      for (const field of fields.values()) list.push(...Object.values(field));
    }
  }
  return list;
}

/**
 * Turns changes into edits. Each stamp is the time `now`, or just after the field's last stamp if that is later, so that
 * an edit from a device with a wrong clock cannot block later edits.
 */
export function stampChanges(edits: Edits, changes: readonly Change[], origin: Origin, now: number): Edit[] {
  return changes.map((change) => ({
    ...change,
    stamp: Math.max(now, lastStampFor(edits, change) + 1),
    origin: change.origin ?? origin,
  }));
}

/** Returns the latest stamp that a change has to beat. All arranging fields of a widget compete with each other. */
function lastStampFor(edits: Edits, change: Change): number {
  const fields = edits.get(change.layout)?.get(change.widget ?? LAYOUT_KEY);
  let lastStamp = 0;
  fields?.forEach(({ user, widget }, name) => {
    const competes = name === change.field || (isArranging(name) && isArranging(change.field));
    if (competes) lastStamp = Math.max(lastStamp, user?.stamp ?? 0, widget?.stamp ?? 0);
  });
  return lastStamp;
}

/**
 * Merges edits into `base`, which is left unchanged. For each field and origin, the later stamp wins, so the order of
 * merging makes no difference. Every merge in the library goes through this function.
 */
export function mergeEdits(base: Edits, incoming: readonly Edit[]): Edits {
  // Each map is copied on its first write, and the copy takes all later writes.
  const copies = new Set<unknown>();
  const writable = <V>(map: ReadonlyMap<string, V> | undefined): Map<string, V> => {
    const copy = copies.has(map) ? (map as Map<string, V>) : new Map(map);
    copies.add(copy);
    return copy;
  };
  let merged = base;
  for (const edit of incoming) {
    const field = fieldOf(merged, edit);
    if (!supersedes(edit, field?.[edit.origin])) continue;
    const key = edit.widget ?? LAYOUT_KEY;
    const layoutEdits = writable(merged.get(edit.layout));
    const fields = writable(layoutEdits.get(key));
    fields.set(edit.field, { ...field, [edit.origin]: edit });
    layoutEdits.set(key, fields);
    merged = writable(merged).set(edit.layout, layoutEdits);
  }
  return merged;
}

/** Returns the edit that resets the field of an edit, and supersedes nothing newer. */
export function tombstoneFor({ value, ...edit }: Edit): Edit {
  return { ...edit, stamp: edit.stamp + 1 };
}

/** The changes of one step get the same stamp, so each field must be named only once. */
export function lastOfEachField(changes: readonly Change[]): Change[] {
  const byField = new Map<string, Change>();
  for (const change of changes)
    byField.set(JSON.stringify([change.layout, change.widget, change.field, change.origin]), change);
  return [...byField.values()];
}

/** Returns only the latest edit for each field and origin. */
export function latestOf(edits: readonly Edit[]): Edit[] {
  return listEdits(mergeEdits(NO_EDITS, edits));
}

/**
 * Whether a change sets an arranging field that a newer `place` in the same arrangement overrides. If so, saving the same
 * value again has an effect, because the field gets a new stamp.
 */
export function isOverriddenByPlace(edits: Edits, change: Change): boolean {
  if (change.value === undefined || !isArranging(change.field)) return false;
  const fields = edits.get(change.layout)?.get(change.widget ?? LAYOUT_KEY);
  const placeEdit = winningEdit(fields?.get(change.field.replace(/^\w+/, 'place')));
  const fieldEdit = winningEdit(fields?.get(change.field));
  return !!placeEdit && !!fieldEdit && placeEdit.stamp > fieldEdit.stamp;
}

/** Returns the edits in `list` that would change `edits` in a merge. */
export function missingFrom(edits: Edits, list: readonly Edit[]): Edit[] {
  return list.filter((edit) => supersedes(edit, fieldOf(edits, edit)?.[edit.origin]));
}

function supersedes(edit: Edit, existing: Edit | undefined): boolean {
  if (!existing) return true;
  if (edit === existing) return false;
  if (edit.stamp !== existing.stamp) return edit.stamp > existing.stamp;
  // Any rule can break a tie, as long as every client uses the same rule.
  return (JSON.stringify(edit.value) ?? '') > (JSON.stringify(existing.value) ?? '');
}
