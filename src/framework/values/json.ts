import { errorMessage } from './error-message';
import { MAX_DEPTH } from './limits';

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Whether it is an array or an object literal: data that we look into, not an instance or a function. */
function isPlain(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return Array.isArray(value) || prototype === Object.prototype || prototype === null;
}

/** The message for the first part of a value that would not come back from JSON as it is. */
export function findNonJson(
  value: unknown,
  path: string,
  parents: readonly unknown[] = [],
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
  if (parents.includes(value)) return errorMessage(path, value, 'it contains itself, so it cannot be saved');
  if (parents.length >= MAX_DEPTH) return errorMessage(path, value, `nest at most ${MAX_DEPTH} levels`);
  const lineage = [...parents, value];
  const isList = Array.isArray(value);
  for (const [key, part] of isList ? value.entries() : Object.entries(value)) {
    if (part === undefined && !isList) continue;
    const found = findNonJson(part, isList ? `${path}[${key}]` : `${path}.${key}`, lineage);
    if (found) return found;
  }
  return undefined;
}

/** A deep copy of plain data. Functions and instances are shared. */
export function copyOf<T>(value: T, copies = new Map<unknown, unknown>()): T {
  if (!isPlain(value)) return value;
  if (copies.has(value)) return copies.get(value) as T;
  // Spreading makes every key an own property first, so that assigning `__proto__` below does no harm.
  const copy = (Array.isArray(value) ? [...value] : { ...value }) as Record<string, unknown>;
  copies.set(value, copy);
  for (const key of Object.keys(copy)) copy[key] = copyOf(copy[key], copies);
  return copy as T;
}

/** Deep equality of plain data, in which a key set to `undefined` counts as absent. */
export function sameData(a: unknown, b: unknown, parents: readonly unknown[] = []): boolean {
  if (Object.is(a, b) || a === b) return true;
  if (!isPlain(a) || !isPlain(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  if (parents.includes(a)) return true;
  const lineage = [...parents, a];
  return (
    Object.keys(a).every((key) => sameData(a[key], ownValue(b, key), lineage)) &&
    Object.keys(b).every((key) => b[key] === undefined || Object.hasOwn(a, key))
  );
}

export function ownValue(record: Readonly<Record<string, unknown>>, key: string): unknown {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}

/** The object without its `undefined` fields, so that spreading it overrides nothing by accident. */
export function defined<T extends object>(record: T): T {
  return Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined)) as T;
}
