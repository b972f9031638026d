import { errorMessage } from '../values/error-message';
import { isRecord } from '../values/json';
import { MAX_NESTING, MAX_WIDGETS } from '../values/limits';
import { COMPONENT, FUNCTION, ID, keepValid, Rules } from '../values/rules';
import { CheckedWidget, TEMPLATE_TYPE, WidgetTypes } from './widget-config';

const CONTENT = ['component', 'loadComponent', 'type', 'children'] as const;

export interface CheckContext {
  readonly rules: Rules;
  readonly types: WidgetTypes;
  readonly report: (message: string) => void;
}

/** Adds a widget and all inside it to those found so far, each by its key. Ids are unique at every depth together. */
export function collectWidget(
  input: unknown,
  place: string,
  checks: CheckContext,
  found: Map<string, CheckedWidget>,
  parents: readonly CheckedWidget[] = [],
): void {
  const widget = checkWidget(input, place, checks);
  if (!widget) return;
  const { id, children } = widget;
  if (found.has(String(id)))
    return checks.report(
      errorMessage(`${place}.id`, id, 'an earlier widget has the same; give each its own'),
    );
  let inside = parents.length ? { ...widget, parent: parents[0].id } : widget;
  if (widget.when || parents[0]?.whenAll)
    inside = { ...inside, whenAll: (parents[0]?.whenAll ?? []).concat(widget.when ?? []) };
  found.set(String(id), children ? { ...inside, children: [] } : inside);
  if (!children?.length) return;
  if (parents.length >= MAX_NESTING)
    return checks.report(errorMessage(`${place}.children`, children, `nest at most ${MAX_NESTING} groups`));
  if (found.size + children.length > MAX_WIDGETS)
    return checks.report(
      errorMessage(`${place}.children`, children, `a layout holds at most ${MAX_WIDGETS} widgets`),
    );
  children.forEach((child, index) =>
    collectWidget(child, `${place}.children[${index}]`, checks, found, [inside, ...parents]),
  );
}

/** The widget without its bad fields, or nothing if it has no usable id or content. Reports each mistake. */
function checkWidget(
  input: unknown,
  place: string,
  { rules, types, report }: CheckContext,
): CheckedWidget | undefined {
  if (
    types.has(TEMPLATE_TYPE) &&
    isRecord(input) &&
    CONTENT.every((field) => (input as Record<string, unknown>)[field] == null)
  ) {
    input = { ...input, type: TEMPLATE_TYPE };
  }
  const fatal = isRecord(input)
    ? findFatal(input, place, types)
    : errorMessage(place, input, 'use an object with an id and a component');
  if (fatal) {
    report(fatal);
    return undefined;
  }
  let widget = keepValid(input as CheckedWidget, rules, place, report);
  for (const [min, max] of [
    ['minWidth', 'maxWidth'],
    ['minHeight', 'maxHeight'],
  ] as const) {
    if ((widget[min] ?? 1) > (widget[max] ?? Infinity)) {
      report(errorMessage(`${place}.${max}`, widget[max], `use at least its ${min}, ${widget[min]}`));
      widget = { ...widget, [max]: undefined };
    }
  }
  return widget;
}

function findFatal(widget: Record<string, unknown>, place: string, types: WidgetTypes): string | undefined {
  if (!ID.accepts(widget['id'])) return errorMessage(`${place}.id`, widget['id'], ID.remedy);
  const [content, second] = CONTENT.filter((field) => widget[field] != null);
  if (!content) {
    return errorMessage(
      `${place}.component`,
      undefined,
      'give the widget a component, a loadComponent, a type or children',
    );
  }
  if (second)
    return errorMessage(`${place}.${second}`, widget[second], `remove it, or else the widget's ${content}`);
  const value = widget[content];
  if (content === 'children')
    return Array.isArray(value)
      ? undefined
      : errorMessage(`${place}.children`, value, 'use a list of widgets');
  if (content !== 'type') {
    const { accepts, remedy } = content === 'component' ? COMPONENT : FUNCTION;
    return accepts(value) ? undefined : errorMessage(`${place}.${content}`, value, remedy);
  }
  if (types.has(value as string)) return undefined;
  const known = types.size ? `, or use one of ${[...types.keys()].join(', ')}` : '';
  return errorMessage(`${place}.type`, value, `register it with provideFtui(withWidgets({ … }))${known}`);
}
