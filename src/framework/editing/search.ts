import { Texts } from '../i18n/texts';
import { Layout } from '../resolve/resolve-layout';
import { Widget } from '../resolve/resolve-widget';
import { withAncestors } from '../resolve/tree';
import { ActiveView } from '../state/active-view';
import { DashboardStore } from '../state/dashboard-store';
import { Opener } from './overlays';
import { Choice, openPicker } from './picker';

/** Opens the search, in which the user finds a widget of any layout by its translated name and goes to it. */
export async function openSearch(opener: Opener): Promise<void> {
  const texts = opener.injector.get(Texts);
  const store = opener.injector.get(DashboardStore);
  const active = opener.injector.get(ActiveView);
  const choices: Choice[] = [];
  for (const tab of active.tabs()) {
    for (const widget of searchableWidgets(active.session()?.layout(tab.segment))) {
      choices.push({
        text: texts.name(widget),
        icon: widget.icon,
        group: texts.name(tab),
        run: () => store.reveal(widget.id, tab.segment),
      });
    }
  }
  const data = { choices, emptyText: texts.label('emptyLayout'), searchesGroups: false };
  const choice = await openPicker(opener, texts.label('search'), data, { applies: active.ready });
  choice?.run();
}

/** The widgets that are not hidden. Widgets in collapsed groups count, since a group expands to reveal its child. */
function searchableWidgets(layout: Layout | undefined): Widget[] {
  if (!layout) return [];
  return [...layout.byKey.values()].filter(({ key }) => withAncestors(layout, key).every(({ draw }) => draw));
}
