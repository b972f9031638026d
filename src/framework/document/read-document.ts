import { VALUE_FIELDS } from '../config/saved-fields';
import { widgetRules } from '../config/widget-fields';
import { findNonJson, isRecord, ownValue } from '../values/json';
import { MAX_COLUMNS, MAX_ROWS } from '../values/limits';
import { FLAG, ID, oneOf, Rule, SEGMENT, TEXT, wholeNumber } from '../values/rules';
import { AddedWidget, AT, IDENTITY, PLACE, RESERVATION, RESTING_PLACE, SHARE } from './document';
import { Edit } from './edits';
import { migrate } from './migrate';

export interface ReadResult {
  /** The valid edits. They include edits to fields, widgets and layouts that this version or this view does not know. */
  readonly edits: readonly Edit[];
  readonly revision: number;
  /** `'damaged'` if some or all of the text could not be read, and `'newer'` if a later version wrote it. */
  readonly error?: 'damaged' | 'newer';
}

type Validator = Rule['accepts'];

function numberBetween(min: number, max: number): Validator {
  return (value) => typeof value === 'number' && value >= min && value <= max;
}

function integerBetween(min: number, max: number): Validator {
  return wholeNumber(min, max).accepts;
}

function orNull(isValid: Validator): Validator {
  return (value) => value === null || isValid(value);
}

/** Accepts an object with the required fields, and any of the optional fields. A later version may have added others. */
function objectWith(
  required: Record<string, Validator>,
  optional: Record<string, Validator> = {},
): Validator {
  const requiredFields = Object.entries(required);
  const optionalFields = Object.entries(optional);
  return (value) =>
    isRecord(value) &&
    requiredFields.every(([name, isValid]) => isValid(value[name])) &&
    optionalFields.every(([name, isValid]) => value[name] === undefined || isValid(value[name]));
}

const isText = TEXT.accepts;
const isFlag = FLAG.accepts;
const isNonNegativeInteger = integerBetween(0, Number.MAX_SAFE_INTEGER);
const isColumn = integerBetween(0, MAX_COLUMNS);
const isRow = integerBetween(0, MAX_ROWS);
const isWidth = integerBetween(1, MAX_COLUMNS);
const isHeight = integerBetween(1, MAX_ROWS);

function isTextList(value: unknown): boolean {
  return Array.isArray(value) && value.every(isText);
}

/** An anchor of a `Position` is `[key, x, y]`. */
function isAnchor(value: unknown): boolean {
  return Array.isArray(value) && isText(value[0]) && isColumn(value[1]) && isNonNegativeInteger(value[2]);
}

const EDIT_KEYS = ['layout', 'widget', 'field', 'value', 'stamp', 'origin'];
const hasEditShape = objectWith(
  {
    layout: SEGMENT.accepts,
    field: isText,
    stamp: isNonNegativeInteger,
    origin: oneOf(['user', 'widget']).accepts,
  },
  { widget: (key) => isText(key) && key !== '', value: (value) => !findNonJson(value, 'value') },
);

/** These keys of an added widget are not checked, because earlier versions stored whatever an app had under them. */
const UNCHECKED_KEYS = [
  'subtitle',
  'titleLink',
  'header',
  'allow',
  'when',
  'bind',
  'bindParams',
  'keepAlive',
];

/** The validators for the keys of an added widget, all of which are optional. */
const DEFINITION_KEYS: Record<string, Validator> = {
  ...Object.fromEntries(
    [...widgetRules(MAX_COLUMNS)]
      .filter(([name]) => !UNCHECKED_KEYS.includes(name))
      .map(([name, rule]) => [name, rule.accepts]),
  ),
  type: isText,
  columns: isWidth,
  children: (list) => Array.isArray(list) && !list.length,
  from: objectWith({ layout: isText, widget: isText }),
  previous: objectWith({ layout: isText, widget: isText }),
  sharedParams: isTextList,
  base: (base) => objectWith({}, DEFINITION_KEYS)(base),
};

/** The validator for the value of each field of a widget, by the field's name without any `@` suffix. */
const WIDGET_FIELDS: Readonly<Record<string, Validator>> = {
  added: objectWith({ id: ID.accepts }, DEFINITION_KEYS),
  [IDENTITY]: objectWith({ twins: isTextList }),
  [PLACE]: objectWith({ x: isColumn, y: isRow, width: isWidth, height: isHeight }, { columns: isWidth }),
  ...Object.fromEntries(
    VALUE_FIELDS.map(({ name, rule, nullable }) => [name, nullable ? orNull(rule.accepts) : rule.accepts]),
  ),
  [AT]: objectWith(
    {},
    {
      in: isText,
      x: isColumn,
      order: numberBetween(-MAX_ROWS, 2 * MAX_ROWS),
      y: isRow,
      gap: isRow,
      near: (list) => Array.isArray(list) && list.every(isAnchor),
      flow: objectWith({}, { after: isTextList, x: isColumn, width: isWidth, gap: isRow, rises: isFlag }),
      columns: isWidth,
    },
  ),
  [RESTING_PLACE]: objectWith({ x: isColumn, under: isTextList, gap: isRow }),
  width: isWidth,
  [SHARE]: objectWith({ width: isWidth, columns: isWidth }),
  height: objectWith({ rows: isHeight, of: isHeight }),
  [RESERVATION]: (value) => value === true || isText(value),
  removed: isFlag,
  parent: orNull(isText),
};

/** The validator for the value of each of a layout's own fields. */
const LAYOUT_FIELDS: Readonly<Record<string, Validator>> = {
  added: objectWith({}, { name: isText, icon: isText }),
  title: isText,
  hidden: isFlag,
  order: Number.isFinite,
  ownArrangement: isFlag,
};

/** Reads every valid edit from the text of a stored document, and skips the rest. It never throws. */
export function readDocument(text: string): ReadResult {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    return { edits: [], revision: 0, error: 'damaged' };
  }
  const migrated = migrate(data);
  if (migrated.error) {
    return { edits: [], revision: 0, error: migrated.error === 'newer' ? 'newer' : 'damaged' };
  }
  const { revision, entries } = migrated;
  const edits = entries.filter(isEdit);
  return edits.length < entries.length ? { edits, revision, error: 'damaged' } : { edits, revision };
}

/** Whether a stored entry is a valid edit. An unknown field may hold any JSON, since a later version may have written it. */
export function isEdit(entry: unknown): entry is Edit {
  if (!hasEditShape(entry)) return false;
  if (Object.keys(entry as object).some((key) => !EDIT_KEYS.includes(key))) return false;
  const { widget, field, value } = entry as Edit;
  const validators = widget === undefined ? LAYOUT_FIELDS : WIDGET_FIELDS;
  const isValid = ownValue(validators, field.split('@')[0]) as Validator | undefined;
  if (!isValid || value === undefined) return true;
  if (!isValid(value)) return false;
  const addsWidget = field === 'added' && widget !== undefined;
  return !addsWidget || isConsistent(value as AddedWidget, widget);
}

/** Whether an added widget's id matches the key that it is stored under, and its size limits can be met. */
function isConsistent(added: AddedWidget, key: string): boolean {
  const { id, minWidth = 1, maxWidth = Infinity, minHeight = 1, maxHeight = Infinity } = added;
  return String(id) === key && minWidth <= maxWidth && minHeight <= maxHeight;
}
