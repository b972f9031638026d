import { ToolbarOptions } from 'ngx-ftui';

/** The controls that every view keeps in the More menu. */
export const RARE: ToolbarOptions['more'] = [
  'popOut',
  'print',
  'export',
  'import',
  'reset',
  'versions',
  'kiosk',
];
