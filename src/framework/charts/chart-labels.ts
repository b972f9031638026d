/** The labels that only charts use. This file has no imports, because scripts/labels.mjs evaluates it by itself. */
export const CHART_LABELS = {
  // The catalogue
  charts: 'Charts',
  chart: 'Chart',
  line: 'Line chart',
  area: 'Area chart',
  bar: 'Bar chart',
  stacked: 'Stacked bars',
  pie: 'Pie chart',
  donut: 'Donut chart',
  histogram: 'Histogram',
  scatter: 'Scatter plot',
  stackedArea: 'Stacked areas',

  // Settings
  chartKind: 'Kind of chart',
  values: 'Values',
  noAggregate: 'Every row',
  splitBy: 'Split by',
  bins: 'Number of bins',
  legend: 'Show the legend',
  horizontal: 'Horizontal bars',
  gridLines: 'Grid lines',

  // The content of charts
  chartSummary: '{{kind}} of {{series}}. Points: {{count}}, from {{min}} to {{max}}.',
  withoutX: 'Rows left out for having no {{field}}: {{count}}.',
  negativeLeftOut: 'Left out as negative: {{count}}, such as {{name}} ({{value}}).',
  seriesLeftOut: 'Series left out: {{count}}, such as {{name}}.',
  repeats: 'Values of {{field}} repeat; split by a field (splitBy), or combine them.',
};
