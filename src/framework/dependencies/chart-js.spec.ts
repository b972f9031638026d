// These tests cover what the library relies on in chart.js beyond its documented API. See docs/architecture.md.
import {
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  ChartConfiguration,
  ChartOptions,
  Legend,
  LinearScale,
} from 'chart.js';

const WIDTH = 400;
const FIXED_SIZE: ChartOptions = { animation: false, responsive: false };

describe('chart.js', () => {
  let chart: Chart;

  function drawBars(options: ChartOptions = {}, labels = ['a', 'b']): void {
    Chart.register(BarController, BarElement, CategoryScale, Legend, LinearScale);
    const canvas = Object.assign(document.createElement('canvas'), { width: WIDTH, height: 200 });
    const datasets = [
      { label: 'First', data: [1, 2] },
      { label: 'Second', data: [3, 4] },
    ];
    const config: ChartConfiguration = {
      type: 'bar',
      data: { labels, datasets },
      options: { ...FIXED_SIZE, ...options },
    };
    chart = new Chart(canvas, config);
  }

  afterEach(() => chart.destroy());

  it("has a chart's type in `chart.config`", () => {
    drawBars();
    expect('type' in chart.config && chart.config.type).toBe('bar');
  });

  it('draws new objects that are assigned to `chart.data` and `chart.options`', () => {
    drawBars();
    Object.assign(chart, {
      data: { labels: ['c'], datasets: [{ data: [5] }] },
      options: { ...FIXED_SIZE, scales: { y: { max: 50 } } },
    });
    chart.update();
    expect(chart.scales['x'].ticks.map(({ label }) => label)).toEqual(['c']);
    expect(chart.scales['y'].max).toBe(50);
  });

  it('labels the ticks that `afterBuildTicks` assigns to `scale.ticks`', () => {
    drawBars({
      scales: {
        y: {
          afterBuildTicks: (scale) => {
            scale.ticks = [{ value: 1 }, { value: 3 }];
          },
          ticks: { callback: (value) => `at ${value}` },
        },
      },
    });
    expect(chart.scales['y'].ticks.map(({ label }) => label)).toEqual(['at 1', 'at 3']);
  });

  it('has a default `generateLabels` that needs only the chart, and gives an item for each dataset', () => {
    drawBars();
    const items = Chart.defaults.plugins.legend.labels.generateLabels(chart);
    expect(items.map(({ datasetIndex, text }) => ({ datasetIndex, text }))).toEqual([
      { datasetIndex: 0, text: 'First' },
      { datasetIndex: 1, text: 'Second' },
    ]);
  });

  it('gives half of the width to a vertical axis with long labels', () => {
    drawBars({ indexAxis: 'y' }, ['a'.repeat(200), 'b']);
    expect(chart.scales['y'].width).toBe(WIDTH / 2);
  });
});
