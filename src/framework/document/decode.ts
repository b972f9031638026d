/**
 * Decodes a file as UTF-8 or UTF-16, whichever its first bytes indicate. Returns `undefined` if the file is not valid in
 * that encoding.
 */
export function decodeUnicode(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(detectEncoding(bytes), { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function detectEncoding([first, second]: Uint8Array): string {
  // JSON starts with an ASCII character, so without a byte order mark, a zero byte shows the byte order.
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  return 'utf-8';
}
