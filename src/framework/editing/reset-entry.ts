import { Injector } from '@angular/core';
import { Texts } from '../i18n/texts';
import { findHomes } from '../resolve/relocation/homes';
import { widgetPath } from '../resolve/setup';
import { isShown } from '../resolve/tree';
import { ActiveView } from '../state/active-view';
import { DashboardStore } from '../state/dashboard-store';
import { Interaction } from '../state/interaction';
import { UserActions } from '../widget/user-actions';
import { WidgetRef } from '../widget/widget-ref';
import { entryFactory, MenuEntry } from './menu';

/** The entry of a widget's menu that resets it. Its text says what the widget goes back to. */
export function resetEntry(injector: Injector, widgetRef: WidgetRef): MenuEntry {
  const label = widgetRef.session.setup.layer() ? 'resetToTeam' : 'resetToDefault';
  const confirmAndReset = (): void =>
    injector
      .get(UserActions)
      .afterConfirmation('reset', [widgetRef.state()], () => reset(injector, widgetRef));
  return entryFactory(injector.get(Texts))(label, 'arrow-counterclockwise', confirmAndReset, 'reset-widget');
}

/** Resets a widget, and tells the user. Focus follows the widget within its layout, but not to another. */
function reset(injector: Injector, widgetRef: WidgetRef): void {
  const texts = injector.get(Texts);
  const store = injector.get(DashboardStore);
  const actions = injector.get(UserActions);
  const { session, layout: segment, key, id } = widgetRef;
  const name = texts.name(widgetRef.state());

  const homes = findHomes(session.snapshot().edits);
  const home = homes.get(widgetPath(segment, key));
  const homeTab = session.layouts.tabs().find((tab) => tab.segment === home?.layout);
  const run = (): void => store.resetWidget(id, segment);
  if (!actions.runWithUndoNotice(run, 'widgetResetNotice', { name })) return;

  const layout = session.layout(segment);
  if (homeTab && !layout.byKey.has(key)) {
    const text = texts.label('widgetHomeNotice', { name, layout: texts.name(homeTab) });
    injector.get(Interaction).notify({ kind: 'undo', text });
  } else if (isShown(layout, key) && !injector.get(ActiveView).maximized()) {
    store.reveal(id, segment);
  }
}
