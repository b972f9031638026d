import { isDay } from '../values/days';
import { errorMessage } from '../values/error-message';
import { isRecord } from '../values/json';
import { fromQuery, toQuery, VariableConfig } from './variables';

/** The dashboard itself uses these names in the query string. */
const RESERVED_NAMES = ['maximized', 'popout'];
const VARIABLE_TYPES = ['select', 'multiSelect', 'text', 'dateRange', 'timeRange'];

type Entry = Record<string, unknown>;

/** Returns the valid variables, and reports the first error in each of the other variables. */
export function checkVariables(
  variables: readonly VariableConfig[],
  report: (message: string) => void,
): VariableConfig[] {
  const takenNames = new Set(RESERVED_NAMES);
  return variables.filter((variable, index) => {
    const error = findVariableError(variable, `dashboardOptions.variables[${index}]`, takenNames);
    if (error) report(error);
    else takenNames.add(variable.name);
    return !error;
  });
}

function findVariableError(
  variable: VariableConfig,
  path: string,
  takenNames: ReadonlySet<string>,
): string | undefined {
  if (!isRecord(variable as unknown)) {
    return errorMessage(path, variable, 'use an object with a name, a label and a type');
  }
  const { name, type, label, options, source, presets } = variable as unknown as Entry;
  if (!isValidName(name) || takenNames.has(name)) {
    const remedy = `use a name of its own, in letters and digits, other than ${RESERVED_NAMES.join(' and ')}`;
    return errorMessage(`${path}.name`, name, remedy);
  }
  if (typeof label !== 'string') return errorMessage(`${path}.label`, label, 'use text');
  if (!VARIABLE_TYPES.includes(type as string)) {
    return errorMessage(`${path}.type`, type, `use one of ${VARIABLE_TYPES.join(', ')}`);
  }

  const needsOptions = (type === 'select' || type === 'multiSelect') && typeof source !== 'string';
  if (needsOptions && !isLabelledList(options, isOption)) {
    const remedy = 'use a list of texts, or of { value, label }, or name a source';
    return errorMessage(`${path}.options`, options, remedy);
  }

  const isTimeRange = type === 'timeRange';
  if (presets != null && !isLabelledList(presets, isTimeRange ? isTimePreset : isDatePreset)) {
    const shape = isTimeRange
      ? '{ key, label, minutes }'
      : '{ key, label, days } or { key, label, from, to }';
    return errorMessage(`${path}.presets`, presets, `use a list of ${shape}`);
  }

  // A default is valid if it survives a round trip through the query string.
  if (fromQuery(variable, toQuery(variable.default)) === undefined) {
    return errorMessage(`${path}.default`, variable.default, 'use a value that the variable can have');
  }
  return undefined;
}

function isValidName(name: unknown): name is string {
  return typeof name === 'string' && /^[a-z][\w-]*$/i.test(name) && !(name in Object.prototype);
}

/** Whether a value is a list of valid entries that all have a label. Plain text is both an entry's value and its label. */
function isLabelledList(list: unknown, isValid: (entry: Entry) => boolean): boolean {
  if (!Array.isArray(list)) return false;
  return list.every((item) => {
    const entry = isRecord(item) ? item : { value: item, label: item };
    return isValid(entry) && typeof entry['label'] === 'string';
  });
}

function isOption({ value }: Entry): boolean {
  return typeof value === 'string' && value !== '';
}

function isTimePreset({ key, minutes }: Entry): boolean {
  return typeof key === 'string' && typeof minutes === 'number' && minutes > 0 && minutes < 1e8;
}

function isDatePreset({ key, days, from, to }: Entry): boolean {
  if (typeof key !== 'string') return false;
  if (Number.isInteger(days)) return (days as number) > 0 && (days as number) < 1e5;
  return isDay(from) && isDay(to) && from <= to;
}
