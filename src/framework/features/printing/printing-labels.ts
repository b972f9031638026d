export const PRINTING_LABELS = {
  print: 'Print',
};
