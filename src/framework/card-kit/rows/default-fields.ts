// How a card picks fields when its params name none.
import { Field, keyAt } from './field';
import { forEachIndex, Work } from './work';

/** Distinct values are counted only up to here. All fields with more are equally poor categories. */
const MAX_CATEGORIES = 30;

/** Returns a param's value, or `undefined` for `''`, `null` and `[]`, which is how the settings form clears a param. */
export function specified<T>(value: T | '' | null | undefined): T | undefined {
  const isCleared = value === '' || value === null || (Array.isArray(value) && !value.length);
  return isCleared ? undefined : value;
}

/** The fields whose numbers are amounts, as opposed to ids, codes or years. */
export function amountsAmong(fields: readonly Field[]): Field[] {
  return fields.filter(isAmount);
}

/** The text field with the fewest distinct values, but more than one. Failing that, the first field that is no amount. */
export function* bestCategory(fields: readonly Field[], rowCount: number): Work<Field | undefined> {
  let best: Field | undefined;
  let fewestValues = Infinity;
  for (const field of fields.filter(({ type }) => type === 'text')) {
    const keys = new Set<string>();
    yield* forEachIndex(rowCount, (row) => {
      if (keys.size <= MAX_CATEGORIES) keys.add(keyAt(field, row));
    });
    if (keys.size > 1 && keys.size < fewestValues) {
      best = field;
      fewestValues = keys.size;
    }
  }
  return best ?? fields.find((field) => !isAmount(field)) ?? fields[0];
}

function isAmount({ type, isIdentifier }: Field): boolean {
  return type === 'number' && !isIdentifier;
}
