import { Field } from './field';
import { keyAt } from './groups';
import { forEachIndex, Work } from './work';

// What a card takes where its params name no field.
const MAX_CATEGORIES = 30;

/** `''`, `null` and an empty list, as Settings leaves them, name nothing. */
export function specified<T>(value: T | '' | null | undefined): T | undefined {
  return value === '' || value === null || (Array.isArray(value) && !value.length) ? undefined : value;
}

/** The fields whose numbers are amounts. */
export function amountsAmong(fields: readonly Field[]): Field[] {
  return fields.filter(({ type, isIdentifier }) => type === 'number' && !isIdentifier);
}

/** The text field that makes the fewest groups, but more than one; else the first that is no amount. */
export function* bestCategory(fields: readonly Field[], count: number): Work<Field | undefined> {
  let best: { field: Field; size: number } | undefined;
  for (const field of fields.filter(({ type }) => type === 'text')) {
    const keys = new Set<string>();
    yield* forEachIndex(count, (row) => keys.size > MAX_CATEGORIES || keys.add(keyAt(field, row)));
    if (keys.size > 1 && keys.size < (best?.size ?? Infinity)) best = { field, size: keys.size };
  }
  return (
    best?.field ?? fields.find(({ type, isIdentifier }) => type !== 'number' || isIdentifier) ?? fields[0]
  );
}
