import { isRecord } from '../values/json';
import { Rule, TEXT } from '../values/rules';

/**
 * The condition under which a widget or layout shows. It has one of three forms:
 *
 * - A function, which may `inject()` and read signals.
 * - `{ variable, is }`, which holds while the variable has one of those values. `''` means that no value is chosen.
 * - `{ condition }`, which names a condition from `withConditions`.
 *
 * It governs only the interface; the server must guard the data.
 *
 * @example
 * when: () => inject(Auth).isManager()
 */
export type When =
  | (() => unknown)
  | { readonly variable: string; readonly is: readonly string[] }
  | { readonly condition: string };

export const WHEN: Rule = {
  accepts: isWhen,
  remedy: 'use a function, { variable, is: [values] } or { condition }',
  // An invalid condition counts as false, so that an error never shows a widget to the wrong people.
  fallback: () => () => false,
};

function isWhen(value: unknown): boolean {
  if (!isRecord(value)) return typeof value === 'function';
  if ('condition' in value) return typeof value['condition'] === 'string' && !('variable' in value);
  const { variable, is: values } = value;
  return typeof variable === 'string' && Array.isArray(values) && values.every(TEXT.accepts);
}
