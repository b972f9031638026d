import { errorMessage } from '../values/error-message';
import { isRecord } from '../values/json';
import { MAX_WIDGETS } from '../values/limits';
import { FLAG, keepValid, listOf, rulesOf, SEGMENT, TEXT } from '../values/rules';
import { ALLOW } from './allow';
import { CheckContext, collectWidget } from './check-widget';
import { LayoutConfig } from './view-config';
import { WHEN } from './when';
import { CheckedWidget, WidgetTypes } from './widget-config';
import { widgetRules } from './widget-fields';

export interface DeclaredLayout extends Omit<LayoutConfig, 'layout'> {
  /** By key, in declared order. */
  readonly widgets: ReadonlyMap<string, CheckedWidget>;
  /** Only a published layout has these two. */
  readonly title?: string;
  readonly hidden?: boolean;
}

/** The valid part of a view, by segment, in declared order. */
export type DeclaredView = ReadonlyMap<string, DeclaredLayout>;

export const LAYOUT_RULES = rulesOf({
  name: TEXT,
  icon: TEXT,
  formerSegments: listOf(SEGMENT, 'use a list of segments'),
  allow: ALLOW,
  when: WHEN,
  keepAlive: FLAG,
});

/** Takes what is valid from a view that may have come from anywhere, and reports the rest. */
export function checkView(
  view: unknown,
  columns: number,
  types: WidgetTypes,
  report: (message: string) => void,
): DeclaredView {
  const layouts = new Map<string, DeclaredLayout>();
  if (!Array.isArray(view)) {
    report(errorMessage('view', view, "give a list of layouts as the route's data.view or as [view]"));
    return layouts;
  }
  const rules = widgetRules(columns);
  for (const [index, input] of (view as unknown[]).entries()) {
    const place = `view[${index}]`;
    if (!isRecord(input)) {
      report(errorMessage(place, input, 'use an object with a name, a segment and a layout'));
      continue;
    }
    const config = keepValid(input, LAYOUT_RULES, place, report);
    const {
      segment = '',
      name = segment,
      icon,
      formerSegments,
      allow,
      when,
      keepAlive,
      layout,
    } = config as Partial<LayoutConfig>;
    if (!SEGMENT.accepts(segment)) {
      report(errorMessage(`${place}.segment`, input['segment'], SEGMENT.remedy));
    } else if (layouts.has(segment)) {
      report(errorMessage(`${place}.segment`, segment, 'an earlier layout has the same; give each its own'));
    } else {
      const widgets = checkWidgets(layout, `${place}.layout`, { rules, types, report });
      layouts.set(segment, { segment, name, icon, formerSegments, allow, when, keepAlive, widgets });
    }
  }
  return layouts;
}

function checkWidgets(list: unknown, place: string, checks: CheckContext): Map<string, CheckedWidget> {
  const widgets = new Map<string, CheckedWidget>();
  if (!Array.isArray(list) || list.length > MAX_WIDGETS) {
    checks.report(errorMessage(place, list, `use a list of at most ${MAX_WIDGETS} widgets`));
    return widgets;
  }
  for (let index = 0; index < list.length; index++)
    collectWidget(list[index], `${place}[${index}]`, checks, widgets);
  return widgets;
}
