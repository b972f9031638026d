import { errorMessage } from './error-message';
import { MAX_DEPTH } from './limits';

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/**
 * Whether a value is an array or an object literal. The functions in this file look inside such values, but never
 * inside a class instance or a function.
 */
function isPlain(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return Array.isArray(value) || prototype === Object.prototype || prototype === null;
}

/**
 * Returns an error message for the first part of a value that would not survive a round trip through JSON, or `undefined`
 * if every part would. An object's `undefined` fields are accepted, because they count as absent.
 */
export function findNonJson(
  value: unknown,
  path: string,
  ancestors: readonly unknown[] = [],
): string | undefined {
  if (value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)) {
    return undefined;
  }
  if (!isPlain(value)) {
    return errorMessage(
      path,
      value,
      'only text, finite numbers, booleans, null, arrays and plain objects can be saved',
    );
  }
  if (ancestors.includes(value))
    return errorMessage(path, value, 'it contains itself, so it cannot be saved');
  if (ancestors.length >= MAX_DEPTH) return errorMessage(path, value, `nest at most ${MAX_DEPTH} levels`);
  const childAncestors = [...ancestors, value];
  const isList = Array.isArray(value);
  for (const [key, child] of isList ? value.entries() : Object.entries(value)) {
    if (child === undefined && !isList) continue;
    const error = findNonJson(child, isList ? `${path}[${key}]` : `${path}.${key}`, childAncestors);
    if (error) return error;
  }
  return undefined;
}

/** Returns a deep copy of plain data. Functions and class instances are shared, not copied. */
export function copyOf<T>(value: T, copies = new Map<unknown, unknown>()): T {
  if (!isPlain(value)) return value;
  if (copies.has(value)) return copies.get(value) as T;
  // Spreading makes every key an own property first, so that assigning `__proto__` below does no harm.
  const copy = (Array.isArray(value) ? [...value] : { ...value }) as Record<string, unknown>;
  copies.set(value, copy);
  for (const key of Object.keys(copy)) copy[key] = copyOf(copy[key], copies);
  return copy as T;
}

/** Compares plain data deeply. A key that is set to `undefined` counts as absent. */
export function sameData(a: unknown, b: unknown, ancestors: readonly unknown[] = []): boolean {
  // `Object.is` makes `NaN` equal to itself, and `===` makes 0 equal to -0.
  if (Object.is(a, b) || a === b) return true;
  if (!isPlain(a) || !isPlain(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  // In circular data, an outer call is already comparing this value.
  if (ancestors.includes(a)) return true;
  const childAncestors = [...ancestors, a];
  return (
    Object.keys(a).every((key) => sameData(a[key], ownValue(b, key), childAncestors)) &&
    Object.keys(b).every((key) => b[key] === undefined || Object.hasOwn(a, key))
  );
}

/** Reads a key without looking at the prototype, so that a key such as `toString` gives `undefined`. */
export function ownValue(record: Readonly<Record<string, unknown>>, key: string): unknown {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}

/** Returns the object without its `undefined` fields, so that spreading it overrides nothing by accident. */
export function defined<T extends object>(record: T): T {
  return Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined)) as T;
}
