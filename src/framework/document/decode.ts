/** A file's text, in whichever form of Unicode its first bytes show. Nothing if it is not valid in that form. */
export function decodeUnicode(bytes: Uint8Array): string | undefined {
  // JSON starts with an ASCII character, so without a byte order mark a zero byte shows the order.
  const [first, second] = bytes;
  const bigEndian = (first === 0xfe && second === 0xff) || first === 0;
  const littleEndian = (first === 0xff && second === 0xfe) || second === 0;
  try {
    return new TextDecoder(bigEndian ? 'utf-16be' : littleEndian ? 'utf-16le' : 'utf-8', {
      fatal: true,
    }).decode(bytes);
  } catch {
    return undefined;
  }
}
