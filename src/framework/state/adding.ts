import { addWidget, storableOf } from '../commands/add-widget';
import { collectWidget } from '../config/check-widget';
import { CheckedWidget } from '../config/widget-config';
import { widgetRules } from '../config/widget-fields';
import { guestKey } from '../resolve/resolve-layout';
import { refuse } from '../values/rules';
import { ViewSession } from './view-session';

/** Adds a widget from code with all its children, as one step. Each is checked before the first is added. */
export function addTo(session: ViewSession, segment: string, input: unknown): void {
  const { columns, types } = session.declared();
  const configs = new Map<string, CheckedWidget>();
  collectWidget(input, 'widget', { rules: widgetRules(columns), types, report: refuse }, configs);
  configs.forEach((config) => storableOf(session.snapshot(), segment, config));

  session.inOneStep(() =>
    configs.forEach((config, key) => {
      const before = session.snapshot();
      const guests = new Map(before.setup.guests).set(guestKey(segment, key), config);
      const changes = addWidget({ ...before, setup: { ...before.setup, guests } }, segment, config);
      session.guests.set(guests);
      session.apply(changes);
    }),
  );
}
