import * as v from 'valibot';
import { SAVED_FIELDS, widgetRules } from '../config/widget-fields';
import { findNonJson } from '../values/json';
import { MAX_COLUMNS, MAX_ROWS } from '../values/limits';
import { ID, Rule, SEGMENT } from '../values/rules';
import { AddedWidget, AT, PLACE, SLOT } from './document';
import { Edit } from './edits';
import { migrate } from './migrate';

export interface ReadResult {
  /** The valid edits. Those for fields, widgets and layouts that are unknown today are among them. */
  readonly edits: readonly Edit[];
  readonly revision: number;
  readonly fault?: 'damaged' | 'newer';
}

const whole = (min: number, max: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max));
const obeys = <T>([accepts]: Rule): v.GenericSchema<T> => v.custom<T>(accepts);

const Entry = v.strictObject({
  layout: obeys<string>(SEGMENT),
  widget: v.optional(v.pipe(v.string(), v.nonEmpty())),
  field: v.string(),
  value: v.optional(obeys([(value) => !findNonJson(value, 'value'), ''])),
  stamp: whole(0, Number.MAX_SAFE_INTEGER),
  origin: v.picklist(['user', 'widget']),
});

const WIDGET_FIELDS = new Map<string, v.GenericSchema>(
  Object.entries({
    added: v.object({
      ...Object.fromEntries(
        [...widgetRules(MAX_COLUMNS)].map(([name, rule]) => [name, v.optional(obeys(rule))]),
      ),
      // Version 0.1 stored whatever an app had under these names.
      ...Object.fromEntries(
        ['subtitle', 'titleLink', 'header', 'allow', 'when'].map((name) => [name, v.optional(v.unknown())]),
      ),
      id: obeys(ID),
      type: v.optional(v.string()),
      children: v.optional(v.strictTuple([])),
      from: v.optional(v.object({ layout: v.string(), widget: v.string() })),
    }),
    [PLACE]: v.object({
      x: whole(0, MAX_COLUMNS),
      y: whole(0, MAX_ROWS),
      width: whole(1, MAX_COLUMNS),
      height: whole(1, MAX_ROWS),
    }),
    ...Object.fromEntries(
      SAVED_FIELDS.map(([name, { rule, nullable }]) => [
        name,
        nullable ? v.nullable(obeys(rule)) : obeys(rule),
      ]),
    ),
    [AT]: v.partial(
      v.object({
        in: v.string(),
        x: whole(0, MAX_COLUMNS),
        order: v.pipe(v.number(), v.minValue(-MAX_ROWS), v.maxValue(2 * MAX_ROWS)),
        y: whole(0, MAX_ROWS),
        gap: whole(0, MAX_ROWS),
        near: v.array(v.tuple([v.string(), whole(0, MAX_COLUMNS), whole(0, Number.MAX_SAFE_INTEGER)])),
      }),
    ),
    width: whole(1, MAX_COLUMNS),
    height: v.object({ rows: whole(1, MAX_ROWS), of: whole(1, MAX_ROWS) }),
    [SLOT]: v.union([v.literal(true), v.string()]),
    removed: v.boolean(),
    parent: v.nullable(v.string()),
  }),
);

const LAYOUT_FIELDS = new Map<string, v.GenericSchema>(
  Object.entries({
    added: v.object({ name: v.optional(v.string()), icon: v.optional(v.string()) }),
    title: v.string(),
    hidden: v.boolean(),
    order: v.pipe(v.number(), v.finite()),
    ownArrangement: v.boolean(),
  }),
);

/** Takes all that is usable from stored text. It never throws. */
export function readDocument(text: string): ReadResult {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    return { edits: [], revision: 0, fault: 'damaged' };
  }
  const opened = migrate(data);
  if (opened.fault) return { edits: [], revision: 0, fault: opened.fault === 'newer' ? 'newer' : 'damaged' };
  const { revision, entries } = opened;
  const edits = entries.filter(isEdit);
  return edits.length < entries.length ? { edits, revision, fault: 'damaged' } : { edits, revision };
}

export function isEdit(entry: unknown): entry is Edit {
  if (!v.is(Entry, entry)) return false;
  const schema = (entry.widget === undefined ? LAYOUT_FIELDS : WIDGET_FIELDS).get(entry.field.split('@')[0]);
  if (!schema || entry.value === undefined) return true;
  return (
    v.is(schema, entry.value) &&
    (entry.field !== 'added' ||
      entry.widget === undefined ||
      isCoherent(entry.value as AddedWidget, entry.widget))
  );
}

function isCoherent(
  { id, minWidth = 1, maxWidth = Infinity, minHeight = 1, maxHeight = Infinity }: AddedWidget,
  key: string,
): boolean {
  return String(id) === key && minWidth <= maxWidth && minHeight <= maxHeight;
}
