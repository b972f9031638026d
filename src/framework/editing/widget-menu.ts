import { runInInjectionContext } from '@angular/core';
import { findParentError } from '../commands/groups';
import { mayMoveTo } from '../commands/permissions';
import { COLORS, SIZES, WidgetId, WidgetPatch, WidgetSize } from '../config/widget-config';
import { fit } from '../geometry/rect';
import { Texts } from '../i18n/texts';
import type { Label } from '../label';
import { isShown } from '../resolve/tree';
import { DashboardConfig } from '../state/dashboard-config';
import { DashboardStore } from '../state/dashboard-store';
import { Interaction } from '../state/interaction';
import { MENU, MenuName, menuNamesOf } from '../widget/frame/menu-names';
import { UserActions } from '../widget/user-actions';
import { WidgetRef } from '../widget/widget-ref';
import { askTitle } from './ask-title';
import { entriesWith, MenuEntry, openMenu } from './menu';
import { Opener } from './overlays';
import { openSettings } from './settings';

export function openWidgetMenu(opener: Opener, widgetRef: WidgetRef): void {
  const { injector } = opener;
  const texts = injector.get(Texts);
  const store = injector.get(DashboardStore);
  const interaction = injector.get(Interaction);
  const actions = injector.get(UserActions);
  const widget = widgetRef.widget();
  const layout = widgetRef.session.layout(widgetRef.layout);
  const { id, locked } = widget;
  const { settings } = widget.definition;
  const name = texts.name(widget);
  const label = texts.label('menu', { name });

  const own = [...widgetRef.menuItems(), ...(injector.get(DashboardConfig).options().menuItems ?? [])];
  const entry = entriesWith(texts);
  const page = (text: Label, icon: string, entries: MenuEntry[]): MenuEntry | false =>
    entries.length > 0 && { text: texts.label(text), icon, entries };
  const update = (patch: WidgetPatch) => (): void => store.updateWidget(id, patch);
  const rename = async (): Promise<void> => {
    const title = await askTitle(opener, texts.label('rename'), texts.title(widget), false);
    if (title !== undefined && widgetRef.may('rename')) store.updateWidget(id, { title: title || null });
  };

  const sizes = (Object.keys(SIZES) as WidgetSize[]).map((size) => {
    const { width, height } = fit({ x: 0, y: 0, ...SIZES[size] }, widget, layout.spec.columns);
    return {
      ...entry(size, 'aspect-ratio', update({ size })),
      checked: width === widget.width && height === widget.height,
    };
  });
  const colors = [
    { ...entry('noColor', 'circle', update({ color: null })), checked: !widget.color },
    ...COLORS.map((color) => ({
      ...entry(color, 'circle-fill', update({ color })),
      iconClass: `text-${color}`,
      checked: widget.color === color,
    })),
  ];
  const targets = store
    .layouts()
    .filter(
      (tab) =>
        tab.segment !== widgetRef.layout &&
        mayMoveTo(widgetRef.session.snapshot(), widgetRef.layout, tab.segment, [widget]),
    )
    .map((tab) => ({
      text: texts.name(tab),
      icon: tab.icon,
      run: () => actions.moveToLayout([widget], tab),
    }));
  const regroup = (parent: WidgetId | null) => (): void => {
    store.updateWidget(id, { parent });
    if (isShown(widgetRef.session.layout(widgetRef.layout), widgetRef.key)) store.reveal(id);
  };
  const snapshot = widgetRef.session.snapshot();
  const groupsToJoin = [
    ...(widget.parentKey ? [entry('topLevel', 'box-arrow-up', regroup(null))] : []),
    ...[...layout.byKey.values()]
      .filter(
        ({ key, group }) =>
          group &&
          key !== widget.parentKey &&
          isShown(layout, key) &&
          !findParentError(snapshot, widgetRef.layout, widget, key),
      )
      .map((group) => ({
        text: texts.name(group),
        icon: group.icon ?? 'collection',
        run: regroup(group.id),
      })),
  ];
  const selected = interaction.selectedKeys().has(widgetRef.key);
  const entries: Record<MenuName, MenuEntry | false> = {
    maximize: entry('maximize', 'arrows-angle-expand', () => store.maximize(id), 'maximize'),
    popOut: entry('popOut', 'box-arrow-up-right', () => store.popOut(id), 'pop-out'),
    settings:
      !!settings &&
      entry('settings', 'sliders', () => void openSettings(opener, widgetRef, settings), 'settings'),
    rename: entry('rename', 'pencil', () => void rename()),
    color: page('color', 'palette', colors),
    size: page('size', 'aspect-ratio', sizes),
    lock: entry(locked ? 'unlock' : 'lock', locked ? 'unlock' : 'lock', update({ locked: !locked })),
    select: entry(selected ? 'deselect' : 'select', 'check2-square', () =>
      interaction.toggleSelected(widgetRef.key),
    ),
    duplicate: entry('duplicate', 'copy', () => store.reveal(store.duplicateWidget(id))),
    moveToGroup: page('moveToGroup', 'collection', groupsToJoin),
    moveToLayout: page('moveToLayout', 'box-arrow-right', targets),
    hide: entry('hide', 'eye-slash', () => actions.hide(widgetRef.state()), 'hide'),
    remove: entry('remove', 'trash', () => actions.remove([widget])),
  };

  const names = menuNamesOf(widgetRef, injector);
  const sectionOf = (one: string): number =>
    MENU.findIndex((section) => section.some((other) => other === one));
  const groups: (MenuEntry | false)[][] = [];
  names.forEach((one, index) => {
    if (!index || sectionOf(one) !== sectionOf(names[index - 1])) groups.push([]);
    const items = own
      .filter((item) => item.name === one)
      .map((item) => ({
        text: texts.text(item.name),
        icon: item.icon,
        run: () => runInInjectionContext(injector, () => item.action(widgetRef.config())),
      }));
    groups[groups.length - 1].push(...(items.length ? items : [entries[one as MenuName]]));
  });
  const applies = (): boolean =>
    !!widgetRef.session.layout(widgetRef.layout).byKey.get(widgetRef.key)?.draw &&
    names.every((one) => menuNamesOf(widgetRef, injector).includes(one));
  openMenu(opener, label, groups, applies);
}
