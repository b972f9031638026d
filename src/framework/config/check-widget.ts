import { errorMessage } from '../values/error-message';
import { isRecord } from '../values/json';
import { MAX_NESTING, MAX_WIDGETS } from '../values/limits';
import { COMPONENT, FUNCTION, ID, keepValid, Rules } from '../values/rules';
import { CheckedWidget, TEMPLATE_TYPE, WidgetTypes } from './widget-config';

/** A widget must have exactly one of these fields. */
const CONTENT_FIELDS = ['component', 'loadComponent', 'type', 'children'] as const;

/** What widgets are checked against, and where their errors go. */
export interface CheckContext {
  readonly rules: Rules;
  readonly types: WidgetTypes;
  readonly report: (message: string) => void;
}

/**
 * Checks a widget and its descendants, and adds the usable widgets to `collected` by key. An id must be unique in the whole
 * layout, and not only in its group.
 *
 * @param ancestors The groups around the widget, innermost first.
 */
export function collectWidget(
  input: unknown,
  path: string,
  context: CheckContext,
  collected: Map<string, CheckedWidget>,
  ancestors: readonly CheckedWidget[] = [],
): void {
  let widget = checkWidget(input, path, context);
  if (!widget) return;
  const { id, children, when } = widget;
  if (collected.has(String(id))) {
    context.report(errorMessage(`${path}.id`, id, 'an earlier widget has the same; give each its own'));
    return;
  }
  const group = ancestors.at(0);
  if (group) widget = { ...widget, parent: group.id };
  if (when || group?.whenAll) widget = { ...widget, whenAll: (group?.whenAll ?? []).concat(when ?? []) };
  collected.set(String(id), children ? { ...widget, children: [] } : widget);
  if (!children?.length) return;

  const childrenPath = `${path}.children`;
  if (ancestors.length >= MAX_NESTING) {
    context.report(errorMessage(childrenPath, children, `nest at most ${MAX_NESTING} groups`));
  } else if (collected.size + children.length > MAX_WIDGETS) {
    context.report(errorMessage(childrenPath, children, `a layout holds at most ${MAX_WIDGETS} widgets`));
  } else {
    const childAncestors = [widget, ...ancestors];
    children.forEach((child, index) =>
      collectWidget(child, `${childrenPath}[${index}]`, context, collected, childAncestors),
    );
  }
}

/** Returns the widget without its invalid fields, or `undefined` if it has no usable id or content. Reports each error. */
function checkWidget(
  input: unknown,
  path: string,
  { rules, types, report }: CheckContext,
): CheckedWidget | undefined {
  if (!isRecord(input)) {
    report(errorMessage(path, input, 'use an object with an id and a component'));
    return undefined;
  }
  // If the dashboard has a widget template, that template shows each widget that has no content of its own.
  const usesTemplate = types.has(TEMPLATE_TYPE) && CONTENT_FIELDS.every((field) => input[field] == null);
  const config = usesTemplate ? { ...input, type: TEMPLATE_TYPE } : input;
  const fatalError = findFatalError(config, path, types);
  if (fatalError) {
    report(fatalError);
    return undefined;
  }
  let widget = keepValid(config as unknown as CheckedWidget, rules, path, report);
  for (const [min, max] of [
    ['minWidth', 'maxWidth'],
    ['minHeight', 'maxHeight'],
  ] as const) {
    if ((widget[min] ?? 1) > (widget[max] ?? Infinity)) {
      report(errorMessage(`${path}.${max}`, widget[max], `use at least its ${min}, ${widget[min]}`));
      widget = { ...widget, [max]: undefined };
    }
  }
  return widget;
}

/** Returns the error message if a widget's id or content is unusable, and otherwise `undefined`. */
function findFatalError(
  widget: Record<string, unknown>,
  path: string,
  types: WidgetTypes,
): string | undefined {
  if (!ID.accepts(widget['id'])) return errorMessage(`${path}.id`, widget['id'], ID.remedy);
  const [field, extraField] = CONTENT_FIELDS.filter((name) => widget[name] != null);
  if (!field) {
    const remedy = 'give the widget a component, a loadComponent, a type or children';
    return errorMessage(`${path}.component`, undefined, remedy);
  }
  if (extraField) {
    return errorMessage(
      `${path}.${extraField}`,
      widget[extraField],
      `remove it, or else the widget's ${field}`,
    );
  }

  const content = widget[field];
  if (field === 'children') {
    return Array.isArray(content)
      ? undefined
      : errorMessage(`${path}.children`, content, 'use a list of widgets');
  }
  if (field === 'type') {
    if (types.has(content as string)) return undefined;
    const alternatives = types.size ? `, or use one of ${[...types.keys()].join(', ')}` : '';
    const remedy = `register it with provideFtui(withWidgets({ … }))${alternatives}`;
    return errorMessage(`${path}.type`, content, remedy);
  }
  const { accepts, remedy } = field === 'component' ? COMPONENT : FUNCTION;
  return accepts(content) ? undefined : errorMessage(`${path}.${field}`, content, remedy);
}
