/** `scope:key`, or the key alone. `%`, `:` and `~` are escaped in both, so that no two pairs meet,
 * and so are `.` and `..`, which a URL would resolve. */
export function storageKey(key: string, scope: string | number | null | undefined): string {
  const escape = (part: string): string =>
    part.replace(/[%:~]|^\.(?=\.?$)/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
  return scope == null || scope === '' ? escape(key) : `${escape(String(scope))}:${escape(key)}`;
}

/** Where the copy of a document that we could not fully read is kept. The same text always gets the same key. */
export function backupKey(key: string, text: string): string {
  let hash = 0;
  for (let index = 0; index < text.length; index++)
    hash = (Math.imul(hash, 31) + text.charCodeAt(index)) >>> 0;
  return `${key}~kept-${text.length}-${hash.toString(36)}`;
}
