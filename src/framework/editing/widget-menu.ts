import { runInInjectionContext } from '@angular/core';
import { findParentMistake } from '../commands/groups';
import { Label } from '../config/labels';
import { COLORS, SIZES, WidgetId, WidgetPatch, WidgetSize } from '../config/widget-config';
import { fit } from '../geometry/rect';
import { Texts } from '../i18n/texts';
import { isShown } from '../resolve/tree';
import { DashboardConfig } from '../state/dashboard-config';
import { DashboardStore } from '../state/dashboard-store';
import { Interaction } from '../state/interaction';
import { UserActions } from '../widget/user-actions';
import { WidgetLink } from '../widget/widget-link';
import { askTitle } from './ask-title';
import { MenuEntry, entriesWith, openMenu } from './menu';
import { Opener } from './overlays';
import { openSettings } from './settings';

export function openWidgetMenu(opener: Opener, link: WidgetLink): void {
  const { injector } = opener;
  const texts = injector.get(Texts);
  const store = injector.get(DashboardStore);
  const interaction = injector.get(Interaction);
  const actions = injector.get(UserActions);
  const widget = link.widget();
  const layout = link.session.layout(link.layout);
  const { id, locked, declared } = widget;
  const { settings } = widget.definition;
  const name = texts.name(widget);
  const label = texts.label('menu', { name });

  const own = [...link.menuItems(), ...(injector.get(DashboardConfig).options().menuItems ?? [])].map(
    (item) => ({
      text: texts.text(item.name),
      icon: item.icon,
      run: () => runInInjectionContext(injector, () => item.action(link.config())),
    }),
  );
  if (!link.editing()) return openMenu(opener, label, [own]);

  const entry = entriesWith(texts);
  const page = (text: Label, icon: string, entries: MenuEntry[]): MenuEntry | false =>
    entries.length > 0 && { text: texts.label(text), icon, entries };
  const update = (patch: WidgetPatch) => (): void => store.updateWidget(id, patch);
  const rename = async (): Promise<void> => {
    const title = await askTitle(opener, texts.label('rename'), texts.title(widget), false);
    if (title !== undefined) store.updateWidget(id, { title: title || null });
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
    .filter((tab) => tab.segment !== link.layout)
    .map((tab) => ({
      text: texts.name(tab),
      icon: tab.icon,
      run: () => actions.moveToLayout([widget], tab),
    }));
  const regroup = (parent: WidgetId | null) => (): void => {
    store.updateWidget(id, { parent });
    if (isShown(link.session.layout(link.layout), link.key)) store.reveal(id);
  };
  const snapshot = link.session.snapshot();
  const groupsToJoin = [
    ...(widget.parentKey ? [entry('topLevel', 'box-arrow-up', regroup(null))] : []),
    ...[...layout.byKey.values()]
      .filter(
        ({ key, group }) =>
          group &&
          key !== widget.parentKey &&
          isShown(layout, key) &&
          !findParentMistake(snapshot, link.layout, widget, key),
      )
      .map((group) => ({
        text: texts.name(group),
        icon: group.icon ?? 'collection',
        run: regroup(group.id),
      })),
  ];
  const arranges = !link.maximized();
  const selected = interaction.selectedKeys().has(link.key);

  const groups = [
    own,
    [
      arranges &&
        !widget.group &&
        entry('maximize', 'arrows-angle-expand', () => store.maximize(id), 'maximize'),
      actions.canPopOut() &&
        !widget.group &&
        entry('popOut', 'box-arrow-up-right', () => actions.popOut(id), 'pop-out'),
      !!settings && entry('settings', 'sliders', () => void openSettings(opener, link, settings), 'settings'),
      entry('rename', 'pencil', () => void rename()),
      page('color', 'palette', colors),
    ],
    [
      arranges && !locked && page('size', 'aspect-ratio', sizes),
      entry(locked ? 'unlock' : 'lock', locked ? 'unlock' : 'lock', update({ locked: !locked })),
      arranges &&
        entry(selected ? 'deselect' : 'select', 'check2-square', () => interaction.toggleSelected(link.key)),
      entry('duplicate', 'copy', () => store.reveal(store.duplicateWidget(id))),
      arranges && !locked && page('moveToGroup', 'collection', groupsToJoin),
      page('moveToLayout', 'box-arrow-right', targets),
    ],
    [
      entry('hide', 'eye-slash', () => actions.hide(widget), 'hide'),
      !declared && entry('remove', 'trash', () => actions.remove([widget])),
    ],
  ];
  openMenu(
    opener,
    label,
    groups,
    () => link.editing() && !!link.session.layout(link.layout).byKey.get(link.key)?.draw,
  );
}
