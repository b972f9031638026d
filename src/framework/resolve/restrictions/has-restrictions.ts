import { WidgetDefaults, WidgetType } from '../../config/widget-config';
import { Setup } from '../setup';

/**
 * Whether the app uses `allow`, `maxInstances` or a layout's `when` anywhere. If it does not, no edit can be forbidden,
 * so the caller can skip `permittedEdits` and its cost.
 */
export function hasRestrictions({
  view,
  types,
  allow,
  runtimeWidgets,
}: Pick<Setup, 'view' | 'types' | 'allow' | 'runtimeWidgets'>): boolean {
  return (
    !!allow ||
    isAnyRestricted(types) ||
    isAnyRestricted(runtimeWidgets) ||
    [...view.values()].some((layout) => (layout.allow ?? layout.when) || isAnyRestricted(layout.widgets))
  );
}

function isAnyRestricted(
  widgetsOrTypes: ReadonlyMap<string, WidgetDefaults & Pick<WidgetType, 'maxInstances'>>,
): boolean {
  return [...widgetsOrTypes.values()].some((config) => config.allow ?? config.maxInstances);
}
