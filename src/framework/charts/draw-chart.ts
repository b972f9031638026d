import {
  ArcElement,
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  ChartConfiguration,
  DoughnutController,
  Filler,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Tooltip,
} from 'chart.js';

/** Registers only the parts of chart.js that are used, so that the bundler can drop the others. */
export function registerChartParts(): void {
  Chart.register(
    ArcElement,
    BarController,
    BarElement,
    CategoryScale,
    DoughnutController,
    Filler,
    Legend,
    LinearScale,
    LineController,
    LineElement,
    PointElement,
    Tooltip,
  );
}

/** Draws a chart on a canvas, and returns it. The chart that is there already is reused if it has the same type. */
export function drawChart(
  canvas: HTMLCanvasElement,
  config: ChartConfiguration,
  present: Chart | undefined,
): Chart {
  if (present && 'type' in present.config && present.config.type === config.type) {
    updateInPlace(present, config);
    return present;
  }
  present?.destroy();
  return new Chart(canvas, config);
}

/** Updating a chart keeps its tooltip open, and the series that the user turned off in the legend stay off. */
function updateInPlace(chart: Chart, { data, options }: ChartConfiguration): void {
  const hiddenDatasets = chart.data.datasets.filter((_, index) => !chart.isDatasetVisible(index));
  const hiddenLabels = new Set(hiddenDatasets.map(({ label }) => label));
  for (const dataset of data.datasets) dataset.hidden = hiddenLabels.has(dataset.label);
  Object.assign(chart, { data, options });
  chart.update();
}
