import { Chart } from 'chart.js';
import { ChartParams, withCharts } from 'ngx-ftui/charts';
import { downsample } from '../card-kit/rows/downsample';
import { keyAt } from '../card-kit/rows/field';
import { readTable } from '../card-kit/rows/table';
import { finish } from '../card-kit/rows/work';
import { layoutOf, open, settled } from '../view/dashboard.fixture';
import { binsOf } from './bins';
import { plotOf } from './plot';
import { timeTicks } from './time-ticks';

const plot = (params: ChartParams, data: unknown) => finish(plotOf(finish(readTable(data)), params));
const figures = (params: ChartParams, data: unknown) => {
  const { x, firstRows, series, notes } = plot(params, data);
  return {
    x: firstRows.map((row) => (row < 0 ? 'other' : keyAt(x, row))),
    ...Object.fromEntries(series.map(({ key, values }) => [key, [...values]])),
    notes: notes.map(({ label }) => label),
  } as unknown;
};

describe('bins', () => {
  const binTexts = (values: number[], maxCount?: number) =>
    finish(binsOf(values, maxCount)).map(({ from, to, count }) => `${from}..${to}: ${count}`);

  it('have round edges, and include the upper edge only in the last bin', () => {
    expect(binTexts([1, 2, 2, 5, 9.9, 10, 20], 4)).toEqual(['0..5: 3', '5..10: 2', '10..15: 1', '15..20: 1']);
    expect(binTexts([0.1, 0.2, 0.3, 0.3, 0.4], 3)).toEqual(['0.1..0.2: 1', '0.2..0.3: 1', '0.3..0.4: 3']);
    expect(binTexts([-7, 0, 3], 3)).toEqual(['-10..-5: 1', '-5..0: 0', '0..5: 2']);
  });

  it('are a single bin if all values are equal', () => {
    expect(binTexts([4, 4])).toEqual(['4..4: 2']);
  });

  it('are none if there are no values', () => {
    expect(binTexts([])).toEqual([]);
  });
});

describe('a plot', () => {
  it('orders by time, and makes gaps of what is no number', () => {
    const data = [
      { day: '2024-01-03', a: NaN, b: 3 },
      null,
      { day: '2024-01-01', a: 1, b: null },
      { day: 'never', a: 9 },
    ];
    expect(figures({}, data)).toEqual({
      x: ['2024-01-01', '2024-01-03'],
      a: [1, NaN],
      b: [NaN, 3],
      notes: ['leftOut'],
    });
  });

  const SALES = [
    { day: '2026-01-31', site: 'N', sum: '1' },
    { day: '2026-01-31', site: 'S', sum: '2' },
    { day: '2026-02-01', site: 'N', sum: '' },
    { day: '2026-02-02', site: 'N', sum: '4' },
  ];
  const CASES: [string, ChartParams, unknown][] = [
    ['sums bars, and says so', { kind: 'bar', x: 'site' }, { x: ['N', 'S'], sum: [5, 2], notes: ['summed'] }],
    [
      'leaves missing values out of a mean',
      { kind: 'bar', x: 'site', aggregate: 'mean' },
      { x: ['N', 'S'], sum: [2.5, 2], notes: [] },
    ],
    [
      'counts rows',
      { kind: 'pie', x: 'site', aggregate: 'count' },
      { x: ['N', 'S'], count: [3, 1], notes: [] },
    ],
    [
      'splits by month',
      { bucket: 'month', splitBy: 'site', aggregate: 'last' },
      { x: ['2026-01', '2026-02'], N: [1, 4], S: [2, NaN], notes: [] },
    ],
    [
      'starts weeks on Monday',
      { bucket: 'week' },
      { x: ['2026-01-26', '2026-02-02'], sum: [3, 4], notes: ['summed'] },
    ],
    [
      'draws every row of a line, and points to splitBy',
      {},
      { x: SALES.map(({ day }) => day), sum: [1, 2, NaN, 4], notes: ['repeats'] },
    ],
  ];
  for (const [title, params, expected] of CASES)
    it(title, () => expect(figures(params, SALES)).toEqual(expected));

  it('takes the name for x where JavaScript lists years first', () => {
    expect(figures({ kind: 'bar' }, [{ country: 'A', 2024: 5, 2025: 6 }])).toEqual({
      x: ['A'],
      2024: [5],
      2025: [6],
      notes: [],
    });
  });

  it('reports a series that no row has, with the fields that exist', () => {
    expect(() => plot({ series: ['summ'] }, SALES)).toThrowMatching(
      ({ values }) => values.field === 'summ' && values.fields === 'day, site, sum',
    );
  });

  it('sums the smallest slices of a pie, and leaves out values that are not positive', () => {
    const data = [-4, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12].map((value) => ({ name: `${value}`, value }));
    expect(figures({ kind: 'pie', x: 'name', series: ['value'] }, data)).toEqual(
      jasmine.objectContaining({ value: [12, 11, 10, 9, 8, 7, 6, 5, 4, 6], notes: ['negativeLeftOut'] }),
    );
  });
});

describe('downsample', () => {
  it('keeps the extremes of a long series', () => {
    const values = Array.from({ length: 100_000 }, (_, index) =>
      index === 77_777 ? 9 : index === 123 ? -9 : 0,
    );
    expect(downsample(values, 100)).toEqual(jasmine.arrayContaining([0, 123, 77_777, 99_999]));
    expect(downsample(values, 100).length).toBeLessThanOrEqual(202);
  });
});

describe('time ticks', () => {
  it('are at the starts of months on an axis that spans months', () => {
    const { times } = timeTicks(Date.UTC(2023, 10, 20), Date.UTC(2024, 8, 1), 4, true);
    expect(times).toEqual([Date.UTC(2024, 0, 1), Date.UTC(2024, 3, 1), Date.UTC(2024, 6, 1)]);
  });
});

describe('a chart', () => {
  async function openChart(rowCount: number) {
    const data = Array.from({ length: rowCount }, (_, x) => ({ x, y: x % 50 }));
    const view = [layoutOf('a', { id: 1, type: 'chart', width: 12, params: { data } })];
    const dashboard = await open(view, { features: [withCharts()] });
    const canvas = dashboard.find('canvas') as HTMLCanvasElement;
    return { ...dashboard, canvas, chart: Chart.getChart(canvas)! };
  }

  it('draws about 2,000 of 100,000 points, and counts all in its summary', async () => {
    const { chart, canvas } = await openChart(100_000);
    expect(chart.data.datasets[0].data.length).toBeLessThanOrEqual(2002);
    expect(canvas.ariaLabel).toBe('Line chart of y. Points: 100,000, from 0 to 49.');
  }, 30_000);

  it('follows the size of its frame', async () => {
    const { act, store, canvas } = await openChart(100);
    await act(() => store.updateWidget(1, { width: 4 }));
    await settled();
    expect(canvas.offsetWidth).toBeLessThan(330);
  });

  it('follows the theme', async () => {
    const { act, box, chart } = await openChart(100);
    const tickColor = () => chart.options.scales!['y']!.ticks!.color;
    expect(tickColor()).toContain('33, 37, 41');
    await act(() => box.setAttribute('data-bs-theme', 'dark'));
    expect(tickColor()).toContain('222, 226, 230');
  });

  it('is released with its widget', async () => {
    const { act, store, canvas, chart } = await openChart(100);
    expect(chart).toBeDefined();
    await act(() => store.removeWidget(1));
    expect(Chart.getChart(canvas)).toBeUndefined();
  });
});
