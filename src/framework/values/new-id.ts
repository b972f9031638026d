/**
 * Makes a readable id that is safe in a URL from a name in any script, or from `fallback` if the name has no letters or
 * digits. A random suffix keeps the id apart from an id that another tab or device makes from the same name.
 */
export function newId(name: unknown, fallback: string): string {
  const words = typeof name === 'string' ? name.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) : null;
  const prefix = [...(words?.join('-') ?? fallback)].slice(0, 32).join('');
  const suffix = Array.from(crypto.getRandomValues(new Uint8Array(6)), (byte) => (byte % 36).toString(36));
  return `${prefix}-${suffix.join('')}`;
}
