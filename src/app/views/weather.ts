import { DashboardOptions, ViewConfig, WidgetConfig } from 'ngx-ftui';
import { CalendarParams, GaugeParams, StatParams, TableParams } from 'ngx-ftui/cards';
import { ChartParams } from 'ngx-ftui/charts';

const FIELDS: Record<string, string> = {
  day: 'date',
  sky: 'weather',
  high: 'temp_max',
  low: 'temp_min',
  rain: 'precipitation',
};
const series = (name: string): { key: string; label: string } => ({
  key: FIELDS[name],
  label: `weather.${name}`,
});
const tenths = { minimumFractionDigits: 1 };
const figure = (field: string, unit: string, icon: string): WidgetConfig<StatParams> => ({
  id: field,
  type: 'stat',
  name: `weather.${field}`,
  icon,
  width: 3,
  height: 3,
  params: {
    source: 'weather.days',
    field: FIELDS[field],
    aggregate: field === 'rain' ? 'sum' : 'mean',
    x: 'date',
    unit,
    decimals: 1,
    caption: field === 'rain' ? 'weather.total' : 'weather.mean',
  },
});

export const weather: ViewConfig = [
  {
    name: 'overview',
    segment: 'overview',
    icon: 'cloud-sun',
    layout: [
      figure('high', '°C', 'thermometer-high'),
      figure('low', '°C', 'thermometer-low'),
      figure('rain', 'mm', 'droplet'),
      {
        id: 'wind',
        type: 'gauge',
        name: 'weather.wind',
        icon: 'wind',
        width: 3,
        height: 3,
        params: {
          source: 'weather.days',
          field: 'wind',
          aggregate: 'mean',
          unit: 'm/s',
          decimals: 1,
          max: 10,
          thresholds: [
            { from: 0, color: 'success' },
            { from: 5.5, color: 'warning' },
            { from: 8, color: 'danger' },
          ],
        } satisfies GaugeParams,
      },
      {
        id: 'temperature',
        type: 'chart',
        name: 'weather.temperature',
        width: 8,
        height: 5,
        params: {
          source: 'weather.days',
          series: [
            { ...series('high'), color: '#d97706' },
            { ...series('low'), color: '#3b82f6' },
          ],
        } satisfies ChartParams,
      },
      {
        id: 'calendar',
        type: 'calendar',
        name: 'weather.calendar',
        width: 4,
        height: 5,
        params: {
          source: 'weather.all',
          month: '2015-12-01',
          variable: 'period',
        } satisfies CalendarParams,
      },
      {
        id: 'log',
        type: 'table',
        name: 'weather.log',
        width: 6,
        height: 5,
        params: {
          source: 'weather.days',
          sort: { key: 'date', descending: true },
          columns: [
            series('day'),
            { ...series('sky'), translate: true, cell: 'badge' },
            ...['high', 'low', 'rain'].map((key) => ({ ...series(key), format: tenths })),
          ],
        } satisfies TableParams,
      },
      {
        id: 'skies',
        type: 'split-stat',
        name: 'weather.skies',
        width: 3,
        height: 5,
        params: { source: 'weather.days', groupBy: 'weather', aggregate: 'count', unit: 'weather.days' },
      },
      { id: 'notes', type: 'text', name: 'weather.notes', width: 3, height: 5, color: 'warning' },
    ],
  },
  {
    name: 'weather.thousand',
    segment: 'days',
    icon: 'grid-3x3-gap',
    layout: Array.from({ length: 1000 }, (_, index): WidgetConfig<StatParams> => ({
      id: index,
      type: 'stat',
      icon: 'thermometer-half',
      width: 2,
      height: 3,
      // The 30th day of the set is the first with a whole trend.
      name: new Date(Date.UTC(2012, 0, 30 + index)).toISOString().slice(0, 10),
      params: {
        source: 'weather.all',
        args: { index },
        field: 'temp_max',
        aggregate: 'last',
        x: 'date',
        unit: '°C',
        decimals: 1,
        caption: 'weather.high',
      },
    })),
  },
];

export const weatherOptions: DashboardOptions = {
  title: 'weather.title',
  subtitle: 'weather.subtitle',
  rowHeight: 48,
  variables: [
    {
      name: 'period',
      label: 'period',
      type: 'dateRange',
      default: '2015',
      presets: ['2012', '2013', '2014', '2015'].map((key) => ({
        key,
        label: key,
        from: `${key}-01-01`,
        to: `${key}-12-31`,
      })),
    },
    {
      name: 'sky',
      label: 'weather.sky',
      type: 'select',
      source: 'weather.all',
      field: 'weather',
    },
  ],
};
