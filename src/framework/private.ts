// What the other entry points share with this one. Names that start with ɵ are no part of the public API.
export { CARD_LABELS as ɵCARD_LABELS } from './config/data-labels';
export { optionsOf as ɵoptionsOf } from './config/variables';
export { isColor as ɵisColor } from './config/widget-fields';
export { injectOwnVariables as ɵinjectOwnVariables } from './data/variables';
export { download as ɵdownload } from './dom/download';
export { consume as ɵconsume, isModified as ɵisModified } from './dom/listeners';
export { fold as ɵfold } from './i18n/fold';
export { Icon as ɵIcon } from './i18n/icon';
export { addLabels as ɵaddLabels, Texts as ɵTexts } from './i18n/texts';
export { addDays as ɵaddDays, isDay as ɵisDay, today as ɵtoday } from './values/days';
export { isRecord as ɵisRecord } from './values/json';
export { cardSettings as ɵcardSettings } from './widget/card-settings';
export { injectWidgetAnswer as ɵinjectAnswer, showStatus as ɵshowStatus } from './widget/inject-data';
export { knownInputs as ɵknownInputs } from './widget/known-inputs';
export { loadsEarly as ɵloadsEarly } from './widget/widget-code';
export { FrameHost as ɵFrameHost } from './widget/widget-frame';
export { WidgetLink as ɵWidgetLink } from './widget/widget-link';
