import { LayoutConfig, ViewConfig } from '../config/view-config';
import { CheckedWidget } from '../config/widget-config';
import { widgetRules } from '../config/widget-fields';
import { Edits } from '../document/edits';
import { withTypeDefaults } from '../resolve/definitions';
import { Breakpoints, flatten, setupForEveryone } from '../resolve/flatten';
import { Setup } from '../resolve/setup';
import { ROOT } from '../resolve/tree';
import { copyOf, defined, findNonJson, ownValue, sameData } from '../values/json';

type Report = (message: string) => void;

/** The layouts that those edits give, as a view in JSON. What a type or the dashboard gives by default is left out. */
export function toView(base: Setup, edits: Edits, breakpoints: Breakpoints, report: Report): ViewConfig {
  const setup = setupForEveryone(base, base.runtimeWidgets);
  const layouts = [...flatten(setup, edits, breakpoints).view.values()].filter(({ hidden }) => !hidden);
  return layouts.map(
    ({ segment, name, title, icon, formerSegments, allow, when, keepAlive, widgets }, index) => {
      const place = `toView()[${index}]`;
      const members = new Map<string, CheckedWidget[]>();
      for (const widget of widgets.values()) {
        const key = String(widget.parent ?? ROOT);
        members
          .set(key, members.get(key) ?? [])
          .get(key)
          ?.push(widget);
      }
      const listOf = (group: CheckedWidget | undefined, at: string): object[] =>
        (members.get(String(group?.id ?? ROOT)) ?? []).map((widget, order) => ({
          ...widgetOf(setup, widget, [when, ...(group?.whenAll ?? [])], `${at}[${order}]`, report),
          ...(widget.children && { children: listOf(widget, `${at}[${order}].children`) }),
        }));
      return {
        ...jsonOf(
          { name: title ?? name, segment, icon, formerSegments, allow, when, keepAlive },
          place,
          report,
        ),
        layout: listOf(undefined, `${place}.layout`),
      } as unknown as LayoutConfig;
    },
  );
}

function widgetOf(
  setup: Setup,
  given: CheckedWidget,
  around: readonly unknown[],
  place: string,
  report: Report,
): object {
  const widget = withTypeDefaults(setup, given);
  const { id, children } = widget;
  const code = widget.component ?? widget.loadComponent;
  const registered =
    widget.type ?? [...setup.types].find(([, type]) => (type.component ?? type.loadComponent) === code)?.[0];
  const type = children ? undefined : (registered ?? `widget-${id}`);
  if (type && !registered)
    report(
      `ngx-ftui: ${place} has a component, which JSON cannot hold; register it with withWidgets as "${type}".`,
    );

  const plain = {
    draw: true,
    locked: false,
    collapsed: false,
    ...withTypeDefaults(setup, children ? { id, children } : { id, type }),
  };
  const [when, second] = new Set(
    widget.whenAll?.filter((one) => !around.includes(one) && !plain.whenAll?.includes(one)),
  );
  if (second)
    report(`ngx-ftui: ${place} has several conditions, of which \`when\` holds the first; join them in one.`);
  const values: Record<string, unknown> = {
    ...widget,
    name: widget.sharedTitle ?? widget.name,
    when,
    parent: undefined,
    title: undefined,
    ...(widget.width && widget.height && { size: undefined }),
  };
  const differs =
    (from: object) =>
    ([key, value]: [string, unknown]): boolean =>
      value !== undefined && !sameData(value, ownValue(from as Record<string, unknown>, key));
  const own = [...widgetRules(setup.columns).keys()]
    .map((key): [string, unknown] => [key, values[key]])
    .filter(differs(plain))
    .flatMap(([key, value]) => {
      if (key !== 'params' && key !== 'inputs') return [[key, value]];
      const part = jsonOf(
        Object.fromEntries(Object.entries(value as object).filter(differs(plain[key] ?? {}))),
        `${place}.${key}`,
        report,
      );
      return Object.keys(part).length ? [[key, part]] : [];
    });
  if (plain.color && !widget.color)
    report(`ngx-ftui: ${place} has no colour, which a view cannot say where its type has one.`);
  return jsonOf({ id, type, ...Object.fromEntries(own) }, place, report);
}

/** A copy without the fields that JSON cannot hold, each of which is reported. */
function jsonOf(record: object, place: string, report: Report): object {
  const fits = ([key, value]: [string, unknown]): boolean => {
    const fault = findNonJson(value, `${place}.${key}`);
    if (fault) report(`${fault.split(';')[0]}, which JSON cannot hold; ${key} is left out.`);
    return !fault;
  };
  return copyOf(Object.fromEntries(Object.entries(defined(record)).filter(fits)));
}
