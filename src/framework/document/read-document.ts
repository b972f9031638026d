import { VALUE_FIELDS } from '../config/saved-fields';
import { widgetRules } from '../config/widget-fields';
import { findNonJson, isRecord, ownValue } from '../values/json';
import { MAX_COLUMNS, MAX_ROWS } from '../values/limits';
import { FLAG, ID, oneOf, Rule, SEGMENT, TEXT, wholeNumber } from '../values/rules';
import { AddedWidget, AT, PLACE, RESERVATION } from './document';
import { Edit } from './edits';
import { migrate } from './migrate';

export interface ReadResult {
  /** The valid edits. Those for fields, widgets and layouts that are unknown today are among them. */
  readonly edits: readonly Edit[];
  readonly revision: number;
  readonly fault?: 'damaged' | 'newer';
}

type Test = Rule['accepts'];

const between =
  (min: number, max: number): Test =>
  (value) =>
    typeof value === 'number' && value >= min && value <= max;
const count = (min: number, max = Number.MAX_SAFE_INTEGER): Test => wholeNumber(min, max).accepts;
const orNull =
  (test: Test): Test =>
  (value) =>
    value === null || test(value);
const text = TEXT.accepts;
const flag = FLAG.accepts;
/** An object with those fields, and perhaps the optional ones. Others may be a later version's. */
const shape = (required: Record<string, Test>, optional: Record<string, Test> = {}): Test => {
  const [must, may] = [Object.entries(required), Object.entries(optional)];
  return (value) =>
    isRecord(value) &&
    must.every(([name, test]) => test(value[name])) &&
    may.every(([name, test]) => value[name] === undefined || test(value[name]));
};

const ENTRY_FIELDS = ['layout', 'widget', 'field', 'value', 'stamp', 'origin'];
const isEntry = shape(
  { layout: SEGMENT.accepts, field: text, stamp: count(0), origin: oneOf(['user', 'widget']).accepts },
  { widget: (key) => text(key) && key !== '', value: (value) => !findNonJson(value, 'value') },
);

/** Earlier versions stored whatever an app had under these names. */
const UNCHECKED = ['subtitle', 'titleLink', 'header', 'allow', 'when', 'bind', 'bindParams', 'keepAlive'];
const [column, row, columns, rows] = [
  count(0, MAX_COLUMNS),
  count(0, MAX_ROWS),
  count(1, MAX_COLUMNS),
  count(1, MAX_ROWS),
];
const isLandmark: Test = (value) =>
  Array.isArray(value) && text(value[0]) && column(value[1]) && count(0)(value[2]);

const WIDGET_FIELDS: Readonly<Record<string, Test>> = {
  added: shape(
    { id: ID.accepts },
    {
      ...Object.fromEntries(
        [...widgetRules(MAX_COLUMNS)].flatMap(([name, { accepts: test }]) =>
          UNCHECKED.includes(name) ? [] : [[name, test]],
        ),
      ),
      type: text,
      children: (list) => Array.isArray(list) && !list.length,
      from: shape({ layout: text, widget: text }),
    },
  ),
  [PLACE]: shape({ x: column, y: row, width: columns, height: rows }),
  ...Object.fromEntries(
    VALUE_FIELDS.map(({ name, rule, nullable }) => [name, nullable ? orNull(rule.accepts) : rule.accepts]),
  ),
  [AT]: shape(
    {},
    {
      in: text,
      x: column,
      order: between(-MAX_ROWS, 2 * MAX_ROWS),
      y: row,
      gap: row,
      near: (list) => Array.isArray(list) && list.every(isLandmark),
    },
  ),
  width: columns,
  height: shape({ rows, of: rows }),
  [RESERVATION]: (value) => value === true || text(value),
  removed: flag,
  parent: orNull(text),
};

const LAYOUT_FIELDS: Readonly<Record<string, Test>> = {
  added: shape({}, { name: text, icon: text }),
  title: text,
  hidden: flag,
  order: Number.isFinite,
  ownArrangement: flag,
};

/** Takes all that is usable from stored text. It never throws. */
export function readDocument(text: string): ReadResult {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    return { edits: [], revision: 0, fault: 'damaged' };
  }
  const opened = migrate(data);
  if (opened.error) return { edits: [], revision: 0, fault: opened.error === 'newer' ? 'newer' : 'damaged' };
  const { revision, entries } = opened;
  const edits = entries.filter(isEdit);
  return edits.length < entries.length ? { edits, revision, fault: 'damaged' } : { edits, revision };
}

export function isEdit(entry: unknown): entry is Edit {
  if (!isEntry(entry) || Object.keys(entry as object).some((name) => !ENTRY_FIELDS.includes(name)))
    return false;
  const { widget, field, value } = entry as Edit;
  const test = ownValue(widget === undefined ? LAYOUT_FIELDS : WIDGET_FIELDS, field.split('@')[0]) as
    Test | undefined;
  if (!test || value === undefined) return true;
  return (
    test(value) && (field !== 'added' || widget === undefined || isCoherent(value as AddedWidget, widget))
  );
}

function isCoherent(
  { id, minWidth = 1, maxWidth = Infinity, minHeight = 1, maxHeight = Infinity }: AddedWidget,
  key: string,
): boolean {
  return String(id) === key && minWidth <= maxWidth && minHeight <= maxHeight;
}
