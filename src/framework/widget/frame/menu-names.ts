import { Injector, runInInjectionContext } from '@angular/core';
import { DashboardConfig } from '../../state/dashboard-config';
import { UserActions } from '../user-actions';
import { WidgetLink } from '../widget-ref';

/** The library's entries of a widget's menu, in the groups that lines set apart. */
export const MENU = [
  ['maximize', 'popOut', 'settings', 'rename', 'color'],
  ['size', 'lock', 'select', 'duplicate', 'moveToGroup', 'moveToLayout'],
  ['hide', 'remove'],
] as const;

export type MenuName = (typeof MENU)[number][number];

/** The names of the entries that a widget's menu has now, in order. Reactive. `injector` is the dashboard's. */
export function menuNamesOf(link: WidgetLink, injector: Injector): readonly string[] {
  const { menu, menuItems = [] } = injector.get(DashboardConfig).options();
  const { group, locked, declared, definition } = link.widget();
  const arranges = !link.maximized();
  const applies: Record<MenuName, boolean> = {
    maximize: arranges && !group && link.may('maximize'),
    popOut: !group && link.may('popOut') && injector.get(UserActions).canPopOut(),
    settings: !!definition.settings && link.may('settings'),
    rename: link.may('rename'),
    color: link.may('color'),
    size: arranges && !locked && link.may('resize'),
    lock: link.may('lock'),
    select: arranges && (link.may('move') || link.may('hide')),
    duplicate: link.may('duplicate'),
    moveToGroup: arranges && !locked && link.may('move'),
    moveToLayout: link.may('hide'),
    hide: link.may('hide'),
    remove: !declared && link.may('hide'),
  };
  const own = [...link.menuItems(), ...menuItems].map(({ name }) => name);
  const names = [...new Set([...own, ...MENU.flat().filter((name) => link.editing() && applies[name])])];
  return menu
    ? [...new Set(runInInjectionContext(injector, () => menu([...names], link.config())))].filter((name) =>
        names.includes(name),
      )
    : names;
}
