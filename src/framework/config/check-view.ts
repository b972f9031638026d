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

/** A layout that has passed the checks. */
export interface DeclaredLayout extends Omit<LayoutConfig, 'layout'> {
  /** The widgets at every depth, by key and in declared order. */
  readonly widgets: ReadonlyMap<string, CheckedWidget>;
  /** The title that a layer gives the layout. An app cannot declare it. */
  readonly title?: string;
  /** Whether a layer hides the layout. An app cannot declare it. */
  readonly hidden?: boolean;
  /** For a copy that a layer adds, the segment of the declared layout whose `when` it shares. */
  readonly from?: string;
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

/** Returns the valid part of a view, which may have come from anywhere, and reports each error in the rest. */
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
    const path = `view[${index}]`;
    if (!isRecord(input)) {
      report(errorMessage(path, input, 'use an object with a name, a segment and a layout'));
      continue;
    }
    const config = keepValid(input, LAYOUT_RULES, path, report);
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
      report(errorMessage(`${path}.segment`, input['segment'], SEGMENT.remedy));
    } else if (layouts.has(segment)) {
      report(errorMessage(`${path}.segment`, segment, 'an earlier layout has the same; give each its own'));
    } else {
      const widgets = checkWidgets(layout, `${path}.layout`, { rules, types, report });
      layouts.set(segment, { segment, name, icon, formerSegments, allow, when, keepAlive, widgets });
    }
  }
  return layouts;
}

function checkWidgets(list: unknown, path: string, context: CheckContext): Map<string, CheckedWidget> {
  const widgets = new Map<string, CheckedWidget>();
  if (!Array.isArray(list) || list.length > MAX_WIDGETS) {
    context.report(errorMessage(path, list, `use a list of at most ${MAX_WIDGETS} widgets`));
    return widgets;
  }
  for (let index = 0; index < list.length; index++) {
    collectWidget(list[index], `${path}[${index}]`, context, widgets);
  }
  return widgets;
}
