import { Injector, runInInjectionContext } from '@angular/core';
import { DashboardConfig } from '../../state/dashboard-config';
import { UserActions } from '../user-actions';
import { WidgetRef } from '../widget-ref';

/** The library's entries of a widget's menu, in the groups that lines set apart. */
export const MENU = [
  ['maximize', 'popOut', 'settings', 'rename', 'color'],
  ['size', 'lock', 'select', 'duplicate', 'moveToGroup', 'moveToLayout'],
  ['hide', 'remove'],
] as const;

export type MenuName = (typeof MENU)[number][number];

/** The names of the entries that a widget's menu has now, in order. Reactive. `injector` is the dashboard's. */
export function menuNamesOf(widgetRef: WidgetRef, injector: Injector): readonly string[] {
  const { menu, menuItems = [] } = injector.get(DashboardConfig).options();
  const { group, locked, declared, definition } = widgetRef.widget();
  const arranges = !widgetRef.maximized();
  const applies: Record<MenuName, boolean> = {
    maximize: arranges && !group && widgetRef.may('maximize'),
    popOut: !group && widgetRef.may('popOut') && injector.get(UserActions).canPopOut(),
    settings: !!definition.settings && widgetRef.may('settings'),
    rename: widgetRef.may('rename'),
    color: widgetRef.may('color'),
    size: arranges && !locked && widgetRef.may('resize'),
    lock: widgetRef.may('lock'),
    select: arranges && (widgetRef.may('move') || widgetRef.may('hide')),
    duplicate: widgetRef.may('duplicate'),
    moveToGroup: arranges && !locked && widgetRef.may('move'),
    moveToLayout: widgetRef.may('hide'),
    hide: widgetRef.may('hide'),
    remove: !declared && widgetRef.may('hide'),
  };
  const own = [...widgetRef.menuItems(), ...menuItems].map(({ name }) => name);
  const names = [...new Set([...own, ...MENU.flat().filter((name) => widgetRef.editing() && applies[name])])];
  return menu
    ? [...new Set(runInInjectionContext(injector, () => menu([...names], widgetRef.config())))].filter(
        (name) => names.includes(name),
      )
    : names;
}
