export type { ChartKind, ChartParams, ChartPoint, ChartSeries } from './params';
export { withCharts } from './with-charts';
