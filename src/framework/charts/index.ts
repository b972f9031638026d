export type { ChartKind, ChartParams, ChartSeries } from './params';
export { withCharts } from './with-charts';
