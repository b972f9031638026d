import { isRecord } from '../values/json';
import { MAX_NESTING } from '../values/limits';
import { WIDGET_ACTIONS } from './allow';
import { optionRules } from './check-options';
import { LAYOUT_RULES } from './check-view';
import { FTUI_THEMES } from './theme';
import { ToolbarOptions } from './view-config';
import { WidgetTypes } from './widget-config';
import { widgetRules } from './widget-fields';

const widgetFields = (): string[] => [
  'id',
  'component',
  'loadComponent',
  'type',
  'children',
  ...widgetRules(1).keys(),
];
const TOOLBAR = {
  title: 0,
  tabs: 0,
  layouts: 0,
  search: 0,
  actions: 0,
  undo: 0,
  reset: 0,
  add: 0,
  edit: 0,
  popOut: 0,
  variables: 0,
  export: 0,
  import: 0,
  print: 0,
  refresh: 0,
  autoRefresh: 0,
  status: 0,
  more: 0,
} satisfies Record<keyof ToolbarOptions, 0>;
const MAX_WARNINGS = 20;

/** A warning for each unknown field that is close to a known one. Others may be the app's own, and are left alone. */
export function findMisspellings(view: unknown, options: unknown, types: WidgetTypes): string[] {
  const warnings: string[] = [];
  const fields = widgetFields();
  const look = (record: unknown, place: string, known: readonly string[]): Record<string, unknown> => {
    if (!isRecord(record)) return {};
    if (known.includes('allow'))
      look(record['allow'], `${place}.allow`, [
        ...WIDGET_ACTIONS,
        'renameLayout',
        'hideLayout',
        'moveLayout',
        'addWidgets',
      ]);
    for (const field of Object.keys(record)) {
      const likely =
        warnings.length < MAX_WARNINGS &&
        !known.includes(field) &&
        known.find((name) => isClose(field, name));
      if (likely)
        warnings.push(`ngx-ftui: ${place}.${field} is no field, and is ignored; did you mean ${likely}?`);
    }
    return record;
  };
  const each = (list: unknown, place: string, visit: (entry: unknown, place: string) => void): void =>
    void (Array.isArray(list) && list.forEach((entry, index) => visit(entry, `${place}[${index}]`)));
  const widgets = (list: unknown, place: string, depth = 0): void =>
    each(depth > MAX_NESTING ? [] : list, place, (widget, at) =>
      widgets(look(widget, at, fields)['children'], `${at}.children`, depth + 1),
    );

  each(view, 'view', (layout, at) =>
    widgets(look(layout, at, ['segment', 'layout', ...LAYOUT_RULES.keys()])['layout'], `${at}.layout`),
  );
  const { toolbar, theme, widgetDefaults } = look(options, 'dashboardOptions', [...optionRules().keys()]);
  look(widgetDefaults, 'dashboardOptions.widgetDefaults', fields);
  look(toolbar, 'dashboardOptions.toolbar', Object.keys(TOOLBAR));
  look(
    theme,
    'dashboardOptions.theme',
    Object.keys(
      Object.assign({ tabColor: 0, tabActiveColor: 0, headerColor: 0 }, ...Object.values(FTUI_THEMES)),
    ),
  );
  types.forEach((type, key) =>
    look(type, `withWidgets().${key}`, [
      ...fields,
      'description',
      'category',
      'presets',
      'catalog',
      'maxInstances',
    ]),
  );
  return warnings;
}

/** Whether they differ in case and separators, or by one letter that is added, missing, wrong or swapped. */
function isClose(given: string, known: string): boolean {
  const [a, b] = [given, known].map((name) => name.toLowerCase().replace(/[-_]/g, ''));
  if (a === b) return true;
  if (b.length < 4) return false;
  // A short name with another first letter is another word, as `kind` is beside `bind`.
  if (b.length === 4 && a.length === 4 && a[0] !== b[0] && a[1] === b[1]) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  const swapped = a[at] === b[at + 1] && a[at + 1] === b[at];
  return [[1, 0], [0, 1], [1, 1], ...(swapped ? [[2, 2]] : [])].some(
    ([i, j]) => a.slice(at + i) === b.slice(at + j),
  );
}
