import { DashboardOptions, ViewConfig, WidgetConfig } from 'ngx-ftui';
import { GaugeParams, ListParams, StatParams, TableParams } from 'ngx-ftui/cards';
import { ChartParams } from 'ngx-ftui/charts';

const percent = { style: 'percent', maximumFractionDigits: 1 } as const;
const compact = { notation: 'compact', maximumFractionDigits: 1 } as const;
const rate = { key: 'rate', label: 'jobs.rate' };
const people = { key: 'people', label: 'jobs.people' };

const figure = (field: string, x: number, format: Intl.NumberFormatOptions): WidgetConfig<StatParams> => ({
  id: field,
  type: 'stat',
  name: `jobs.${field}`,
  icon: field === 'rate' ? 'percent' : 'people',
  x,
  y: 0,
  width: 3,
  height: 3,
  params: { source: 'jobs.figure', args: { field }, format, good: 'down', caption: 'jobs.onYear' },
});

export const jobs: ViewConfig = [
  {
    name: 'overview',
    segment: 'overview',
    icon: 'star',
    layout: [
      figure('people', 0, compact),
      figure('rate', 3, percent),
      {
        id: 'peak',
        type: 'gauge',
        name: 'jobs.peak',
        x: 6,
        y: 0,
        width: 2,
        height: 3,
        params: {
          source: 'jobs.months',
          field: 'rate',
          aggregate: 'max',
          max: 0.3,
          format: percent,
          thresholds: [
            { from: 0, color: 'success' },
            { from: 0.06, color: 'warning' },
            { from: 0.12, color: 'danger' },
          ],
        } satisfies GaugeParams,
      },
      {
        id: 'industries',
        type: 'chart',
        name: 'jobs.byIndustry',
        icon: 'bar-chart',
        x: 8,
        y: 0,
        width: 4,
        height: 8,
        params: {
          source: 'jobs.industries',
          kind: 'bar',
          horizontal: true,
          x: 'industry',
          series: [rate],
          format: percent,
          variable: 'industry',
        } satisfies ChartParams,
      },
      {
        id: 'trend',
        type: 'chart',
        name: 'jobs.overTime',
        x: 0,
        y: 3,
        width: 8,
        height: 5,
        params: { source: 'jobs.months', kind: 'area', x: 'month', series: [people] } satisfies ChartParams,
      },
      {
        id: 'rates',
        type: 'chart',
        name: 'jobs.rate',
        x: 0,
        y: 8,
        width: 5,
        height: 4,
        params: {
          source: 'jobs.months',
          x: 'month',
          series: [{ ...rate, color: '#d97706' }],
          format: percent,
        } satisfies ChartParams,
      },
      {
        id: 'spread',
        type: 'chart',
        name: 'jobs.spread',
        icon: 'reception-4',
        x: 5,
        y: 8,
        width: 3,
        height: 4,
        params: { source: 'jobs.rows', kind: 'histogram', x: 'rate', format: percent } satisfies ChartParams,
      },
      {
        id: 'shares',
        type: 'list',
        name: 'jobs.largest',
        x: 8,
        y: 8,
        width: 4,
        height: 4,
        params: {
          source: 'jobs.industries',
          groupBy: 'industry',
          field: 'people',
          format: compact,
          limit: 5,
          variable: 'industry',
        } satisfies ListParams,
      },
    ],
  },
  {
    name: 'records',
    segment: 'records',
    icon: 'table',
    layout: [
      {
        id: 'rows',
        type: 'table',
        name: 'jobs.rows',
        width: 12,
        height: 12,
        params: {
          source: 'jobs.rows',
          striped: true,
          sort: { key: 'month', descending: true },
          columns: [
            { key: 'month', label: 'jobs.month', format: { year: 'numeric', month: 'long' } },
            { key: 'industry', label: 'jobs.industry', translate: true },
            people,
            { ...rate, format: { ...percent, minimumFractionDigits: 1 } },
          ],
        } satisfies TableParams,
      },
    ],
  },
];

export const jobsOptions: DashboardOptions = {
  title: 'jobs.title',
  subtitle: 'jobs.subtitle',
  rowHeight: 51,
  variables: [
    {
      name: 'industry',
      label: 'jobs.industry',
      type: 'multiSelect',
      source: 'jobs.industries',
      field: 'industry',
    },
    {
      name: 'period',
      label: 'period',
      type: 'dateRange',
      presets: [
        { key: 'early', label: '2000–2003', from: '2000-01-01', to: '2003-12-31' },
        { key: 'middle', label: '2004–2007', from: '2004-01-01', to: '2007-12-31' },
        { key: 'late', label: '2008–2010', from: '2008-01-01', to: '2010-02-28' },
      ],
    },
  ],
};
