import { addWidget } from '../commands/add-widget';
import { collectWidget } from '../config/check-widget';
import { CheckedWidget } from '../config/widget-config';
import { widgetRules } from '../config/widget-fields';
import { widgetPath } from '../resolve/setup';
import { throwError } from '../values/rules';
import { ViewSession } from './session/view-session';

/** Checks a widget that code gives, and adds it with all its children as one step. */
export function addTo(session: ViewSession, segment: string, input: unknown): void {
  const { setup } = session;
  const { columns, types } = setup.declared();
  const configs = new Map<string, CheckedWidget>();
  collectWidget(input, 'widget', { rules: widgetRules(columns), types, report: throwError }, configs);
  const runtimeWidgets = new Map(setup.runtimeWidgets());
  for (const [key, config] of configs) runtimeWidgets.set(widgetPath(segment, key), config);
  const knownWidgets = new Map([...setup.base().runtimeWidgets, ...runtimeWidgets]);
  const changes = addWidget(session.snapshot(), segment, [...configs.values()], knownWidgets);
  // The command throws on bad input, so the widgets are remembered only now.
  setup.runtimeWidgets.set(runtimeWidgets);
  session.apply(changes);
}
