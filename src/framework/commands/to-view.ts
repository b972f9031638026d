import { DeclaredLayout } from '../config/check-view';
import { LayoutConfig, ViewConfig } from '../config/view-config';
import { When } from '../config/when';
import { CheckedWidget } from '../config/widget-config';
import { widgetRules } from '../config/widget-fields';
import { withTypeDefaults } from '../resolve/definitions';
import { declareEdits } from '../resolve/layer/add-layer';
import { resolveTabs } from '../resolve/resolve-tabs';
import { Setup } from '../resolve/setup';
import { ROOT } from '../resolve/tree';
import { copyOf, defined, findNonJson, ownValue, sameData } from '../values/json';
import { declarePlaces } from './declare-places';
import { Snapshot } from './snapshot';

type Report = (message: string) => void;

/** What all widgets of one layout share while they are converted. */
interface LayoutContext {
  readonly setup: Setup;
  readonly report: Report;
  /** The layout's own condition. */
  readonly when: When | undefined;
  /** The layout's widgets by the key of their grid. */
  readonly widgetsByGrid: ReadonlyMap<string, readonly CheckedWidget[]>;
}

/**
 * Returns a view in JSON that declares the visible layouts as the edits leave them. This is the function behind
 * `DashboardStore.toView`. A value that a widget gets from its type or from the dashboard's defaults is left out. So is
 * each value that JSON cannot hold, and `report` gets a message about it.
 */
export function toView(snapshot: Snapshot, report: Report): ViewConfig {
  const { setup, edits } = snapshot;
  const { view } = declareEdits(setup, edits);
  // If a user has hidden every tab that they can see, the first still shows.
  const firstShown = resolveTabs(setup, edits).find(({ hidden }) => !hidden)?.segment;
  return [...view.values()]
    .filter(({ segment, hidden }) => !hidden || segment === firstShown)
    .map((layout) => ({ ...layout, widgets: declarePlaces(snapshot, layout) }))
    .map((layout, index) => layoutToJson(setup, layout, `toView()[${index}]`, report));
}

function layoutToJson(setup: Setup, layout: DeclaredLayout, path: string, report: Report): LayoutConfig {
  const { segment, name, title, icon, formerSegments, allow, when, keepAlive, widgets } = layout;
  const widgetsByGrid = new Map<string, CheckedWidget[]>();
  for (const widget of widgets.values()) {
    const gridKey = String(widget.parent ?? ROOT);
    const grid = widgetsByGrid.get(gridKey) ?? [];
    grid.push(widget);
    widgetsByGrid.set(gridKey, grid);
  }
  const fields = { name: title ?? name, segment, icon, formerSegments, allow, when, keepAlive };
  return {
    ...keepJsonFields(fields, path, report),
    layout: gridToJson({ setup, report, when, widgetsByGrid }, undefined, `${path}.layout`),
  } as unknown as LayoutConfig;
}

/** Converts the children of a group, or without a group the widgets at the top level. */
function gridToJson(context: LayoutContext, group: CheckedWidget | undefined, path: string): object[] {
  const widgets = context.widgetsByGrid.get(String(group?.id ?? ROOT)) ?? [];
  const outerConditions = [context.when, ...(group?.whenAll ?? [])];
  return widgets.map((widget, index) => ({
    ...widgetToJson(context, widget, outerConditions, `${path}[${index}]`),
    ...(widget.children && { children: gridToJson(context, widget, `${path}[${index}].children`) }),
  }));
}

/** Converts one widget without its children. The layout and groups around it already declare `outerConditions`. */
function widgetToJson(
  { setup, report }: LayoutContext,
  config: CheckedWidget,
  outerConditions: readonly (When | undefined)[],
  path: string,
): object {
  const widget = withTypeDefaults(setup, config);
  const { id, children } = widget;
  const type = children ? undefined : typeNameOf(setup, widget, path, report);
  const defaults = {
    draw: true,
    locked: false,
    collapsed: false,
    ...withTypeDefaults(setup, children ? { id, children } : { id, type }),
  };

  const isInherited = (condition: When): boolean =>
    outerConditions.includes(condition) || !!defaults.whenAll?.includes(condition);
  const [when, secondCondition] = new Set(widget.whenAll?.filter((condition) => !isInherited(condition)));
  if (secondCondition) {
    report(`ngx-ftui: ${path} has several conditions, of which \`when\` holds the first; join them in one.`);
  }

  const values: Record<string, unknown> = {
    ...widget,
    name: widget.sharedTitle ?? widget.name,
    when,
    parent: undefined,
    title: undefined,
    ...(widget.width && widget.height && { size: undefined }),
  };
  const fields: Record<string, unknown> = { id, type };
  for (const key of widgetRules(setup.columns).keys()) {
    const value = values[key];
    if (!overridesDefault(defaults, key, value)) continue;
    const mergesByKey = key === 'params' || key === 'inputs';
    fields[key] = mergesByKey ? overridesOf(value as object, defaults[key], `${path}.${key}`, report) : value;
  }
  if (defaults.color && !widget.color) {
    report(`ngx-ftui: ${path} has no colour, which a view cannot say where its type has one.`);
  }
  return keepJsonFields(fields, path, report);
}

/** Returns the registered type of a widget. If its component is not registered, this makes up a name and reports that. */
function typeNameOf({ types }: Setup, widget: CheckedWidget, path: string, report: Report): string {
  const content = widget.component ?? widget.loadComponent;
  const registeredName =
    widget.type ?? [...types].find(([, type]) => (type.component ?? type.loadComponent) === content)?.[0];
  if (registeredName !== undefined) return registeredName;
  const name = `widget-${widget.id}`;
  report(
    `ngx-ftui: ${path} has a component, which JSON cannot hold; register it with withWidgets as "${name}".`,
  );
  return name;
}

/** Returns the entries of `params` or `inputs` that differ from the defaults, or `undefined` if JSON holds none of them. */
function overridesOf(
  record: object,
  defaults: object | undefined,
  path: string,
  report: Report,
): object | undefined {
  const entries = Object.entries(record).filter(([key, value]) =>
    overridesDefault(defaults ?? {}, key, value),
  );
  const overrides = keepJsonFields(Object.fromEntries(entries), path, report);
  return Object.keys(overrides).length ? overrides : undefined;
}

function overridesDefault(defaults: object, key: string, value: unknown): boolean {
  return value !== undefined && !sameData(value, ownValue(defaults as Record<string, unknown>, key));
}

/** Returns a copy of a record without its `undefined` fields and the fields that JSON cannot hold. It reports the latter. */
function keepJsonFields(record: object, path: string, report: Report): object {
  const entries: [string, unknown][] = [];
  for (const [key, value] of Object.entries(defined(record))) {
    const error = findNonJson(value, `${path}.${key}`);
    // The remedy after the semicolon is about saving, so it is replaced.
    if (error) report(`${error.split(';')[0]}, which JSON cannot hold; ${key} is left out.`);
    else entries.push([key, value]);
  }
  return copyOf(Object.fromEntries(entries));
}
