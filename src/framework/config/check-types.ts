import { errorMessage } from '../values/error-message';
import { MAX_COLUMNS, MAX_WIDGETS } from '../values/limits';
import { keepValid, throwError, wholeNumber } from '../values/rules';
import { WidgetType, WidgetTypes } from './widget-config';
import { widgetRules } from './widget-fields';

/** Checks the types that an app registers. Types are written in code, so an error throws at once instead of being reported. */
export function checkWidgetTypes(types: Readonly<Record<string, WidgetType>>): WidgetTypes {
  const rules = new Map(widgetRules(MAX_COLUMNS)).set('maxInstances', wholeNumber(1, MAX_WIDGETS));
  const checkedTypes = new Map<string, WidgetType>();
  for (const [name, type] of Object.entries(types)) {
    const path = `withWidgets().${name}`;
    if (typeof (type?.component ?? type?.loadComponent) !== 'function') {
      throwError(errorMessage(path, type, 'use { component: … } or { loadComponent: … }'));
    }
    type.presets?.forEach((preset, index) =>
      keepValid(preset, rules, `${path}.presets[${index}]`, throwError),
    );
    const validType = keepValid(type, rules, path, throwError);
    checkedTypes.set(name, { ...validType, ...(type.when && { whenAll: [type.when] }) });
  }
  return checkedTypes;
}
