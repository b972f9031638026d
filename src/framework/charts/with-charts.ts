import {
  FtuiFeature,
  WidgetType,
  withVariables,
  withWidgets,
  ɵaddLabels,
  ɵCARD_LABELS,
  ɵloadsEarly,
} from 'ngx-ftui';
import { Formats, sourceFields } from 'ngx-ftui/card-kit';
import { ChartKind, KINDS } from './params';

const ICONS: Record<ChartKind, string> = {
  line: 'graph-up',
  area: 'graph-up',
  bar: 'bar-chart',
  stacked: 'bar-chart-steps',
  pie: 'pie-chart',
  donut: 'record-circle',
  histogram: 'reception-4',
};

/** Registers the type `chart`. It needs the package chart.js, which is loaded once a layout has a chart. */
export function withCharts(): FtuiFeature {
  ɵaddLabels(ɵCARD_LABELS);
  const chart: WidgetType = {
    loadComponent: ɵloadsEarly(() => import('./chart-widget')),
    providers: [Formats],
    name: 'ftui.chart',
    description: 'ftui.line',
    category: 'ftui.charts',
    icon: ICONS.line,
    width: 6,
    height: 4,
    minWidth: 2,
    minHeight: 2,
    params: { kind: 'line' },
    presets: KINDS.slice(1).map((kind) => ({
      name: `ftui.${kind}`,
      description: '',
      icon: ICONS[kind],
      params: { kind },
    })),
    settings: [
      {
        key: 'kind',
        type: 'select',
        label: 'ftui.chartKind',
        options: KINDS.map((value) => ({ value, label: `ftui.${value}` })),
      },
      ...sourceFields(),
      { key: 'legend', type: 'boolean', label: 'ftui.legend' },
      { key: 'bins', type: 'number', label: 'ftui.bins', min: 1, max: 200, step: 1 },
    ],
  };
  return { ɵproviders: [withVariables().ɵproviders, withWidgets({ chart }).ɵproviders] };
}
