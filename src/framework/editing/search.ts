import { Texts } from '../i18n/texts';
import { Layout } from '../resolve/resolve-layout';
import { Widget } from '../resolve/resolve-widget';
import { withAncestors } from '../resolve/tree';
import { ActiveView } from '../state/active-view';
import { DashboardStore } from '../state/dashboard-store';
import { Opener } from './overlays';
import { Choice, pick } from './picker';

/** Finds a widget by its translated name in all layouts, and goes to it. */
export async function openSearch(opener: Opener): Promise<void> {
  const texts = opener.injector.get(Texts);
  const store = opener.injector.get(DashboardStore);
  const active = opener.injector.get(ActiveView);
  const choices = active.tabs().flatMap((tab) =>
    drawnIn(active.session()?.layout(tab.segment)).map((widget): Choice => ({
      text: texts.name(widget),
      icon: widget.icon,
      group: texts.name(tab),
      run: () => store.reveal(widget.id, tab.segment),
    })),
  );
  const data = { choices, empty: texts.label('emptyLayout'), searchGroups: false };
  (await pick(opener, texts.label('search'), data, { applies: active.ready }))?.run();
}

/** Also those in collapsed groups, which open for the one that is found. */
function drawnIn(layout: Layout | undefined): Widget[] {
  return layout
    ? [...layout.byKey.values()].filter(({ key }) => withAncestors(layout, key).every(({ draw }) => draw))
    : [];
}
