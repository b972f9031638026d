import { readFileSync } from 'node:fs';
import { expect, test } from './board.mjs';

const CARS = JSON.parse(readFileSync('node_modules/vega-datasets/data/cars.json', 'utf8'));
const meet = (a, b) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

test('from the catalog to mean horsepower by origin takes eight clicks, with two for each select', async ({
  board,
  page,
}) => {
  await board.open([], { cards: true, rows: CARS });
  await board.action('add').click();
  await page.getByText('Bar chart').click();
  await page.getByLabel('Data source').selectOption('Given rows');
  await expect(page.getByLabel('Group by')).toHaveValue('Origin');
  await expect(page.getByLabel('Combine by')).toHaveValue('count');
  await expect(page.getByLabel(/Number of bins|^Per$/)).toHaveCount(0);
  await expect(page.getByLabel('Grid lines')).toBeChecked();
  await page.getByLabel('Horsepower').check();
  await page.getByLabel('Combine by').selectOption('Mean');
  expect(await board.violations()).toEqual([]);
  await board.button('Apply').click();
  await board.reload();
  await expect(page.locator('ftui-chart tr')).toHaveText([
    /Horsepower/,
    /USA\s*119.9/,
    /Europe\s*81/,
    /Japan\s*79.835/,
  ]);
  expect(await page.evaluate(() => app.store.widgets()[0].params)).toMatchObject({
    x: 'Origin',
    series: ['Horsepower'],
    aggregate: 'mean',
  });

  await board.action('menu').click();
  await board.pick('Show data');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    board.button('Export as CSV').click(),
  ]);
  expect(readFileSync(await download.path(), 'utf8')).toMatch(
    /Origin,Horsepower\r\nUSA,119.9\r\nEurope,81\r\n/,
  );
  await page.getByLabel('Show the rows behind').check();
  await expect(page.getByRole('dialog')).toContainText('1–25 of 406');
  await page.keyboard.press('Escape');
  await page.evaluate(() => app.store.addWidget({ type: 'chart' }));
  await board.rest();
  await expect(page.getByRole('dialog')).toHaveCount(0);
});

for (const [width, x, columns] of [
  [1280, 0, 4],
  [1280, 8, 4],
  [1280, 0, 12],
  [1280, 3, 6],
  [375, 0, 12],
]) {
  test(`Settings leaves a widget of ${columns} columns at ${x} in sight, in ${width} px`, async ({
    board,
    page,
  }) => {
    await page.setViewportSize({ width, height: 800 });
    await board.open(
      [
        { id: 0, type: 'text' },
        { id: 1, type: 'chart', x, y: 3, width: columns, params: { source: 'given' } },
      ],
      { cards: true, rows: CARS },
    );
    const before = await board.frame(1).boundingBox();
    await board.choose(1, 'Settings');
    await page.getByLabel('Group by').waitFor();
    expect(meet(await page.locator('ftui-dialog').boundingBox(), await board.frame(1).boundingBox())).toBe(
      false,
    );
    await expect(board.frame(1)).toBeInViewport({ ratio: 0.99 });
    await board.button('Cancel').click();
    await expect.poll(async () => (await board.frame(1).boundingBox()).width).toBe(before.width);
  });
}

test("a table's columns and order are chosen and saved", async ({ board, page }) => {
  const columns = [
    { key: 'Name', width: 150 },
    { key: 'Cylinders', sortable: false },
  ];
  await board.open([{ id: 1, type: 'table', params: { source: 'given', columns } }], {
    cards: true,
    rows: CARS,
  });
  await expect(page.getByRole('columnheader').getByRole('button')).toHaveText(['Name']);
  await board.choose(1, 'Settings');
  await page.getByLabel('Cylinders').uncheck();
  await page.getByLabel('Horsepower').check();
  await page.getByLabel('Sort by').selectOption('Horsepower');
  await page.getByLabel('Descending').check();
  await board.button('Apply').click();
  await expect(page.getByRole('row').nth(1)).toHaveText(/pontiac grand prix\s*230/);
  await board.button('Name').click();
  await board.reload();
  await expect(page.getByRole('row').nth(1)).toHaveText(/amc ambassador brougham\s*175/);
  await expect(page.getByRole('columnheader').first()).toHaveCSS('min-width', '150px');
});

test('clicks give their row or point, "Other" selects nothing, and a link goes through the router', async ({
  board,
  page,
}) => {
  const data = Array.from({ length: 30 }, (_, index) => ({
    label: 100 + index,
    value: 1,
    href: index ? undefined : '/elsewhere',
  }));
  const cards = [
    ['chart', { kind: 'pie', x: 'label', legend: false }],
    ['list', {}],
    ['table', {}],
  ];
  await board.open(
    cards.map(([type, params]) => ({
      id: type,
      type,
      width: 4,
      height: 4,
      params: { data, variable: 'q', ...params },
    })),
    {
      cards: true,
      listens: true,
      options: { variables: [{ name: 'q', label: 'Query', type: 'text' }] },
    },
  );
  const canvas = page.locator('canvas[style*=width]');
  const { width, height } = await canvas.boundingBox();
  await canvas.click({ position: { x: width / 2 - 50, y: height / 2 } });
  await board.rest();
  await expect(page).toHaveURL(/a$/);
  await canvas.click({ position: { x: width / 2 + 8, y: 40 } });
  await expect(page).toHaveURL(/q=100$/);
  await board.button('101').click();
  await expect(page).toHaveURL(/q=101$/);
  await page.getByRole('cell', { name: '102' }).click();
  expect(await page.evaluate(() => app.picked)).toEqual([
    { x: 100, series: 'value', value: 1, row: data[0] },
    data[1],
    data[2],
  ]);
  await board.tab('100').click();
  await expect(page.getByRole('heading', { name: 'Elsewhere' })).toBeVisible();
  expect(await page.evaluate(() => app.picked.length)).toBe(3);
});

test('options load, depend on another variable, and can be searched', async ({ board, page }) => {
  const variables = [
    { name: 'land', label: 'Land', type: 'select', options: ['North', 'South'] },
    { name: 'town', label: 'Town', type: 'select', source: 'towns', field: 'name' },
  ];
  await board.open([], { cards: true, options: { variables }, path: '/view/a?land=North' });
  await page.getByLabel('Town: All').click();
  await page.getByRole('searchbox').fill('th 42');
  await expect(page.getByRole('checkbox')).toHaveCount(1);
  await page.getByLabel('North 42').click();
  await expect(page).toHaveURL(/town=North%2042/);
  await page.getByLabel('Land').selectOption('South');
  await expect(page).toHaveURL(/a\?land=South$/);
  await page.goBack();
  await expect(page.getByLabel('Town: North 42')).toBeVisible();
});

test('relative ranges move with the clock, and a source loads again for its own variables and on a refresh', async ({
  board,
  page,
}) => {
  const loads = () => page.evaluate(() => app.loads.map((text) => JSON.parse(text).when));
  const variables = [
    { name: 'when', label: 'When', type: 'timeRange', default: '15m' },
    { name: 'days', label: 'Days', type: 'dateRange', default: '7d' },
    { name: 'q', label: 'Query', type: 'text' },
  ];
  await page.clock.install({ time: '2026-01-31T10:00:00Z' });
  await board.open([{ id: 1, type: 'stat', params: { source: 'echo' } }], {
    cards: true,
    options: { variables, toolbar: { refresh: true, autoRefresh: true } },
  });
  await page.getByLabel('Query').fill('x');
  await expect(page).toHaveURL(/q=x/);
  expect(await loads()).toEqual([
    { from: expect.stringContaining('T09:45'), to: expect.stringContaining('T10:00'), preset: '15m' },
  ]);
  await board.action('refresh').click();
  await expect.poll(loads).toHaveLength(2);
  await board.action('auto-refresh').selectOption('30 s');
  await board.rest();
  await page.clock.fastForward(31_000);
  await expect.poll(loads).toHaveLength(3);
  await board.action('auto-refresh').selectOption('Off');
  await page.clock.fastForward(48 * 3_600_000);
  await expect.poll(async () => (await loads()).at(-1).to).toContain('2026-02-02T10:0');
  await expect(page.locator('[data-ftui-variable=days] .ftui-on-paper')).toContainText(/– 2026-02-0[23]/);
  await page.getByLabel('When', { exact: true }).selectOption('Custom');
  await page.getByLabel('When: From').fill('2026-01-05T08:30');
  await expect
    .poll(async () => (await loads()).at(-1).from)
    .toBe(await page.evaluate(() => new Date(2026, 0, 5, 8, 30).toISOString()));
});
