import { DashboardOptions, ViewConfig } from 'ngx-ftui';
import { GaugeParams, ListParams, StatParams, TableParams } from 'ngx-ftui/cards';
import { ChartParams } from 'ngx-ftui/charts';
import { RARE } from './rare';

const source = { source: 'live', refresh: 3 };
const load = { ...source, field: 'load', unit: '%', decimals: 0 };

export const live: ViewConfig = [
  {
    name: 'overview',
    segment: 'overview',
    layout: [
      {
        id: 'mean',
        type: 'stat',
        name: 'live.mean',
        width: 4,
        params: { ...load, aggregate: 'mean', x: 'time' } satisfies StatParams,
      },
      {
        id: 'peak',
        type: 'gauge',
        name: 'live.peak',
        width: 4,
        height: 2,
        params: { ...load, aggregate: 'max' } satisfies GaugeParams,
      },
      {
        id: 'pumps',
        type: 'list',
        name: 'live.byPump',
        width: 4,
        height: 2,
        params: { ...load, groupBy: 'pump', aggregate: 'mean' } satisfies ListParams,
      },
      {
        id: 'loads',
        type: 'chart',
        name: 'fleet.loads',
        width: 8,
        height: 5,
        params: {
          ...source,
          splitBy: 'pump',
          min: 0,
          max: 100,
          thresholds: [{ value: 85, label: 'live.limit' }],
        } satisfies ChartParams,
      },
      {
        id: 'rows',
        type: 'table',
        name: 'records',
        width: 4,
        height: 5,
        params: { ...source, filter: false } satisfies TableParams,
      },
    ],
  },
];

export const liveOptions: DashboardOptions = {
  title: 'live.title',
  subtitle: 'live.subtitle',
  toolbar: { refresh: true, autoRefresh: true, more: RARE },
  variables: [{ name: 'when', label: 'period', type: 'timeRange', default: '15m' }],
};
