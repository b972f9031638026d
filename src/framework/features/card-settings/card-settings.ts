import { inject } from '@angular/core';
import { LibraryField, SelectOptions, SettingsField } from '../../config/settings-config';
import { WidgetParams } from '../../config/widget-config';
import { DATA_SOURCES } from '../../data/data-requests';
import { WidgetRef } from '../../widget/widget-ref';

interface DataField {
  readonly key: string;
  readonly type: string;
}

interface SelectRules {
  /** The name of the label for an option that clears the param. By default there is no such option. */
  readonly none?: string;
  /** A further condition for showing the field. */
  readonly when?: (params: WidgetParams) => boolean;
}

/** The name of each option's label, by the option's value. */
const AGGREGATE_LABELS = {
  sum: 'sum',
  mean: 'mean',
  median: 'median',
  min: 'minimum',
  max: 'maximum',
  count: 'count',
  last: 'last',
};
const BUCKET_LABELS = {
  minute: 'minute',
  hour: 'hour',
  day: 'day',
  week: 'week',
  month: 'perMonth',
  quarter: 'quarter',
  year: 'year',
};

/**
 * What the card reports to its settings: the fields of its data, and the params in effect, defaults included. Call it from
 * a function of a settings field, since those run in the widget's injection context.
 */
function facts(): Readonly<WidgetParams> & { readonly fields: readonly DataField[] } {
  return { fields: [], ...inject(WidgetRef).settingsContext()?.() };
}

/** The select for the data source. Another source has other fields, so a change clears the `dependentParams`. */
function source(dependentParams: readonly string[] = []): LibraryField {
  const cleared = Object.fromEntries(dependentParams.map((key) => [key, '']));
  return {
    key: 'source',
    type: 'select',
    label: 'ftui.source',
    options: sourceOptions,
    value: (params) => params['source'] ?? '',
    patch: (value) => ({ source: value, ...cleared }),
    isUnset: (params) => !params['source'] && params['data'] === undefined,
  };
}

function sourceOptions(): SelectOptions {
  const sources = [...inject(DATA_SOURCES)].map(([key, { name = key }]) => ({ value: key, label: name }));
  return [{ value: '', label: 'ftui.noSource' }, ...sources];
}

const refresh: SettingsField = {
  key: 'refresh',
  type: 'number',
  label: 'ftui.refresh',
  min: 1,
  when: (params) => !!params['source'],
};

/** An option for each field of the data, or for each field of the given type. */
function fieldOptions(type?: string): SelectOptions {
  return facts()
    .fields.filter((field) => !type || field.type === type)
    .map(({ key }) => ({ value: key, label: key }));
}

/** A select that appears once the card has rows. If its param is not set, it shows the default that the card has picked. */
function select(
  key: string,
  label: string,
  options: (params: WidgetParams) => SelectOptions,
  { none, when = () => true }: SelectRules = {},
): SettingsField {
  const noneOptions = none ? [{ value: '', label: `ftui.${none}` }] : [];
  return {
    key,
    type: 'select',
    label: `ftui.${label}`,
    options: (params) => [...noneOptions, ...options(params)],
    value: (params) => params[key] || facts()[key] || '',
    when: (params) => facts().fields.length > 0 && when(params),
  };
}

function optionsFrom(labels: Readonly<Record<string, string>>): SelectOptions {
  return Object.entries(labels).map(([value, label]) => ({ value, label: `ftui.${label}` }));
}

/**
 * The parts that the settings of cards and charts are made of. They are in the main entry point because `withCards` and
 * `withCharts` both need them at once, and must not bring card-kit into an app's first download.
 */
export const cardSettings = {
  facts,
  source,
  refresh,
  select,
  fieldOptions,
  aggregates: (): SelectOptions => optionsFrom(AGGREGATE_LABELS),
  buckets: (): SelectOptions => optionsFrom(BUCKET_LABELS),
};
