import { mayLayout } from '../commands/permissions';
import { LayoutState } from '../config/view-config';
import { Texts } from '../i18n/texts';
import { allows } from '../resolve/setup';
import { ActiveView } from '../state/active-view';
import { DashboardStore } from '../state/dashboard-store';
import { UserActions } from '../widget/user-actions';
import { askTitle } from './ask-title';
import { entriesWith, openMenu } from './menu';
import { Opener } from './overlays';

/** The tabs that have no room in the toolbar. */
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

/** What can be done with the active layout, and with the list of layouts. */
export function openLayoutMenu(opener: Opener): void {
  const texts = opener.injector.get(Texts);
  const store = opener.injector.get(DashboardStore);
  const actions = opener.injector.get(UserActions);
  const layouts = store.layouts();
  const index = layouts.findIndex((layout) => layout.segment === store.activeLayout());
  const entry = entriesWith(texts);
  const snapshot = opener.injector.get(ActiveView).session()?.snapshot();
  if (!snapshot) return;
  const applies = (): boolean =>
    store.editing() && opener.injector.get(ActiveView).session()?.declared().allow === snapshot.setup.allow;

  const add = async (): Promise<void> => {
    const title = await askTitle(opener, texts.label('addLayout'), '', true);
    if (title) store.showLayout(store.addLayout(title));
  };
  const hidden = store.hiddenLayouts().map(({ segment, icon, ...named }) => ({
    text: texts.name(named),
    icon,
    run: (): void => {
      store.restoreLayout(segment);
      store.showLayout(segment);
    },
  }));
  const general = [
    // One that takes no widgets would be of no use.
    allows(snapshot.setup, '', 'addWidgets') && entry('addLayout', 'plus-lg', () => void add()),
    hidden.length > 0 && { text: texts.label('restoreLayout'), icon: 'eye', entries: hidden },
  ];
  if (index < 0) return openMenu(opener, texts.label('layoutMenu'), [general], applies);

  const layout = layouts[index];
  const { segment, declared } = layout;
  const rename = async (): Promise<void> => {
    const title = await askTitle(opener, texts.label('renameLayout'), texts.title(layout), !layout.name);
    if (title !== undefined) store.renameLayout(segment, title);
  };
  const can = (action: Parameters<typeof mayLayout>[2]): boolean => mayLayout(snapshot, segment, action);
  // A tab steps over those that keep their places.
  const loose = layouts.flatMap((other, at) =>
    can('moveLayout') && mayLayout(snapshot, other.segment, 'moveLayout') ? at : [],
  );
  const [earlier, later] = [loose.findLast((at) => at < index), loose.find((at) => at > index)];
  const copyTitle = texts.label('copyOf', { name: texts.name(layout) });
  const groups = [
    general,
    [
      can('renameLayout') && entry('renameLayout', 'pencil', () => void rename()),
      can('duplicate') &&
        entry('duplicateLayout', 'copy', () => store.showLayout(store.duplicateLayout(segment, copyTitle))),
      earlier !== undefined && {
        ...entry('moveEarlier', 'arrow-left', () => store.moveLayout(segment, earlier)),
        iconClass: 'ftui-mirror',
      },
      later !== undefined && {
        ...entry('moveLater', 'arrow-right', () => store.moveLayout(segment, later)),
        iconClass: 'ftui-mirror',
      },
    ],
    [
      layouts.length > 1 &&
        can('hideLayout') &&
        entry(declared ? 'hideLayout' : 'removeLayout', declared ? 'eye-slash' : 'trash', () =>
          actions.removeLayout(layout),
        ),
    ],
  ];
  openMenu(opener, texts.label('layoutMenu'), groups, applies);
}
