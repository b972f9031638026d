/**
 * A readable id that is safe in a URL, made from a name in any script. The random end keeps it apart from one that
 * another tab or device makes from the same name.
 */
export function newId(name: unknown, fallback: string): string {
  const words = typeof name === 'string' ? name.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) : null;
  const stem = [...(words?.join('-') ?? fallback)].slice(0, 32).join('');
  const end = Array.from(crypto.getRandomValues(new Uint8Array(6)), (byte) => (byte % 36).toString(36));
  return `${stem}-${end.join('')}`;
}
