import { mayAddLayout, mayLayout } from '../commands/permissions';
import { Snapshot } from '../commands/snapshot';
import { LayoutState } from '../config/view-config';
import { Texts } from '../i18n/texts';
import { ActiveView } from '../state/active-view';
import { DashboardStore } from '../state/dashboard-store';
import { RemoveActions } from '../widget/remove-actions';
import { askTitle } from './ask-title';
import { entryFactory, MenuEntry, MenuGroups, openMenu } from './menu';
import { Opener } from './overlays';

type MenuGroup = MenuGroups[number];

/** Opens the menu of the tabs that do not fit in the toolbar. */
export function openTabsMenu(opener: Opener, layouts: readonly LayoutState[]): void {
  const texts = opener.injector.get(Texts);
  const store = opener.injector.get(DashboardStore);
  openMenu(opener, texts.label('moreLayouts'), [
    layouts.map((layout) => ({
      text: texts.name(layout),
      icon: layout.icon,
      run: () => store.showLayout(layout.segment),
    })),
  ]);
}

/** Opens the menu that manages the list of layouts, and the active layout if there is one. */
export function openLayoutMenu(opener: Opener): void {
  const texts = opener.injector.get(Texts);
  const store = opener.injector.get(DashboardStore);
  const active = opener.injector.get(ActiveView);
  const snapshot = active.session()?.snapshot();
  if (!snapshot) return;

  const groups = [layoutListEntries(opener, snapshot)];
  const layout = store.layouts().find(({ segment }) => segment === store.activeLayout());
  if (layout) {
    groups.push(
      [...renameAndDuplicateEntries(opener, snapshot, layout), ...reorderEntries(opener, snapshot, layout)],
      [removeEntry(opener, snapshot, layout)],
    );
  }
  const applies = (): boolean =>
    store.editing() && active.session()?.setup.declared().allow === snapshot.setup.allow;
  openMenu(opener, texts.label('layoutMenu'), groups, applies);
}

/** The entries that add a layout and restore a hidden layout. */
function layoutListEntries(opener: Opener, snapshot: Snapshot): MenuGroup {
  const texts = opener.injector.get(Texts);
  const store = opener.injector.get(DashboardStore);
  const entry = entryFactory(texts);
  const addLayout = async (): Promise<void> => {
    const title = await askTitle(opener, texts.label('addLayout'), '', true);
    if (title) store.showLayout(store.addLayout(title));
  };
  const hiddenLayouts = store.hiddenLayouts().map((layout) => ({
    text: texts.name(layout),
    icon: layout.icon,
    run: (): void => {
      store.restoreLayout(layout.segment);
      store.showLayout(layout.segment);
    },
  }));
  return [
    mayAddLayout(snapshot) && entry('addLayout', 'plus-lg', addLayout),
    hiddenLayouts.length > 0 && { text: texts.label('restoreLayout'), icon: 'eye', entries: hiddenLayouts },
  ];
}

function renameAndDuplicateEntries(opener: Opener, snapshot: Snapshot, layout: LayoutState): MenuGroup {
  const texts = opener.injector.get(Texts);
  const store = opener.injector.get(DashboardStore);
  const entry = entryFactory(texts);
  const { segment } = layout;
  const rename = async (): Promise<void> => {
    const title = await askTitle(opener, texts.label('renameLayout'), texts.title(layout), !layout.name);
    if (title !== undefined) store.renameLayout(segment, title);
  };
  const copyTitle = texts.label('copyOf', { name: texts.name(layout) });
  const duplicate = (): void => store.showLayout(store.duplicateLayout(segment, copyTitle));
  return [
    mayLayout(snapshot, segment, 'renameLayout') && entry('renameLayout', 'pencil', rename),
    mayLayout(snapshot, segment, 'duplicate') && entry('duplicateLayout', 'copy', duplicate),
  ];
}

/** The entries that move a tab earlier and later. The tab skips over tabs that may not be moved. */
function reorderEntries({ injector }: Opener, snapshot: Snapshot, layout: LayoutState): MenuGroup {
  const isMovable = ({ segment }: LayoutState): boolean => mayLayout(snapshot, segment, 'moveLayout');
  if (!isMovable(layout)) return [];
  const store = injector.get(DashboardStore);
  const entry = entryFactory(injector.get(Texts));
  const layouts = store.layouts();
  const layoutIndex = layouts.findIndex(({ segment }) => segment === layout.segment);
  const earlierIndex = layouts.findLastIndex((other, index) => index < layoutIndex && isMovable(other));
  const laterIndex = layouts.findIndex((other, index) => index > layoutIndex && isMovable(other));
  return [
    earlierIndex >= 0 && {
      ...entry('moveEarlier', 'arrow-left', () => store.moveLayout(layout.segment, earlierIndex)),
      iconClass: 'ftui-mirror',
    },
    laterIndex >= 0 && {
      ...entry('moveLater', 'arrow-right', () => store.moveLayout(layout.segment, laterIndex)),
      iconClass: 'ftui-mirror',
    },
  ];
}

/** The entry that hides a declared layout, or removes a layout that the user added. The last layout must stay. */
function removeEntry({ injector }: Opener, snapshot: Snapshot, layout: LayoutState): MenuEntry | false {
  const isLastLayout = injector.get(DashboardStore).layouts().length <= 1;
  if (isLastLayout || !mayLayout(snapshot, layout.segment, 'hideLayout')) return false;
  const entry = entryFactory(injector.get(Texts));
  const remove = (): void => new RemoveActions(injector).removeLayout(layout);
  return layout.declared ? entry('hideLayout', 'eye-slash', remove) : entry('removeLayout', 'trash', remove);
}
