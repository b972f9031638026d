import { errorMessage } from '../values/error-message';
import { MAX_COLUMNS, MAX_WIDGETS } from '../values/limits';
import { keepValid, throwError, wholeNumber } from '../values/rules';
import { WidgetType, WidgetTypes } from './widget-config';
import { widgetRules } from './widget-fields';

/** Types are written in code, so a mistake throws where they are registered. */
export function checkWidgetTypes(types: Readonly<Record<string, WidgetType>>): WidgetTypes {
  const rules = new Map(widgetRules(MAX_COLUMNS)).set('maxInstances', wholeNumber(1, MAX_WIDGETS));
  return new Map(
    Object.entries(types).map(([key, type]) => {
      const place = `withWidgets().${key}`;
      if (typeof (type?.component ?? type?.loadComponent) !== 'function') {
        throwError(errorMessage(place, type, 'use { component: … } or { loadComponent: … }'));
      }
      type.presets?.forEach((preset, index) =>
        keepValid(preset, rules, `${place}.presets[${index}]`, throwError),
      );
      return [
        key,
        { ...keepValid(type, rules, place, throwError), ...(type.when && { whenAll: [type.when] }) },
      ];
    }),
  );
}
