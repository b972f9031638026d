/** The labels that load with the print tools. */
export const PRINT_TOOLS_LABELS = {
  preparingPrint: 'Preparing to print…',
  notReady: 'Still loading when this was printed.',
};
