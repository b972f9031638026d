import { isRecord } from '../values/json';
import { Rule } from '../values/rules';

/**
 * When something shows: a function, which may `inject()` and read signals; while a variable has one of those values
 * (`''` is none chosen); or while a condition from `withConditions` holds. It governs the interface alone; the server
 * must guard the data.
 *
 * @example
 * when: () => inject(Auth).isManager()
 */
export type When =
  | (() => unknown)
  | { readonly variable: string; readonly is: readonly string[] }
  | { readonly condition: string };

/** What cannot be read is false, so that a mistake shows nobody too much. */
export const WHEN: Rule = [
  (value) =>
    typeof value === 'function' ||
    (isRecord(value) &&
      ('condition' in value
        ? typeof value['condition'] === 'string' && !('variable' in value)
        : typeof value['variable'] === 'string' &&
          Array.isArray(value['is']) &&
          value['is'].every((one) => typeof one === 'string'))),
  'use a function, { variable, is: [values] } or { condition }',
  () => () => false,
];
