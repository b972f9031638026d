import { inject } from '@angular/core';
import { SettingsField, ɵcardSettings, ɵWidgetRef } from 'ngx-ftui';
import { ChartParams, KINDS, labelOf } from './params';

/** Only the options that apply to the kind and the data show, each with what the chart goes by. */
export function chartSettings(): SettingsField[] {
  const { source, refresh, choice, facts, fieldOptions, aggregates, buckets } = ɵcardSettings;
  const is =
    (kinds: RegExp) =>
    (params: ChartParams): boolean =>
      kinds.test(params.kind ?? 'line');
  const [hasAxes, hasSeries] = [is(/^(?!pie|donut)/), is(/^(?!histogram)/)];
  const shown = (): readonly string[] => facts()['series'] ?? [];
  const takesOne = (params: ChartParams): boolean => !hasAxes(params) || !!params.splitBy;
  const flag = (
    key: 'legend' | 'horizontal' | 'grid',
    label: string,
    when: (params: ChartParams) => boolean,
    usual: (params: ChartParams) => boolean,
  ): SettingsField => ({
    ...{ key, when, type: 'boolean', label: `ftui.${label}` },
    value: (params) => params[key] ?? usual(params),
  });
  return [
    {
      key: 'kind',
      type: 'select',
      label: 'ftui.chartKind',
      options: KINDS.map((value) => ({ value, label: `ftui.${labelOf(value)}` })),
    },
    ...source(['x', 'series', 'splitBy', 'bucket', 'aggregate']),
    {
      ...choice('x', 'groupBy', (params) => fieldOptions(hasSeries(params) ? undefined : 'number')),
      // A bucket would have any field read as times.
      patch: (x: unknown) => ({ x, bucket: '' }),
    },
    choice('bucket', 'bucket', buckets, { none: 'noSource', when: () => facts()['xType'] === 'date' }),
    {
      key: 'series',
      type: 'multiSelect',
      label: 'ftui.values',
      when: (params) => facts().fields.length > 0 && hasSeries(params),
      options: () => fieldOptions('number').filter(({ value }) => value !== facts()['x']),
      value: shown,
      patch: (keys, params: ChartParams) => {
        const known = [
          params.series || [],
          inject(ɵWidgetRef).widget().definition.params?.['series'] ?? [],
        ].flat();
        const series = keys
          .slice(takesOne(params) ? -1 : 0)
          .map((key) => known.find((entry) => entry.key === key) ?? key);
        // With no field, it counts rows.
        return {
          series,
          ...(!series.length ? { aggregate: 'count' } : params.aggregate === 'count' && { aggregate: '' }),
        };
      },
    },
    {
      ...choice('aggregate', 'aggregate', aggregates, { when: hasSeries }),
      options: (params: ChartParams) => [
        ...(is(/^(line|area|scatter)$/)(params) && !params.bucket && shown().length
          ? [{ value: '', label: 'ftui.noAggregate' }]
          : []),
        ...aggregates(),
      ],
    } as SettingsField,
    choice('splitBy', 'splitBy', () => fieldOptions().filter(({ value }) => value !== facts()['x']), {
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
    flag(
      'legend',
      'legend',
      () => true,
      (params) => !hasAxes(params) || facts()['seriesCount'] > 1,
    ),
    flag(
      'horizontal',
      'horizontal',
      (params) => is(/^(bar|stacked|histogram)$/)(params) && facts()['axis'] !== 'time',
      () => false,
    ),
    flag('grid', 'gridLines', hasAxes, () => true),
    { key: 'min', type: 'number', label: 'ftui.minimum', when: hasAxes },
    { key: 'max', type: 'number', label: 'ftui.maximum', when: hasAxes },
    refresh,
  ];
}
