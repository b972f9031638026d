import { Texts } from '../i18n/texts';
import { lineOf } from '../resolve/tree';
import { Layout } from '../resolve/resolve-layout';
import { Widget } from '../resolve/resolve-widget';
import { DashboardState } from '../state/active-view';
import { DashboardStore } from '../state/dashboard-store';
import { Opener } from './overlays';
import { Choice, pick } from './picker';

/** Finds a widget by its translated name in all layouts, and goes to it. */
export function openSearch(opener: Opener): Promise<void> {
  const texts = opener.injector.get(Texts);
  const store = opener.injector.get(DashboardStore);
  const state = opener.injector.get(DashboardState);
  const choices = state.tabs().flatMap((tab) =>
    drawnIn(state.session()?.layout(tab.segment)).map((widget): Choice => ({
      text: texts.name(widget),
      icon: widget.icon,
      group: texts.name(tab),
      run: () => store.reveal(widget.id, tab.segment),
    })),
  );
  const data = { choices, empty: texts.label('emptyLayout'), searchGroups: false };
  return pick(opener, texts.label('search'), data, { applies: state.ready });
}

/** Also those in collapsed groups, which open for the one that is found. */
function drawnIn(layout: Layout | undefined): Widget[] {
  return layout
    ? [...layout.byKey.values()].filter(({ key }) => lineOf(layout, key).every(({ draw }) => draw))
    : [];
}
