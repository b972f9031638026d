import { Injector, runInInjectionContext } from '@angular/core';
import { findParentError } from '../commands/groups';
import { mayMoveTo } from '../commands/may-move-to';
import { COLORS, SIZES, WidgetId, WidgetSize } from '../config/widget-config';
import { fit } from '../geometry/rect';
import { toggleSelected } from '../grid/toggle-selected';
import { Texts } from '../i18n/texts';
import type { Label } from '../label';
import { isShown } from '../resolve/tree';
import { DashboardConfig } from '../state/dashboard-config';
import { DashboardStore } from '../state/dashboard-store';
import { Interaction } from '../state/interaction';
import { MENU_GROUPS, MenuName, menuNamesOf } from '../widget/frame/menu-names';
import { RemoveActions } from '../widget/remove-actions';
import { WidgetRef } from '../widget/widget-ref';
import { askTitle } from './ask-title';
import { entryFactory, MenuEntry, openMenu } from './menu';
import { Opener } from './overlays';
import { resetEntry } from './reset-entry';
import { openSettings } from './settings';

/** Opens a widget's menu. `menuNamesOf` decides which entries the menu has, and in what order. */
export function openWidgetMenu(opener: Opener, widgetRef: WidgetRef): void {
  const { injector } = opener;
  const texts = injector.get(Texts);
  const label = texts.label('menu', { name: texts.name(widgetRef.widget()) });
  const builtIn = builtInEntries(opener, widgetRef);
  const names = menuNamesOf(widgetRef, injector);

  const groups: (MenuEntry | false)[][] = [];
  for (const [index, name] of names.entries()) {
    const startsGroup = index === 0 || groupIndexOf(name) !== groupIndexOf(names[index - 1]);
    if (startsGroup) groups.push([]);
    // An app's entry replaces a built-in entry of the same name.
    const custom = customEntries(injector, widgetRef, name);
    const entries = custom.length ? custom : [builtIn[name as MenuName]];
    groups[groups.length - 1].push(...entries);
  }

  const applies = (): boolean => {
    const widget = widgetRef.session.layout(widgetRef.layout).byKey.get(widgetRef.key);
    return !!widget?.draw && names.every((name) => menuNamesOf(widgetRef, injector).includes(name));
  };
  openMenu(opener, label, groups, applies);
}

/** The index of an entry's group in `MENU_GROUPS`. All of the app's own entries have -1, and so share a group. */
function groupIndexOf(name: string): number {
  return MENU_GROUPS.findIndex((group: readonly string[]) => group.includes(name));
}

/** The entries of that name which the widget or the dashboard's options have added. */
function customEntries(injector: Injector, widgetRef: WidgetRef, name: string): MenuEntry[] {
  const { menuItems = [] } = injector.get(DashboardConfig).options();
  return [...widgetRef.menuItems(), ...menuItems]
    .filter((item) => item.name === name)
    .map((item) => ({
      text: injector.get(Texts).text(item.name),
      icon: item.icon,
      run: () => runInInjectionContext(injector, () => item.action(widgetRef.config())),
    }));
}

/** Each of the library's entries, whether or not the user may use it. An entry with nothing to offer is `false`. */
function builtInEntries(opener: Opener, widgetRef: WidgetRef): Record<MenuName, MenuEntry | false> {
  const { injector } = opener;
  const texts = injector.get(Texts);
  const store = injector.get(DashboardStore);
  const interaction = injector.get(Interaction);
  const actions = new RemoveActions(injector);
  const widget = widgetRef.widget();
  const { id, locked } = widget;
  const { settings } = widget.definition;
  const isSelected = interaction.selectedKeys().has(widgetRef.key);
  const lockAction = locked ? 'unlock' : 'lock';

  const entry = entryFactory(texts);
  const submenu = (label: Label, icon: string, entries: MenuEntry[]): MenuEntry | false =>
    entries.length > 0 && { text: texts.label(label), icon, entries };
  const rename = async (): Promise<void> => {
    const title = await askTitle(opener, texts.label('rename'), texts.title(widget), false);
    if (title !== undefined && widgetRef.may('rename')) store.updateWidget(id, { title: title || null });
  };

  return {
    maximize: entry('maximize', 'arrows-angle-expand', () => store.maximize(id), 'maximize'),
    popOut: entry('popOut', 'box-arrow-up-right', () => store.popOut(id), 'pop-out'),
    settings:
      !!settings && entry('settings', 'sliders', () => openSettings(opener, widgetRef, settings), 'settings'),
    rename: entry('rename', 'pencil', rename),
    color: submenu('color', 'palette', colorEntries(injector, widgetRef)),
    size: submenu('size', 'aspect-ratio', sizeEntries(injector, widgetRef)),
    lock: entry(lockAction, lockAction, () => store.updateWidget(id, { locked: !locked })),
    select: entry(isSelected ? 'deselect' : 'select', 'check2-square', () =>
      toggleSelected(interaction, widgetRef.key),
    ),
    duplicate: entry('duplicate', 'copy', () => store.reveal(store.duplicateWidget(id))),
    moveToGroup: submenu('moveToGroup', 'collection', targetGroupEntries(injector, widgetRef)),
    moveToLayout: submenu('moveToLayout', 'box-arrow-right', targetLayoutEntries(injector, widgetRef)),
    resetWidget: resetEntry(injector, widgetRef),
    hide: entry('hide', 'eye-slash', () => actions.hide(widgetRef.state()), 'hide'),
    remove: entry('remove', 'trash', () => actions.remove([widget])),
  };
}

function colorEntries(injector: Injector, widgetRef: WidgetRef): MenuEntry[] {
  const store = injector.get(DashboardStore);
  const entry = entryFactory(injector.get(Texts));
  const { id, color: currentColor } = widgetRef.widget();
  return [
    { ...entry('noColor', 'circle', () => store.updateWidget(id, { color: null })), checked: !currentColor },
    ...COLORS.map((color) => ({
      ...entry(color, 'circle-fill', () => store.updateWidget(id, { color })),
      iconClass: `text-${color}`,
      checked: color === currentColor,
    })),
  ];
}

function sizeEntries(injector: Injector, widgetRef: WidgetRef): MenuEntry[] {
  const store = injector.get(DashboardStore);
  const entry = entryFactory(injector.get(Texts));
  const widget = widgetRef.widget();
  const { columns } = widgetRef.session.layout(widgetRef.layout).spec;
  return (Object.keys(SIZES) as WidgetSize[]).map((size) => {
    const { width, height } = fit({ x: 0, y: 0, ...SIZES[size] }, widget, columns);
    return {
      ...entry(size, 'aspect-ratio', () => store.updateWidget(widget.id, { size })),
      checked: width === widget.width && height === widget.height,
    };
  });
}

/** The groups that the widget can move into, preceded by the top level if the widget is in a group now. */
function targetGroupEntries(injector: Injector, widgetRef: WidgetRef): MenuEntry[] {
  const texts = injector.get(Texts);
  const store = injector.get(DashboardStore);
  const { session, layout: segment } = widgetRef;
  const snapshot = session.snapshot();
  const layout = session.layout(segment);
  const widget = widgetRef.widget();
  const moveInto = (parent: WidgetId | null): void => {
    store.updateWidget(widget.id, { parent });
    if (isShown(session.layout(segment), widgetRef.key)) store.reveal(widget.id);
  };

  const entries: MenuEntry[] = [...layout.byKey.values()]
    .filter(({ key, group }) => group && key !== widget.parentKey && isShown(layout, key))
    .filter(({ key }) => !findParentError(snapshot, segment, widget, key))
    .map((group) => ({
      text: texts.name(group),
      icon: group.icon ?? 'collection',
      run: () => moveInto(group.id),
    }));
  if (widget.parentKey) {
    entries.unshift({ text: texts.label('topLevel'), icon: 'box-arrow-up', run: () => moveInto(null) });
  }
  return entries;
}

/** The other layouts that the user may move the widget to. */
function targetLayoutEntries(injector: Injector, widgetRef: WidgetRef): MenuEntry[] {
  const texts = injector.get(Texts);
  const actions = new RemoveActions(injector);
  const snapshot = widgetRef.session.snapshot();
  const widget = widgetRef.widget();
  return injector
    .get(DashboardStore)
    .layouts()
    .filter(({ segment }) => segment !== widgetRef.layout)
    .filter(({ segment }) => mayMoveTo(snapshot, widgetRef.layout, segment, [widget]))
    .map((layout) => ({
      text: texts.name(layout),
      icon: layout.icon,
      run: () => actions.moveToLayout([widget], layout),
    }));
}
