import { addDays, isDay, today } from '../values/days';
import { isRecord } from '../values/json';
import { mistake } from '../values/mistake';

/** Two days as `YYYY-MM-DD`, both included. */
export interface DateRange {
  readonly from: string;
  readonly to: string;
  /** The key of the preset that it came from. */
  readonly preset?: string;
}

/** A named range: the last so many days up to today, or fixed. A link carries its key. */
export type DatePreset = { readonly key: string; readonly label: string } & (
  { readonly days: number } | { readonly from: string; readonly to: string }
);

/** A value alone, or with a translation key as its label. */
export type VariableOption = string | { readonly value: string; readonly label: string };

interface VariableBase {
  /** Its name in the query string and in code. */
  readonly name: string;
  /** A translation key. */
  readonly label: string;
}

/** A filter that a view's widgets share. With no `default` it starts empty: `null`, `[]` or `''`, which stands for all. */
export type VariableConfig =
  | (VariableBase & {
      readonly type: 'select';
      readonly options: readonly VariableOption[];
      readonly default?: string;
    })
  | (VariableBase & {
      readonly type: 'multiSelect';
      readonly options: readonly VariableOption[];
      readonly default?: readonly string[];
    })
  | (VariableBase & { readonly type: 'text'; readonly default?: string })
  | (VariableBase & {
      readonly type: 'dateRange';
      /** Default: the last 7, 30 and 90 days, as `7d`, `30d` and `90d`. */
      readonly presets?: readonly DatePreset[];
      /** A preset's key, or a range. */
      readonly default?: string | DateRange;
    });

export type VariableValue = string | readonly string[] | DateRange | null;

const RESERVED = ['maximized', 'popout'];
const MAX_TEXT = 500;
const PRESETS: readonly DatePreset[] = [7, 30, 90].map((days) => ({
  key: `${days}d`,
  label: `ftui.last${days}Days`,
  days,
}));

export function optionsOf(variable: VariableConfig): { readonly value: string; readonly label: string }[] {
  return 'options' in variable
    ? variable.options.map((option) =>
        typeof option === 'string' ? { value: option, label: option } : option,
      )
    : [];
}

export function presetsOf(variable: VariableConfig): readonly DatePreset[] {
  return variable.type === 'dateRange' ? (variable.presets ?? PRESETS) : [];
}

/** A value as it stands in the query string. An empty one is `['']`, to tell it from the default. */
export function toQuery(value: VariableValue | undefined): string[] {
  if (typeof value === 'string' || value == null) return [value ?? ''];
  if (Array.isArray(value)) return value.length ? [...value] : [''];
  const { from, to, preset } = value as DateRange;
  return [preset ?? `${from}..${to}`];
}

/** The value that those texts stand for, or `undefined` if the variable cannot have it. */
export function fromQuery(variable: VariableConfig, texts: readonly string[]): VariableValue | undefined {
  const [text] = texts;
  const known = optionsOf(variable).map(({ value }) => value);
  if (variable.type === 'multiSelect') {
    return texts.every((one) => one === '' || known.includes(one))
      ? known.filter((value) => texts.includes(value))
      : undefined;
  }
  if (texts.length !== 1 || typeof text !== 'string') return undefined;
  if (variable.type === 'text') return text.length <= MAX_TEXT ? text : undefined;
  if (text === '') return null;
  if (variable.type === 'select') return known.includes(text) ? text : undefined;
  const preset = presetsOf(variable).find(({ key }) => key === text);
  const [from, to, ...rest] = !preset
    ? text.split('..')
    : 'days' in preset
      ? [addDays(today(), 1 - preset.days), today()]
      : [preset.from, preset.to];
  return isDay(from) && isDay(to) && from <= to && !rest.length
    ? { from, to, ...(preset && { preset: text }) }
    : undefined;
}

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
    return mistake(place, variable, 'use an object with a name, a label and a type');
  const { name, type, label, options, presets } = variable as unknown as Record<string, unknown>;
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
    return mistake(
      `${place}.name`,
      name,
      `use a name of its own, in letters and digits, other than ${RESERVED.join(' and ')}`,
    );
  }
  if (typeof label !== 'string') return mistake(`${place}.label`, label, 'use text');
  if (!['select', 'multiSelect', 'text', 'dateRange'].includes(type as string)) {
    return mistake(`${place}.type`, type, 'use one of select, multiSelect, text, dateRange');
  }
  if (
    /select/i.test(variable.type) &&
    !isListOf(options, ({ value }) => typeof value === 'string' && value !== '')
  ) {
    return mistake(`${place}.options`, options, 'use a list of texts, or of { value, label }');
  }
  const isPreset = ({ key, days, from, to }: Record<string, unknown>): boolean =>
    typeof key === 'string' &&
    (Number.isInteger(days)
      ? (days as number) > 0 && (days as number) < 1e5
      : isDay(from) && isDay(to) && from <= to);
  if (presets != null && !isListOf(presets, isPreset)) {
    return mistake(
      `${place}.presets`,
      presets,
      'use a list of { key, label, days } or { key, label, from, to }',
    );
  }
  const works = fromQuery(variable, toQuery(variable.default)) !== undefined;
  return works
    ? undefined
    : mistake(`${place}.default`, variable.default, 'use a value that the variable can have');
}
