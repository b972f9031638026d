import { addWidget } from '../commands/add-widget';
import { collectWidget } from '../config/check-widget';
import { CheckedWidget } from '../config/widget-config';
import { widgetRules } from '../config/widget-fields';
import { widgetPath } from '../resolve/setup';
import { throwError } from '../values/rules';
import { ViewSession } from './session/view-session';

/** Adds a widget from code with all its children, as one step.  */
export function addTo(session: ViewSession, segment: string, input: unknown): void {
  const { columns, types } = session.declared();
  const configs = new Map<string, CheckedWidget>();
  collectWidget(input, 'widget', { rules: widgetRules(columns), types, report: throwError }, configs);
  const runtimeWidgets = new Map(session.runtimeWidgets());
  configs.forEach((config, key) => runtimeWidgets.set(widgetPath(segment, key), config));
  const changes = addWidget(
    session.snapshot(),
    segment,
    [...configs.values()],
    new Map([...session.base().runtimeWidgets, ...runtimeWidgets]),
  );
  session.runtimeWidgets.set(runtimeWidgets);
  session.apply(changes);
}
