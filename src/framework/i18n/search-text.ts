/**
 * The marks that a search ignores: the accents of Latin, Greek and Cyrillic, and the vowel points of Hebrew and Arabic.
 * In other scripts, combining marks count as letters.
 */
const OPTIONAL_MARKS = /[\u0300-\u036f]|[\u0591-\u05bd\u05bf\u05c1\u05c2]|[\u064b-\u0655\u0670]/g;

/** Normalises text for searching, by making it lower case and removing accents. */
export function searchTextOf(text: string): string {
  const hasNonAscii = /\P{ASCII}/u.test(text);
  const unaccented = hasNonAscii ? text.normalize('NFKD').replace(OPTIONAL_MARKS, '').normalize() : text;
  return unaccented.toLowerCase();
}
