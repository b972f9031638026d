import { optionsOf, OptionSource } from '../../config/variables';
import { isRecord, ownValue } from '../../values/json';

export type Option = ReturnType<typeof optionsOf>[number];

/**
 * Reads a variable's options from its source's response, with one option for each distinct value. Returns `undefined` if
 * the response is not a list, or if it has rows but no row has a value in `field`.
 */
export function optionsInResponse(
  response: unknown,
  { field = 'value', labelField = 'label' }: Partial<OptionSource>,
): Option[] | undefined {
  if (!Array.isArray(response)) return undefined;
  const options = new Map<string, Option>();
  for (const row of response) {
    const value = `${readField(row, field) ?? ''}`.trim();
    if (!value || options.has(value)) continue;
    options.set(value, { value, label: `${readField(row, labelField) ?? value}` });
  }
  return options.size || !response.length ? [...options.values()] : undefined;
}

/** `path` is a key of the row, or else a dotted path into it. A row that is not an object is its own value. */
function readField(row: unknown, path: string): unknown {
  if (!isRecord(row)) return row;
  return ownValue(row, path) ?? path.split('.').reduce<unknown>(readProperty, row);
}

function readProperty(parent: unknown, name: string): unknown {
  return isRecord(parent) ? ownValue(parent, name) : undefined;
}
