/** One record of a card's data. */
export type Row = Readonly<Record<string, unknown>>;

/** Whether a value is `null`, `undefined`, `NaN` or blank text. */
export function isMissing(value: unknown): boolean {
  return value == null || Number.isNaN(value) || (typeof value === 'string' && !value.trim());
}

/** Turns any value into text, as close as possible to how the data has it. A missing value gives an empty string. */
export function asText(value: unknown): string {
  if (value == null || Number.isNaN(value)) return '';
  if (typeof value !== 'object') return String(value);
  if (value instanceof Date) return value.toJSON() ?? '';
  if (Array.isArray(value) && value.every((part) => typeof part !== 'object')) return value.join(', ');
  try {
    return JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? `${part}` : part));
  } catch {
    // The object contains itself.
    return `{${Object.keys(value).join(', ')}}`;
  }
}
