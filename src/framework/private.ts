// What the other entry points share with this one. Names that start with ɵ are no part of the public API.
export { CARD_LABELS as ɵCARD_LABELS } from './config/data-labels';
export { isColor as ɵisColor } from './config/widget-fields';
export { DATA_SOURCES as ɵDATA_SOURCES } from './data/data-requests';
export { download as ɵdownload } from './dom/download';
export { consume as ɵconsume } from './dom/listeners';
export { fold as ɵfold } from './i18n/fold';
export { Icon as ɵIcon } from './i18n/icon';
export { addLabels as ɵaddLabels, Texts as ɵTexts } from './i18n/texts';
export { addDays as ɵaddDays, isDay as ɵisDay, today as ɵtoday } from './values/days';
export { isRecord as ɵisRecord } from './values/json';
export { loadsEarly as ɵloadsEarly } from './widget/widget-code';
