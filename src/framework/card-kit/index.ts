// What cards and charts share. This entry point is no part of the public API.
export { Formats } from './formats';
export { PALETTE } from './palette';
export { safeColor, safeIcon, safeImage, safeLink, safeNumber } from './safe-values';
export { sourceFields } from './source-fields';
export { timeOf } from './time-of';
