/** The colours of series and shares. Each has a contrast of 3 to 1 on Bootstrap's light and dark backgrounds. */
export const PALETTE: readonly string[] = [
  '#3b82f6',
  '#d97706',
  '#0d9488',
  '#e11d48',
  '#8b5cf6',
  '#5f9a0c',
  '#0891b2',
  '#db2777',
  '#a16207',
  '#7b8799',
];
