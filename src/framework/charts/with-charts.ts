import {
  FtuiFeature,
  WidgetType,
  withVariables,
  withWidgets,
  ɵaddLabels,
  ɵprefetchData,
  ɵSHARED_CARD_LABELS,
  ɵwithPrefetch,
} from 'ngx-ftui';
import { CHART_LABELS } from './chart-labels';
import { chartSettings } from './chart-settings';
import { ChartKind, KINDS, labelOf } from './params';

const ICONS: Record<ChartKind, string> = {
  line: 'graph-up',
  area: 'graph-up',
  bar: 'bar-chart',
  stacked: 'bar-chart-steps',
  pie: 'pie-chart',
  donut: 'record-circle',
  histogram: 'reception-4',
  scatter: 'dice-5',
  'stacked-area': 'graph-up',
};

/** Registers the type `chart`. It needs the package chart.js, which is loaded once a layout has a chart. */
export function withCharts(): FtuiFeature {
  ɵaddLabels(ɵSHARED_CARD_LABELS);
  ɵaddLabels(CHART_LABELS);
  const chart: WidgetType = {
    loadComponent: ɵwithPrefetch(() => import('./chart-widget'), ɵprefetchData),
    name: 'ftui.chart',
    description: 'ftui.line',
    category: 'ftui.charts',
    icon: ICONS.line,
    width: 6,
    height: 4,
    minWidth: 2,
    minHeight: 2,
    params: { kind: 'line' },
    // The type itself stands for the first kind in the catalogue.
    presets: KINDS.slice(1).map((kind) => ({
      name: `ftui.${labelOf(kind)}`,
      description: '',
      icon: ICONS[kind],
      params: { kind },
    })),
    settings: chartSettings(),
  };
  return { ɵproviders: [withVariables().ɵproviders, withWidgets({ chart }).ɵproviders] };
}
