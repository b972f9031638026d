// All that is loaded on first use. Nothing else may import from this folder but by `import()` of this file.
export { openCatalog } from './catalog';
export { importFile } from './import-dialog';
export { openLayoutMenu, openTabsMenu } from './layout-menus';
export { openSearch } from './search';
export { openWidgetMenu } from './widget-menu';
export { EDITING_LABELS } from '../config/editing-labels';
