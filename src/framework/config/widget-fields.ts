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
  Rules,
  rulesOf,
  TEXT,
  wholeNumber,
} from '../values/rules';
import { ALLOW } from './allow';
import { VALUE_FIELDS } from './saved-fields';
import { WHEN } from './when';
import { SIZES } from './widget-config';

/** Returns the rules for a widget's fields. A widget that is too wide is narrowed later, so that is not an error. */
export function widgetRules(columns: number): Rules {
  const width = wholeNumber(1, columns, Infinity);
  const height = wholeNumber(1, MAX_ROWS);
  const cellRules = {
    x: wholeNumber(0, columns - 1, Infinity),
    y: wholeNumber(0, MAX_ROWS - 1),
    width,
    height,
  };
  const isPartialPlace = recordOf(
    (value, key) => Object.hasOwn(cellRules, key) && cellRules[key as keyof typeof cellRules].accepts(value),
    '',
  ).accepts;
  return rulesOf({
    ...Object.fromEntries(VALUE_FIELDS.map(({ name, rule }) => [name, rule])),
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
    ...cellRules,
    height: {
      accepts: (value) => value === 'auto' || height.accepts(value),
      remedy: `${height.remedy}, or 'auto'`,
    },
    breakpoints: recordOf(isPartialPlace, 'give each name whole numbers as x, y, width or height'),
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
