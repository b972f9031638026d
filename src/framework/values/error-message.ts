/**
 * Formats a message about bad input. Every such message names the place, the value and the remedy.
 *
 * @example
 * errorMessage('view[0].layout[3].width', 0, 'use a whole number from 1 to 12')
 */
export function errorMessage(path: string, value: unknown, remedy: string): string {
  return `ngx-ftui: ${path} is ${describe(value)}; ${remedy}.`;
}

function describe(value: unknown): string {
  if (value === undefined) return 'missing';
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'bigint') return 'a BigInt';
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value !== 'object' || value === null) return String(value);
  const className: unknown = Object.getPrototypeOf(value)?.constructor?.name;
  return className && className !== 'Object' ? `an instance of ${String(className)}` : 'an object';
}
