import { Injector, runInInjectionContext } from '@angular/core';
import { DashboardConfig } from '../../state/dashboard-config';
import { UserActions } from '../user-actions';
import { WidgetRef } from '../widget-ref';

/** The library's entries of a widget's menu, in order. A separator divides the groups. */
export const MENU_GROUPS = [
  ['maximize', 'popOut', 'settings', 'rename', 'color'],
  ['size', 'lock', 'select', 'duplicate', 'moveToGroup', 'moveToLayout'],
  ['resetWidget', 'hide', 'remove'],
] as const;

export type MenuName = (typeof MENU_GROUPS)[number][number];

/**
 * The names of the entries that a widget's menu has now, in order. Reactive. `injector` must reach the dashboard's
 * providers.
 */
export function menuNamesOf(widgetRef: WidgetRef, injector: Injector): readonly string[] {
  const { menu, menuItems = [] } = injector.get(DashboardConfig).options();
  const { group, locked, declared, definition } = widgetRef.widget();
  const isInGrid = !widgetRef.maximized();
  const isOffered: Record<MenuName, boolean> = {
    maximize: isInGrid && !group && widgetRef.may('maximize'),
    popOut: !group && widgetRef.may('popOut') && injector.get(UserActions).canPopOut(),
    settings: !!definition.settings && widgetRef.may('settings'),
    rename: widgetRef.may('rename'),
    color: widgetRef.may('color'),
    size: isInGrid && !locked && widgetRef.may('resize'),
    lock: widgetRef.may('lock'),
    select: isInGrid && (widgetRef.may('move') || widgetRef.may('hide')),
    duplicate: widgetRef.may('duplicate'),
    moveToGroup: isInGrid && !locked && widgetRef.may('move'),
    moveToLayout: widgetRef.may('hide'),
    resetWidget: widgetRef.isChanged(),
    hide: widgetRef.may('hide'),
    remove: !declared && widgetRef.may('hide'),
  };
  const customNames = [...widgetRef.menuItems(), ...menuItems].map(({ name }) => name);
  const builtInNames = MENU_GROUPS.flat().filter((name) => widgetRef.editing() && isOffered[name]);
  const names = [...new Set([...customNames, ...builtInNames])];
  if (!menu) return names;
  // The `menu` option may reorder entries and leave some out, but cannot add any.
  const requestedNames = runInInjectionContext(injector, () => menu([...names], widgetRef.config()));
  return [...new Set(requestedNames)].filter((name) => names.includes(name));
}
