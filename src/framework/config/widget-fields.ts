import { MAX_ROWS } from '../values/limits';
import {
  COMPONENT,
  FLAG,
  FUNCTION,
  ID,
  LIST,
  listOf,
  OBJECT,
  oneOf,
  recordOf,
  Rule,
  Rules,
  rulesOf,
  TEXT,
  wholeNumber,
} from '../values/rules';
import { ALLOW } from './allow';
import { WHEN } from './when';
import { CheckedWidget, COLORS, SIZES, WidgetPatch, WidgetState } from './widget-config';

export function isColor(value: unknown): boolean {
  return (
    typeof value === 'string' &&
    (/^#([\da-f]{3}){1,2}$/i.test(value) || COLORS.some((name) => name === value))
  );
}

const COLOR: Rule = { accepts: isColor, remedy: `use #rrggbb, or one of ${COLORS.join(', ')}` };

/** A field that a patch sets, the document stores as it is, and the widget's state shows. */
interface SavedField {
  readonly rule: Rule;
  /** Whether `null` may be saved, which means none whatever is declared. */
  readonly nullable?: boolean;
  /** The definition's field that it falls back on. Default: that of the same name. */
  readonly declaredAs?: keyof CheckedWidget;
  /** Its value where it is neither saved nor declared. */
  readonly fallback?: unknown;
  /** Which widgets have it, and what to tell whoever sets it on another. Default: all. */
  readonly only?: readonly [has: (widget: CheckedWidget) => boolean, remedy: string];
}

/** Checking, reading, patching and resolving all follow this table. Places, groups and params have code of their own. */
export const SAVED_FIELDS = Object.entries<SavedField>({
  name: { rule: TEXT },
  title: { rule: TEXT, nullable: true, declaredAs: 'sharedTitle' },
  color: { rule: COLOR, nullable: true },
  draw: { rule: FLAG, fallback: true },
  locked: { rule: FLAG, fallback: false },
  collapsed: {
    rule: FLAG,
    fallback: false,
    only: [
      ({ children, collapsible }) => !!children && !!collapsible,
      'only a group with collapsible: true takes it',
    ],
  },
}) as readonly (readonly [keyof WidgetState & keyof WidgetPatch, SavedField])[];

/** The rules for a widget's fields. A widget that is too wide is narrowed later, and so is no mistake. */
export function widgetRules(columns: number): Rules {
  const width = wholeNumber(1, columns, Infinity);
  const height = wholeNumber(1, MAX_ROWS);
  const cells = { x: wholeNumber(0, columns - 1, Infinity), y: wholeNumber(0, MAX_ROWS - 1), width, height };
  const isPlace = recordOf(
    (value, key) => Object.hasOwn(cells, key) && cells[key as keyof typeof cells].accepts(value),
    '',
  ).accepts;
  return rulesOf({
    ...Object.fromEntries(SAVED_FIELDS.map(([name, { rule }]) => [name, rule])),
    icon: TEXT,
    subtitle: TEXT,
    titleLink: {
      accepts: (value) => TEXT.accepts(value) || (Array.isArray(value) && value.every(ID.accepts)),
      remedy: 'use a URL within the app, or a list of its parts',
    },
    header: COMPONENT,
    allow: ALLOW,
    when: WHEN,
    size: oneOf(Object.keys(SIZES)),
    ...cells,
    height: {
      accepts: (value) => value === 'auto' || height.accepts(value),
      remedy: `${height.remedy}, or 'auto'`,
    },
    breakpoints: recordOf(isPlace, 'give each name whole numbers as x, y, width or height'),
    minWidth: width,
    maxWidth: width,
    minHeight: height,
    maxHeight: height,

    eager: FLAG,
    keepAlive: FLAG,
    frame: FLAG,
    collapsible: FLAG,
    parent: ID,
    formerIds: listOf(ID, 'use a list of ids'),
    migrateParams: FUNCTION,
    params: OBJECT,
    inputs: OBJECT,
    bindParams: FLAG,
    bind: recordOf(FUNCTION.accepts, 'give each input a signal or a function'),
    outputs: OBJECT,
    providers: { ...LIST, remedy: 'use a list of providers' },
    settings: {
      accepts: (value) => Array.isArray(value) || typeof value === 'function',
      remedy: 'use a list of fields or a component class',
    },
  });
}
