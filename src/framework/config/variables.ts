import { addDays, isDay, today } from '../values/days';

/** A range of two days as `YYYY-MM-DD`, or for a time range two moments in ISO 8601. Both ends are included. */
export interface DateRange {
  readonly from: string;
  readonly to: string;
  /** The key of the preset that the range came from. */
  readonly preset?: string;
}

/** A named date range: either a number of `days` that ends today, or fixed days. The URL holds the preset's key. */
export type DatePreset = { readonly key: string; readonly label: string } & (
  { readonly days: number } | { readonly from: string; readonly to: string }
);

/** A named time range: a number of `minutes` that ends now. The URL holds the preset's key. */
export interface TimePreset {
  readonly key: string;
  readonly label: string;
  readonly minutes: number;
}

/** An option of a select: a plain value, or a value with a translation key as its label. */
export type VariableOption = string | { readonly value: string; readonly label: string };

export interface VariableBase {
  /** The variable's name in the query string and in code. */
  readonly name: string;
  /** The variable's label, as a translation key. */
  readonly label: string;
}

/**
 * Loads a variable's options from a data source. The source receives the other variables, so the options can depend on
 * them.
 */
export interface OptionSource {
  /** The name of a source from `withDataSources`. Its response is a list of values, or a list of rows. */
  readonly source: string;
  readonly args?: Readonly<Record<string, unknown>>;
  /** The field of each row that holds the option's value. Default `'value'`. */
  readonly field?: string;
  /** The field of each row that holds the option's label. Default: `'label'`, or else the value. */
  readonly labelField?: string;
}

/**
 * A filter that a view's widgets share. With no `default` it starts empty (`null`, `[]` or `''`), which means that
 * nothing is filtered out.
 */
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
  | (VariableBase & OptionSource & { readonly type: 'select'; readonly default?: string })
  | (VariableBase & OptionSource & { readonly type: 'multiSelect'; readonly default?: readonly string[] })
  | (VariableBase & { readonly type: 'text'; readonly default?: string })
  | (VariableBase & {
      readonly type: 'timeRange';
      /** Default: the last 15 minutes, hour and 24 hours, as `15m`, `1h` and `24h`. */
      readonly presets?: readonly TimePreset[];
      /** A preset's key, or a range. */
      readonly default?: string | DateRange;
    })
  | (VariableBase & {
      readonly type: 'dateRange';
      /** Default: the last 7, 30 and 90 days, as `7d`, `30d` and `90d`. */
      readonly presets?: readonly DatePreset[];
      /** A preset's key, or a range. */
      readonly default?: string | DateRange;
    });

export type VariableValue = string | readonly string[] | DateRange | null;

const MAX_TEXT_LENGTH = 500;
const DATE_PRESETS: readonly DatePreset[] = /* @__PURE__ */ [7, 30, 90].map((days) => ({
  key: `${days}d`,
  label: `ftui.last${days}Days`,
  days,
}));

const TIME_PRESETS: readonly TimePreset[] = [
  { key: '15m', label: 'ftui.last15Minutes', minutes: 15 },
  { key: '1h', label: 'ftui.last60Minutes', minutes: 60 },
  { key: '24h', label: 'ftui.last1440Minutes', minutes: 1440 },
];

/** Returns the options that a variable declares, each with a label. Options from a source are not included. */
export function optionsOf(variable: VariableConfig): { readonly value: string; readonly label: string }[] {
  if (!('options' in variable) || !variable.options) return [];
  return variable.options.map((option) =>
    typeof option === 'string' ? { value: option, label: option } : option,
  );
}

/** Returns the presets of a range variable, or the default presets if it declares none. Other variables have none. */
export function presetsOf(variable: VariableConfig): readonly (DatePreset | TimePreset)[] {
  if (variable.type === 'timeRange') return variable.presets ?? TIME_PRESETS;
  return variable.type === 'dateRange' ? (variable.presets ?? DATE_PRESETS) : [];
}

/** Returns a value's texts for the query string. An empty value is `['']`, which tells it apart from the default. */
export function toQuery(value: VariableValue | undefined): string[] {
  if (typeof value === 'string' || value == null) return [value ?? ''];
  if (Array.isArray(value)) return value.length ? [...value] : [''];
  const { from, to, preset } = value as DateRange;
  // A value that is not a range either gives an empty list, which `fromQuery` refuses for every variable.
  const isRange = (preset ?? from) !== undefined;
  return isRange ? [preset ?? `${from}..${to}`] : [];
}

/** Returns the value that texts from the query string stand for, or `undefined` if the variable cannot have that value. */
export function fromQuery(variable: VariableConfig, texts: readonly string[]): VariableValue | undefined {
  if (!texts.length || texts.some((text) => typeof text !== 'string')) return undefined;
  // The options of a source are not known yet, so any text of a sensible length counts as an option.
  const choices =
    'source' in variable
      ? [...new Set(texts)].filter((text) => text && text.length <= MAX_TEXT_LENGTH)
      : optionsOf(variable).map(({ value }) => value);
  if (variable.type === 'multiSelect') {
    const areAllValid = texts.every((text) => text === '' || choices.includes(text));
    return areAllValid ? choices.filter((choice) => texts.includes(choice)) : undefined;
  }

  if (texts.length > 1) return undefined;
  const [text] = texts;
  if (variable.type === 'text') return text.length <= MAX_TEXT_LENGTH ? text : undefined;
  if (text === '') return null;
  if (variable.type === 'select') return choices.includes(text) ? text : undefined;
  const preset = presetsOf(variable).find(({ key }) => key === text);
  return variable.type === 'timeRange'
    ? timeRangeOf(text, preset as TimePreset | undefined)
    : dateRangeOf(text, preset as DatePreset | undefined);
}

/** Returns the range of a preset, or else parses `text` as `FROM..TO`. Returns `undefined` if the range is invalid. */
function dateRangeOf(text: string, preset: DatePreset | undefined): DateRange | undefined {
  const [from, to, ...extra] = preset ? endsOf(preset) : text.split('..');
  const isValid = isDay(from) && isDay(to) && from <= to && !extra.length;
  return isValid ? { from, to, ...(preset && { preset: text }) } : undefined;
}

/** Returns the first and the last day of a preset. */
function endsOf(preset: DatePreset): string[] {
  return 'days' in preset ? [addDays(today(), 1 - preset.days), today()] : [preset.from, preset.to];
}

/** Does the same as `dateRangeOf` for a range of moments. */
function timeRangeOf(text: string, preset: TimePreset | undefined): DateRange | undefined {
  const now = Date.now();
  const [from, to, ...extra] = preset
    ? [now - preset.minutes * 60_000, now]
    : text.split('..').map((moment, index) => parseMoment(moment, index > 0));
  // The comparison is also false if an end is missing or `NaN`.
  const isValid = from <= to && !extra.length;
  if (!isValid) return undefined;
  return {
    from: new Date(from).toISOString(),
    to: new Date(to).toISOString(),
    ...(preset && { preset: text }),
  };
}

/** Parses one end of a time range, or returns `NaN`. A day with no time covers that whole day in the user's time zone. */
function parseMoment(moment: string, isEnd: boolean): number {
  if (!isDay(moment.slice(0, 10))) return NaN;
  const defaultTime = isEnd ? '23:59:59.999' : '00:00';
  return Date.parse(isDay(moment) ? `${moment}T${defaultTime}` : moment);
}
