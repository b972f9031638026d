import { addWidget } from '../commands/add-widget';
import { collectWidget } from '../config/check-widget';
import { CheckedWidget } from '../config/widget-config';
import { widgetRules } from '../config/widget-fields';
import { guestKey } from '../resolve/setup';
import { refuse } from '../values/rules';
import { ViewSession } from './session/view-session';

/** Adds a widget from code with all its children, as one step.  */
export function addTo(session: ViewSession, segment: string, input: unknown): void {
  const { columns, types } = session.declared();
  const configs = new Map<string, CheckedWidget>();
  collectWidget(input, 'widget', { rules: widgetRules(columns), types, report: refuse }, configs);
  const guests = new Map(session.guests());
  configs.forEach((config, key) => guests.set(guestKey(segment, key), config));
  const changes = addWidget(
    session.snapshot(),
    segment,
    [...configs.values()],
    new Map([...session.base().guests, ...guests]),
  );
  session.guests.set(guests);
  session.apply(changes);
}
