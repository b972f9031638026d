// What the other entry points share with this one. Names that start with ɵ are no part of the public API.
export { Formats as ɵFormats } from './card-kit/formats';
export { addLabels as ɵaddLabels, Texts as ɵTexts } from './i18n/texts';
export { CARD_LABELS as ɵCARD_LABELS } from './config/data-labels';
export { addDays as ɵaddDays, isDay as ɵisDay, timeOf as ɵtimeOf, today as ɵtoday } from './values/days';
export { isRecord as ɵisRecord } from './values/json';
export {
  safeColor as ɵsafeColor,
  safeIcon as ɵsafeIcon,
  safeImage as ɵsafeImage,
  safeLink as ɵsafeLink,
  safeNumber as ɵsafeNumber,
} from './card-kit/safe-values';
export { download as ɵdownload } from './dom/download';
export { fold as ɵfold } from './i18n/fold';
export { PALETTE as ɵPALETTE } from './config/theme';
export { sourceFields as ɵsourceFields } from './card-kit/source-fields';
