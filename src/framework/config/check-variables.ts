import { isDay } from '../values/days';
import { errorMessage } from '../values/error-message';
import { isRecord } from '../values/json';
import { fromQuery, toQuery, VariableConfig } from './variables';

const RESERVED = ['maximized', 'popout'];

/** The usable variables. Each of the others is reported. */
export function checkVariables(
  list: readonly VariableConfig[],
  report: (message: string) => void,
): VariableConfig[] {
  const names = new Set(RESERVED);
  return list.filter((variable, index) => {
    const fault = findFault(variable, `dashboardOptions.variables[${index}]`, names);
    if (fault) report(fault);
    else names.add(variable.name);
    return !fault;
  });
}

function findFault(variable: VariableConfig, place: string, taken: ReadonlySet<string>): string | undefined {
  if (!isRecord(variable as unknown))
    return errorMessage(place, variable, 'use an object with a name, a label and a type');
  const { name, type, label, options, source, presets } = variable as unknown as Record<string, unknown>;
  const isListOf = (list: unknown, accepts: (entry: Record<string, unknown>) => boolean): boolean =>
    Array.isArray(list) &&
    list.every(
      (entry) =>
        accepts(isRecord(entry) ? entry : { value: entry, label: entry }) &&
        typeof (entry.label ?? entry) === 'string',
    );
  if (
    typeof name !== 'string' ||
    !/^[a-z][\w-]*$/i.test(name) ||
    taken.has(name) ||
    name in Object.prototype
  ) {
    return errorMessage(
      `${place}.name`,
      name,
      `use a name of its own, in letters and digits, other than ${RESERVED.join(' and ')}`,
    );
  }
  if (typeof label !== 'string') return errorMessage(`${place}.label`, label, 'use text');
  if (!['select', 'multiSelect', 'text', 'dateRange', 'timeRange'].includes(type as string)) {
    return errorMessage(`${place}.type`, type, 'use one of select, multiSelect, text, dateRange, timeRange');
  }
  if (
    /select/i.test(variable.type) &&
    typeof source !== 'string' &&
    !isListOf(options, ({ value }) => typeof value === 'string' && value !== '')
  ) {
    return errorMessage(
      `${place}.options`,
      options,
      'use a list of texts, or of { value, label }, or name a source',
    );
  }
  const isPreset = ({ key, days, minutes, from, to }: Record<string, unknown>): boolean =>
    typeof key === 'string' &&
    (type === 'timeRange'
      ? typeof minutes === 'number' && minutes > 0 && minutes < 1e8
      : Number.isInteger(days)
        ? (days as number) > 0 && (days as number) < 1e5
        : isDay(from) && isDay(to) && from <= to);
  if (presets != null && !isListOf(presets, isPreset)) {
    return errorMessage(
      `${place}.presets`,
      presets,
      `use a list of ${type === 'timeRange' ? '{ key, label, minutes }' : '{ key, label, days } or { key, label, from, to }'}`,
    );
  }
  const works = fromQuery(variable, toQuery(variable.default)) !== undefined;
  return works
    ? undefined
    : errorMessage(`${place}.default`, variable.default, 'use a value that the variable can have');
}
