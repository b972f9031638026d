/** The accents of Latin, Greek and Cyrillic, and the vowel points of Hebrew and Arabic. Other scripts' marks are letters. */
const OPTIONAL_MARKS = /[\u0300-\u036f]|[\u0591-\u05bd\u05bf\u05c1\u05c2]|[\u064b-\u0655\u0670]/g;

/** Text for searching: without case and accents. */
export function searchTextOf(text: string): string {
  return (
    /\P{ASCII}/u.test(text) ? text.normalize('NFKD').replace(OPTIONAL_MARKS, '').normalize() : text
  ).toLowerCase();
}
