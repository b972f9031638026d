import { errorMessage } from './error-message';
import { isRecord } from './json';

/** A check for one field of an app's input. */
export interface Rule {
  readonly accepts: (value: unknown) => boolean;
  /** The advice that ends the error message, such as "use text". */
  readonly remedy: string;
  /** Returns the value to use in place of a rejected value. Without a fallback, the field is left out. */
  readonly fallback?: (rejected: unknown) => unknown;
}

/** Rules by the names of the fields that they check. */
export type Rules = ReadonlyMap<string, Rule>;

export const TEXT: Rule = { accepts: (value) => typeof value === 'string', remedy: 'use text' };
export const FLAG: Rule = { accepts: (value) => typeof value === 'boolean', remedy: 'use true or false' };
export const OBJECT: Rule = { accepts: isRecord, remedy: 'use an object' };
export const LIST: Rule = { accepts: Array.isArray, remedy: 'use a list' };
export const FUNCTION: Rule = { accepts: (value) => typeof value === 'function', remedy: 'use a function' };
export const COMPONENT: Rule = { accepts: FUNCTION.accepts, remedy: 'use a component class' };
export const ID: Rule = {
  accepts: (value) => Number.isFinite(value) || (typeof value === 'string' && value !== ''),
  remedy: 'use a number or text that is unique in its layout',
};
export const SEGMENT: Rule = {
  accepts: (value) => typeof value === 'string' && !/^\.{0,2}$|\//.test(value),
  remedy: 'use one part of a URL, such as "overview"',
};

/**
 * A rule for a whole number from `min` to `max`. A caller that corrects larger values itself passes a higher
 * `acceptedMax`; the remedy still names `max`.
 */
export function wholeNumber(min: number, max: number, acceptedMax = max): Rule {
  return {
    accepts: (value) =>
      Number.isInteger(value) && (value as number) >= min && (value as number) <= acceptedMax,
    remedy: `use a whole number from ${min} to ${max}`,
  };
}

export function oneOf(values: readonly string[]): Rule {
  return { accepts: (value) => values.includes(value as string), remedy: `use one of ${values.join(', ')}` };
}

/** A rule for an object, all of whose entries must pass `acceptsEntry`. */
export function recordOf(acceptsEntry: (value: unknown, key: string) => boolean, remedy: string): Rule {
  return {
    accepts: (record) =>
      isRecord(record) && Object.entries(record).every(([key, value]) => acceptsEntry(value, key)),
    remedy,
  };
}

export function listOf(itemRule: Rule, remedy: string): Rule {
  return { accepts: (list) => Array.isArray(list) && list.every(itemRule.accepts), remedy };
}

export function rulesOf(rules: Record<string, Rule>): Rules {
  return new Map(Object.entries(rules));
}

/**
 * Returns the record without the fields that break their rule, and reports each of those fields. A field with no rule is
 * kept. `null` and `undefined` are dropped without a report, because JSON from an API often has them for missing values.
 * The record itself is never changed.
 */
export function keepValid<T extends object>(
  record: T,
  rules: Rules,
  path: string,
  report: (message: string) => void,
): T {
  let valid = record as Record<string, unknown>;
  for (const field of Object.keys(record)) {
    const value = valid[field];
    let replacement: unknown;
    if (value != null) {
      const rule = rules.get(field);
      if (!rule || rule.accepts(value)) continue;
      report(errorMessage(`${path}.${field}`, value, rule.remedy));
      replacement = rule.fallback?.(value);
    }
    valid = { ...valid };
    if (replacement === undefined) delete valid[field];
    else valid[field] = replacement;
  }
  return valid as T;
}

/**
 * Throws an error. Commands pass this as their `report` function, so that bad input throws before anything has changed.
 */
export function throwError(message: string): never {
  throw new Error(message);
}
