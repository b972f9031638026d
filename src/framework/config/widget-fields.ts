import { MAX_ROWS } from '../values/limits';
import { FLAG, ID, OBJECT, Rule, Rules, TEXT, oneOf, recordOf, rulesOf, whole } from '../values/rules';
import { COLORS, SIZES } from './widget-config';

export function isColor(value: unknown): boolean {
  return (
    typeof value === 'string' &&
    (/^#([\da-f]{3}){1,2}$/i.test(value) || COLORS.some((name) => name === value))
  );
}

export const COLOR: Rule = [isColor, `use #rrggbb, or one of ${COLORS.join(', ')}`];

/** The rules for a widget's fields. A widget that is too wide is narrowed later, and so is no mistake. */
export function widgetRules(columns: number): Rules {
  const width = whole(1, columns, Infinity);
  const height = whole(1, MAX_ROWS);
  const cells = { x: whole(0, columns - 1, Infinity), y: whole(0, MAX_ROWS - 1), width, height };
  const isPlace = recordOf(
    (value, key) => Object.hasOwn(cells, key) && cells[key as keyof typeof cells][0](value),
    '',
  )[0];
  return rulesOf({
    name: TEXT,
    title: TEXT,
    icon: TEXT,
    color: COLOR,
    size: oneOf(Object.keys(SIZES)),
    ...cells,
    height: [(value) => value === 'auto' || height[0](value), `${height[1]}, or 'auto'`],
    breakpoints: recordOf(isPlace, 'give each name whole numbers as x, y, width or height'),
    minWidth: width,
    maxWidth: width,
    minHeight: height,
    maxHeight: height,
    draw: FLAG,
    locked: FLAG,
    eager: FLAG,
    frame: FLAG,
    collapsible: FLAG,
    collapsed: FLAG,
    parent: ID,
    params: OBJECT,
    inputs: OBJECT,
    outputs: OBJECT,
    providers: [Array.isArray, 'use a list of providers'],
    settings: [
      (value) => Array.isArray(value) || typeof value === 'function',
      'use a list of fields or a component class',
    ],
  });
}
