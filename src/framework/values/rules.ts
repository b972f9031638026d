import { errorMessage } from './error-message';
import { isRecord } from './json';

/** What a field must be, what to tell whoever got it wrong, and what then stands in for it, if anything. */
export type Rule = readonly [
  accepts: (value: unknown) => boolean,
  remedy: string,
  instead?: (value: unknown) => unknown,
];
export type Rules = ReadonlyMap<string, Rule>;

export const TEXT: Rule = [(value) => typeof value === 'string', 'use text'];
export const FLAG: Rule = [(value) => typeof value === 'boolean', 'use true or false'];
export const OBJECT: Rule = [isRecord, 'use an object'];
export const COMPONENT: Rule = [(value) => typeof value === 'function', 'use a component class'];
export const FUNCTION: Rule = [(value) => typeof value === 'function', 'use a function'];
export const ID: Rule = [
  (value) => Number.isFinite(value) || (typeof value === 'string' && value !== ''),
  'use a number or text that is unique in its layout',
];
export const SEGMENT: Rule = [
  (value) => typeof value === 'string' && !/^\.{0,2}$|\//.test(value),
  'use one part of a URL, such as "overview"',
];

export function wholeNumber(min: number, max: number, accepted = max): Rule {
  return [
    (value) => Number.isInteger(value) && (value as number) >= min && (value as number) <= accepted,
    `use a whole number from ${min} to ${max}`,
  ];
}

export function oneOf(values: readonly string[]): Rule {
  return [(value) => values.includes(value as string), `use one of ${values.join(', ')}`];
}

/** For an object whose values all pass. */
export function recordOf(accepts: (value: unknown, key: string) => boolean, remedy: string): Rule {
  return [
    (record) => isRecord(record) && Object.entries(record).every(([key, value]) => accepts(value, key)),
    remedy,
  ];
}

export function listOf([accepts]: Rule, remedy: string): Rule {
  return [(list) => Array.isArray(list) && list.every(accepts), remedy];
}

export function rulesOf(rules: Record<string, Rule>): Rules {
  return new Map(Object.entries(rules));
}

/**
 * The object without the fields that break their rule, each of which is reported. `null` and `undefined` count as
 * left out, as JSON from an API often has them.
 */
export function keepValid<T extends object>(
  record: T,
  rules: Rules,
  place: string,
  report: (message: string) => void,
): T {
  let valid = record as Record<string, unknown>;
  for (const field of Object.keys(record)) {
    const value = valid[field];
    const rule = rules.get(field);
    if (value != null) {
      if (!rule || rule[0](value)) continue;
      report(errorMessage(`${place}.${field}`, value, rule[1]));
    }
    valid = { ...valid };
    valid[field] = value == null ? undefined : rule?.[2]?.(value);
    if (valid[field] === undefined) delete valid[field];
  }
  return valid as T;
}

/** A `report` for commands: bad input throws before anything has changed. */
export function throwError(message: string): never {
  throw new Error(message);
}
