import { isRecord } from './json';
import { mistake } from './mistake';
import { COMPONENT, FUNCTION, ID, keepValid, Rules } from './rules';
import { WidgetConfig, WidgetTypes } from './widget-config';

const CONTENT = ['component', 'loadComponent', 'type'] as const;

/** The widget without its bad fields, or nothing if it has no usable id or content. Reports each mistake. */
export function checkWidget(
  input: unknown,
  place: string,
  rules: Rules,
  types: WidgetTypes,
  report: (message: string) => void,
): WidgetConfig | undefined {
  const fatal = isRecord(input)
    ? findFatal(input, place, types)
    : mistake(place, input, 'use an object with an id and a component');
  if (fatal) {
    report(fatal);
    return undefined;
  }
  let widget = keepValid(input as WidgetConfig, rules, place, report);
  for (const [min, max] of [
    ['minWidth', 'maxWidth'],
    ['minHeight', 'maxHeight'],
  ] as const) {
    if ((widget[min] ?? 1) > (widget[max] ?? Infinity)) {
      report(mistake(`${place}.${max}`, widget[max], `use at least its ${min}, ${widget[min]}`));
      widget = { ...widget, [max]: undefined };
    }
  }
  return widget;
}

function findFatal(widget: Record<string, unknown>, place: string, types: WidgetTypes): string | undefined {
  if (!ID[0](widget['id'])) return mistake(`${place}.id`, widget['id'], ID[1]);
  const [content, second] = CONTENT.filter((field) => widget[field] != null);
  if (!content) {
    return mistake(`${place}.component`, undefined, 'give the widget a component, a loadComponent or a type');
  }
  if (second)
    return mistake(`${place}.${second}`, widget[second], `remove it, or else the widget's ${content}`);
  const value = widget[content];
  if (content !== 'type') {
    const [accepts, remedy] = content === 'component' ? COMPONENT : FUNCTION;
    return accepts(value) ? undefined : mistake(`${place}.${content}`, value, remedy);
  }
  if (types.has(value as string)) return undefined;
  const known = types.size ? `, or use one of ${[...types.keys()].join(', ')}` : '';
  return mistake(`${place}.type`, value, `register it with provideFtui(withWidgets({ … }))${known}`);
}
