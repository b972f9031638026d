import { isRecord } from '../values/json';
import { MAX_NESTING } from '../values/limits';
import { WIDGET_ACTIONS } from './allow';
import { optionRules } from './check-options';
import { LAYOUT_RULES } from './check-view';
import { FTUI_THEMES } from './theme';
import { ToolbarOptions } from './view-config';
import { WidgetTypes } from './widget-config';
import { widgetRules } from './widget-fields';

/** Only the keys matter. It is an object so that the compiler can check that no toolbar part is missing. */
const TOOLBAR_PARTS = {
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
const LAYOUT_ACTIONS = ['renameLayout', 'hideLayout', 'moveLayout', 'addWidgets'];
/** The fields that a type has beyond those of a widget. */
const TYPE_FIELDS = ['description', 'category', 'presets', 'catalog', 'maxInstances'];
const MAX_WARNINGS = 20;

/**
 * Returns a warning for each unknown field whose name is close to that of a known field. Other unknown fields may be the
 * app's own, so they get no warning.
 */
export function findMisspellings(view: unknown, options: unknown, types: WidgetTypes): string[] {
  const warnings: string[] = [];
  const widgetFields = ['id', 'component', 'loadComponent', 'type', 'children', ...widgetRules(1).keys()];
  const layoutFields = ['segment', 'layout', ...LAYOUT_RULES.keys()];

  for (const [index, layout] of entriesOf(view)) {
    if (!isRecord(layout)) continue;
    checkFields(warnings, layout, `view[${index}]`, layoutFields);
    checkWidgets(warnings, layout['layout'], `view[${index}].layout`, widgetFields);
  }
  if (isRecord(options)) {
    checkFields(warnings, options, 'dashboardOptions', [...optionRules().keys()]);
    checkFields(warnings, options['widgetDefaults'], 'dashboardOptions.widgetDefaults', widgetFields);
    checkFields(warnings, options['toolbar'], 'dashboardOptions.toolbar', Object.keys(TOOLBAR_PARTS));
    checkFields(warnings, options['theme'], 'dashboardOptions.theme', themeFields());
  }
  for (const [name, type] of types) {
    checkFields(warnings, type, `withWidgets().${name}`, [...widgetFields, ...TYPE_FIELDS]);
  }
  return warnings;
}

/** The ready-made themes use all fields of a theme except the three that are named here. */
function themeFields(): string[] {
  return ['tabColor', 'tabActiveColor', 'headerColor', ...Object.values(FTUI_THEMES).flatMap(Object.keys)];
}

function entriesOf(list: unknown): Iterable<[number, unknown]> {
  return Array.isArray(list) ? list.entries() : [];
}

/** Adds the warnings for a list of widgets and their descendants. */
function checkWidgets(
  warnings: string[],
  widgets: unknown,
  path: string,
  knownFields: readonly string[],
  depth = 0,
): void {
  if (depth > MAX_NESTING) return;
  for (const [index, widget] of entriesOf(widgets)) {
    if (!isRecord(widget)) continue;
    checkFields(warnings, widget, `${path}[${index}]`, knownFields);
    checkWidgets(warnings, widget['children'], `${path}[${index}].children`, knownFields, depth + 1);
  }
}

/** Adds the warnings for the fields of one object, and for those of its `allow`. */
function checkFields(
  warnings: string[],
  record: unknown,
  path: string,
  knownFields: readonly string[],
): void {
  if (!isRecord(record)) return;
  if (knownFields.includes('allow'))
    checkFields(warnings, record['allow'], `${path}.allow`, [...WIDGET_ACTIONS, ...LAYOUT_ACTIONS]);
  for (const field of Object.keys(record)) {
    if (warnings.length >= MAX_WARNINGS || knownFields.includes(field)) continue;
    const suggestion = knownFields.find((knownField) => isClose(field, knownField));
    if (suggestion) {
      warnings.push(`ngx-ftui: ${path}.${field} is no field, and is ignored; did you mean ${suggestion}?`);
    }
  }
}

/** Whether two names differ only in case and separators, or by one letter that is added, missing, wrong or swapped. */
function isClose(field: string, knownField: string): boolean {
  const actual = normalize(field);
  const known = normalize(knownField);
  if (actual === known) return true;
  if (known.length < 4) return false;
  // A short name with another first letter is another word, as `kind` is beside `bind`.
  const areBothShort = known.length === 4 && actual.length === 4;
  if (areBothShort && actual[0] !== known[0] && actual[1] === known[1]) return false;

  // Skips the common prefix. After one typo at that point, the rest of both names must be the same.
  let index = 0;
  while (actual[index] === known[index]) index++;
  const matchesAfter = (actualLetters: number, knownLetters: number): boolean =>
    actual.slice(index + actualLetters) === known.slice(index + knownLetters);
  const isSwapped = actual[index] === known[index + 1] && actual[index + 1] === known[index];
  return matchesAfter(1, 0) || matchesAfter(0, 1) || matchesAfter(1, 1) || (isSwapped && matchesAfter(2, 2));
}

function normalize(name: string): string {
  return name.toLowerCase().replace(/[-_]/g, '');
}
