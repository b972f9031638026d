import { inject } from '@angular/core';
import { SelectOptions, SettingsField } from '../../config/settings-config';
import { WidgetParams } from '../../config/widget-config';
import { DATA_SOURCES } from '../../data/data-requests';
import { WidgetRef } from '../../widget/widget-ref';

interface FieldFacts {
  readonly key: string;
  readonly type: string;
}

/** What a card has found in its data and made of its params, for a function in its settings. */
function facts(): Readonly<WidgetParams> & { readonly fields: readonly FieldFacts[] } {
  return { fields: [], ...inject(WidgetRef).facts()?.() };
}

/** The choice of a source. Another has other fields, so the params `keys` are then left to the card. */
function source(keys: readonly string[] = []): SettingsField[] {
  const options = (): SelectOptions => [
    { value: '', label: 'ftui.noSource' },
    ...[...inject(DATA_SOURCES)].map(([value, { name = value }]) => ({ value, label: name })),
  ];
  const patch = (value: string | number): WidgetParams => ({
    source: value,
    ...Object.fromEntries(keys.map((key) => [key, ''])),
  });
  return [
    {
      key: 'source',
      type: 'select',
      label: 'ftui.source',
      options,
      patch,
      value: (params) => params['source'] ?? '',
    },
  ];
}

const refresh: SettingsField = {
  key: 'refresh',
  type: 'number',
  label: 'ftui.refresh',
  min: 1,
  when: (params) => !!params['source'],
};

/** The options for the data's fields, or for those of one type. */
function fieldOptions(type?: string): SelectOptions {
  return facts().fields.flatMap((field) =>
    type && field.type !== type ? [] : { value: field.key, label: field.key },
  );
}

/** A choice that shows what the card goes by, once it has rows. `none` is the label of choosing nothing. */
function choice(
  key: string,
  label: string,
  options: (params: WidgetParams) => SelectOptions,
  { none = '', when = (params: WidgetParams): boolean => !!params } = {},
): SettingsField {
  return {
    key,
    type: 'select',
    label: `ftui.${label}`,
    options: (params) => [...(none ? [{ value: '', label: `ftui.${none}` }] : []), ...options(params)],
    value: (params) => params[key] || facts()[key] || '',
    when: (params) => facts().fields.length > 0 && when(params),
  };
}

const AGGREGATES = {
  sum: 'sum',
  mean: 'mean',
  median: 'median',
  min: 'minimum',
  max: 'maximum',
  count: 'count',
  last: 'last',
};
const BUCKETS = {
  minute: 'minute',
  hour: 'hour',
  day: 'day',
  week: 'week',
  month: 'perMonth',
  quarter: 'quarter',
  year: 'year',
};
const optionsFrom = (labels: Readonly<Record<string, string>>): SelectOptions =>
  Object.entries(labels).map(([value, label]) => ({ value, label: `ftui.${label}` }));

/** The parts that the settings of cards and charts are made of. */
export const cardSettings = {
  facts,
  source,
  refresh,
  choice,
  fieldOptions,
  aggregates: (): SelectOptions => optionsFrom(AGGREGATES),
  buckets: (): SelectOptions => optionsFrom(BUCKETS),
};
