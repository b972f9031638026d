// The menus and dialogs, which `EditingLoader` loads on first use.
export { EDITING_LABELS } from './editing-labels';
export { openCatalog } from './catalog';
export { importFile } from './import-dialog';
export { openLayoutMenu, openTabsMenu } from './layout-menus';
export { openMoreMenu } from './more-menu';
export { openPanel } from './panel';
export { openSearch } from './search';
export { openWidgetMenu } from './widget-menu';
