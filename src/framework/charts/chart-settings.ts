import { inject } from '@angular/core';
import { SettingsField, ɵcardSettings, ɵWidgetRef } from 'ngx-ftui';
import { ChartKind, ChartParams, KINDS, labelOf } from './params';

/** The settings form of a chart. A field appears only if it applies to the kind and the data, and shows the value in effect. */
export function chartSettings(): SettingsField[] {
  const { source, refresh, select, facts, fieldOptions, aggregates, buckets } = ɵcardSettings;
  const fieldsOtherThanX = (type?: string): ReturnType<typeof fieldOptions> =>
    fieldOptions(type).filter(({ value }) => value !== facts()['x']);
  const aggregateOptions = (params: ChartParams): ReturnType<typeof aggregates> => {
    const canDrawEveryRow =
      isKind(params, 'line', 'area', 'scatter') && !params.bucket && seriesKeys().length > 0;
    return canDrawEveryRow ? [{ value: '', label: 'ftui.noAggregate' }, ...aggregates()] : aggregates();
  };
  return [
    {
      key: 'kind',
      type: 'select',
      label: 'ftui.chartKind',
      options: KINDS.map((value) => ({ value, label: `ftui.${labelOf(value)}` })),
    },
    source(['x', 'series', 'splitBy', 'bucket', 'aggregate']),
    {
      ...select('x', 'groupBy', (params) => fieldOptions(hasSeries(params) ? undefined : 'number')),
      // With a bucket, the new field would be read as times, whatever it holds.
      patch: (x: unknown) => ({ x, bucket: '' }),
    },
    select('bucket', 'bucket', buckets, { none: 'noSource', when: () => facts()['xType'] === 'date' }),
    {
      key: 'series',
      type: 'multiSelect',
      label: 'ftui.values',
      when: (params) => facts().fields.length > 0 && hasSeries(params),
      options: () => fieldsOtherThanX('number'),
      value: seriesKeys,
      patch: seriesPatch,
    },
    select('aggregate', 'aggregate', aggregateOptions, { when: hasSeries }),
    select('splitBy', 'splitBy', () => fieldsOtherThanX(), {
      none: 'noSource',
      when: (params) => hasAxes(params) && hasSeries(params),
    }),
    {
      key: 'bins',
      type: 'number',
      label: 'ftui.bins',
      min: 1,
      max: 200,
      step: 1,
      when: (params) => !hasSeries(params),
    },
    {
      key: 'legend',
      type: 'boolean',
      label: 'ftui.legend',
      value: (params) => params['legend'] ?? (!hasAxes(params) || facts()['seriesCount'] > 1),
    },
    {
      key: 'horizontal',
      type: 'boolean',
      label: 'ftui.horizontal',
      when: (params) => isKind(params, 'bar', 'stacked', 'histogram') && facts()['axis'] !== 'time',
      value: (params) => params['horizontal'] ?? false,
    },
    {
      key: 'grid',
      type: 'boolean',
      label: 'ftui.gridLines',
      when: hasAxes,
      value: (params) => params['grid'] ?? true,
    },
    { key: 'min', type: 'number', label: 'ftui.minimum', when: hasAxes },
    { key: 'max', type: 'number', label: 'ftui.maximum', when: hasAxes },
    refresh,
  ];
}

function isKind({ kind }: ChartParams, ...kinds: ChartKind[]): boolean {
  return kinds.includes(kind ?? 'line');
}

function hasAxes(params: ChartParams): boolean {
  return !isKind(params, 'pie', 'donut');
}

function hasSeries(params: ChartParams): boolean {
  return !isKind(params, 'histogram');
}

/** The keys of the fields that the chart draws. */
function seriesKeys(): readonly string[] {
  return ɵcardSettings.facts()['series'] ?? [];
}

/** The params to save when the user ticks these fields. A series keeps the label and colour that were declared for it. */
function seriesPatch(keys: readonly (string | number)[], params: ChartParams): object {
  // Without a field, the chart counts rows.
  if (!keys.length) return { series: [], aggregate: 'count' };
  const declaredSeries = inject(ɵWidgetRef).widget().definition.params?.['series'] ?? [];
  const knownSeries = [params.series || [], declaredSeries].flat();
  const takesOneField = !hasAxes(params) || !!params.splitBy;
  const series = (takesOneField ? keys.slice(-1) : keys).map(
    (key) => knownSeries.find((entry) => entry.key === key) ?? key,
  );
  return params.aggregate === 'count' ? { series, aggregate: '' } : { series };
}
