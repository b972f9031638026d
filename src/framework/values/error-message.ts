/** The one form of a message about bad input: the place, the value and the remedy. */
export function errorMessage(place: string, value: unknown, remedy: string): string {
  return `ngx-ftui: ${place} is ${describe(value)}; ${remedy}.`;
}

function describe(value: unknown): string {
  if (value === undefined) return 'missing';
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'bigint') return 'a BigInt';
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value !== 'object' || value === null) return String(value);
  const kind: unknown = Object.getPrototypeOf(value)?.constructor?.name;
  return kind && kind !== 'Object' ? `an instance of ${String(kind)}` : 'an object';
}
