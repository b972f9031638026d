import { addDays, isDay, today } from '../values/days';

/** Two days as `YYYY-MM-DD`, or in a time range two moments in ISO 8601. Both are included. */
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

/** The last so many minutes up to now. A link carries its key. */
export interface TimePreset {
  readonly key: string;
  readonly label: string;
  readonly minutes: number;
}

/** A value alone, or with a translation key as its label. */
export type VariableOption = string | { readonly value: string; readonly label: string };

export interface VariableBase {
  /** Its name in the query string and in code. */
  readonly name: string;
  /** A translation key. */
  readonly label: string;
}

/** Options that are loaded. The source gets the other variables, so they can depend on those. */
export interface OptionSource {
  /** A name from `withDataSources`. It answers with a list of values, or of rows. */
  readonly source: string;
  readonly args?: Readonly<Record<string, unknown>>;
  /** The rows' field with the value. Default `'value'`. */
  readonly field?: string;
  /** The rows' field with the label. Default: `'label'`, or else the value. */
  readonly labelField?: string;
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

const MAX_TEXT = 500;
const PRESETS: readonly DatePreset[] = [7, 30, 90].map((days) => ({
  key: `${days}d`,
  label: `ftui.last${days}Days`,
  days,
}));

const TIME_PRESETS: readonly TimePreset[] = [
  { key: '15m', label: 'ftui.last15Minutes', minutes: 15 },
  { key: '1h', label: 'ftui.last60Minutes', minutes: 60 },
  { key: '24h', label: 'ftui.last1440Minutes', minutes: 1440 },
];

/** Those that are declared. */
export function optionsOf(variable: VariableConfig): { readonly value: string; readonly label: string }[] {
  return 'options' in variable && variable.options
    ? variable.options.map((option) =>
        typeof option === 'string' ? { value: option, label: option } : option,
      )
    : [];
}

export function presetsOf(variable: VariableConfig): readonly (DatePreset | TimePreset)[] {
  if (variable.type === 'timeRange') return variable.presets ?? TIME_PRESETS;
  return variable.type === 'dateRange' ? (variable.presets ?? PRESETS) : [];
}

/** A value as it stands in the query string. An empty one is `['']`, to tell it from the default. */
export function toQuery(value: VariableValue | undefined): string[] {
  if (typeof value === 'string' || value == null) return [value ?? ''];
  if (Array.isArray(value)) return value.length ? [...value] : [''];
  const { from, to, preset } = value as DateRange;
  // No variable takes an empty list, so anything that is no range is refused.
  return (preset ?? from) === undefined ? [] : [preset ?? `${from}..${to}`];
}

/** The value that those texts stand for, or `undefined` if the variable cannot have it. */
export function fromQuery(variable: VariableConfig, texts: readonly string[]): VariableValue | undefined {
  const [text] = texts;
  // What a source will offer is not known yet.
  const known =
    'source' in variable
      ? [...new Set(texts)].filter((one) => one && one.length <= MAX_TEXT)
      : optionsOf(variable).map(({ value }) => value);
  if (!texts.length || texts.some((one) => typeof one !== 'string')) return undefined;
  if (variable.type === 'multiSelect') {
    return texts.every((one) => one === '' || known.includes(one))
      ? known.filter((value) => texts.includes(value))
      : undefined;
  }
  if (texts.length > 1) return undefined;
  if (variable.type === 'text') return text.length <= MAX_TEXT ? text : undefined;
  if (text === '') return null;
  if (variable.type === 'select') return known.includes(text) ? text : undefined;
  const preset = presetsOf(variable).find(({ key }) => key === text);
  if (variable.type === 'timeRange') return timeRangeOf(text, preset as TimePreset | undefined);
  const [from, to, ...rest] = !preset
    ? text.split('..')
    : 'days' in preset
      ? [addDays(today(), 1 - preset.days), today()]
      : [(preset as unknown as DateRange).from, (preset as unknown as DateRange).to];
  return isDay(from) && isDay(to) && from <= to && !rest.length
    ? { from, to, ...(preset && { preset: text }) }
    : undefined;
}

function timeRangeOf(text: string, preset: TimePreset | undefined): DateRange | undefined {
  const now = Date.now();
  // A day stands for all of it, by the user's clock.
  const timeOf = (end: string, index: number): number =>
    isDay(end.slice(0, 10))
      ? Date.parse(isDay(end) ? `${end}T${index ? '23:59:59.999' : '00:00'}` : end)
      : NaN;
  const [from, to, ...rest] = preset ? [now - preset.minutes * 60_000, now] : text.split('..').map(timeOf);
  if (!(from <= to) || rest.length) return undefined;
  return {
    from: new Date(from).toISOString(),
    to: new Date(to).toISOString(),
    ...(preset && { preset: text }),
  };
}
