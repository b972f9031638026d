export type Scope = string | number | null | undefined;

/** Returns the key that a document has in a storage: `scope:key`, or the key alone if there is no scope. */
export function storageKey(key: string, scope: Scope): string {
  if (scope == null || scope === '') return escapePart(key);
  return `${escapePart(String(scope))}:${escapePart(key)}`;
}

/**
 * Escapes `%`, `:` and `~`, so that no two pairs of scope and key give the same storage key. It also escapes a part that
 * is `.` or `..`, which a URL would resolve.
 */
function escapePart(part: string): string {
  return part.replace(/[%:~]|^\.(?=\.?$)/g, (character) => `%${character.charCodeAt(0).toString(16)}`);
}

/** Returns the key for the backup of a text that could not be read in full. The same text always gets the same key. */
export function backupKey(key: string, text: string): string {
  let hash = 0;
  for (let index = 0; index < text.length; index++) {
    hash = (Math.imul(hash, 31) + text.charCodeAt(index)) >>> 0;
  }
  return `${key}~kept-${text.length}-${hash.toString(36)}`;
}
