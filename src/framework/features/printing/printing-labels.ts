export const PRINTING_LABELS = {
  print: 'Print',
  preparingPrint: 'Preparing to print…',
  notReady: 'Still loading when this was printed.',
};
