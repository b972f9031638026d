import { readFileSync } from 'node:fs';
import { expect, test } from './board.mjs';

const CARS = JSON.parse(readFileSync('node_modules/vega-datasets/data/cars.json', 'utf8'));
const overlaps = (a, b) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

/** Counts the real clicks that the page receives from now on. Returns a function that reads the count. */
async function countClicks(page) {
  await page.evaluate(() => {
    window.clicks = 0;
    const count = ({ isTrusted }) => {
      if (isTrusted) window.clicks++;
    };
    addEventListener('click', count, { capture: true });
  });
  return () => page.evaluate(() => window.clicks);
}

/**
 * Has the browser draw the options of each select inside the page. The native list lies outside the page, where a test
 * cannot click, and Playwright's `selectOption` sends no click.
 */
const drawOptionsInPage = (page) =>
  page.addStyleTag({ content: 'select, ::picker(select) { appearance: base-select !important }' });

async function clickOption(select, name) {
  await select.click();
  await select.getByRole('option', { name, exact: true }).click();
}

test('from the catalog to a saved chart of mean horsepower by origin takes eight clicks', async ({
  board,
  page,
}) => {
  await board.open([], { cards: true, rows: CARS });
  await drawOptionsInPage(page);
  const clicks = await countClicks(page);

  await board.action('add').click();
  await page.getByText('Bar chart').click();
  await clickOption(page.getByLabel('Data source'), 'Given rows');
  await page.getByLabel('Horsepower').click();
  await clickOption(page.getByLabel('Combine by'), 'Mean');
  await board.button('Apply').click();
  expect(await clicks()).toBe(8);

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
});

test.describe('the settings of a new bar chart', () => {
  test.beforeEach(async ({ board, page }) => {
    await board.open([], { cards: true, rows: CARS });
    await board.action('add').click();
    await page.getByText('Bar chart').click();
    await page.getByLabel('Data source').selectOption('Given rows');
  });

  test('start with defaults that suit the data source', async ({ page }) => {
    await expect(page.getByLabel('Group by')).toHaveValue('Origin');
    await expect(page.getByLabel('Combine by')).toHaveValue('count');
    await expect(page.getByLabel(/Number of bins|^Per$/)).toHaveCount(0);
    await expect(page.getByLabel('Grid lines')).toBeChecked();
  });

  test('have no axe violation', async ({ board, page }) => {
    await page.getByLabel('Horsepower').check();
    await page.getByLabel('Combine by').selectOption('Mean');
    expect(await board.violations()).toEqual([]);
  });
});

test.describe('"Show data" of a chart', () => {
  test.beforeEach(async ({ board }) => {
    const params = { kind: 'bar', source: 'given', x: 'Origin', series: ['Horsepower'], aggregate: 'mean' };
    await board.open([{ id: 1, type: 'chart', params }], { cards: true, rows: CARS });
    await board.page.locator('ftui-chart tr').first().waitFor({ state: 'attached' });
    await board.choose(1, 'Show data');
  });

  test('exports the aggregated figures as CSV', async ({ board, page }) => {
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      board.button('Export as CSV').click(),
    ]);
    expect(readFileSync(await download.path(), 'utf8')).toMatch(
      /Origin,Horsepower\r\nUSA,119.9\r\nEurope,81\r\n/,
    );
  });

  test('lists the rows behind the figures', async ({ page }) => {
    await page.getByLabel('Show the rows behind').check();
    await expect(page.getByRole('dialog')).toContainText('1–25 of 406');
  });
});

test('a chart that is added from code opens no settings dialog', async ({ board, page }) => {
  await board.open([], { cards: true, rows: CARS });
  await page.evaluate(() => app.store.addWidget({ type: 'chart' }));
  await page.locator('ftui-chart').waitFor({ state: 'attached' });
  await page.waitForLoadState('networkidle');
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
  test(`Settings leaves a widget of ${columns} columns at column ${x} in sight and restores its width, at ${width} px`, async ({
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
    const dialog = await page.locator('ftui-dialog').boundingBox();
    expect(overlaps(dialog, await board.frame(1).boundingBox())).toBe(false);
    await expect(board.frame(1)).toBeInViewport({ ratio: 0.99 });
    await board.button('Cancel').click();
    await expect.poll(async () => (await board.frame(1).boundingBox()).width).toBe(before.width);
  });
}

test.describe('a table with declared columns', () => {
  test.beforeEach(async ({ board }) => {
    const columns = [
      { key: 'Name', width: 150 },
      { key: 'Cylinders', sortable: false },
    ];
    await board.open([{ id: 1, type: 'table', params: { source: 'given', columns } }], {
      cards: true,
      rows: CARS,
    });
  });

  test('has a sort button only on the sortable columns', async ({ page }) => {
    await expect(page.getByRole('columnheader').getByRole('button')).toHaveText(['Name']);
  });

  test("saves the user's choice of columns and sort order, and keeps a declared width", async ({
    board,
    page,
  }) => {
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
});

test.describe('a click in a card', () => {
  const data = Array.from({ length: 30 }, (_, index) => ({
    label: 100 + index,
    value: 1,
    href: index ? undefined : '/elsewhere',
  }));
  const pickedEvents = (page) => page.evaluate(() => app.picked);

  function openCard(board, type, params) {
    const card = { id: type, type, width: 4, height: 4, params: { data, variable: 'q', ...params } };
    const variables = [{ name: 'q', label: 'Query', type: 'text' }];
    return board.open([card], { cards: true, listens: true, options: { variables } });
  }

  test('on any pie slice but "Other" sets the variable and emits the point', async ({ board, page }) => {
    await openCard(board, 'chart', { kind: 'pie', x: 'label', legend: false });
    const canvas = page.locator('canvas[style*=width]');
    const { width, height } = await canvas.boundingBox();
    const otherSlice = { x: width / 2 - 50, y: height / 2 };
    const firstSlice = { x: width / 2 + 8, y: 40 };
    await canvas.click({ position: otherSlice });
    await board.rest();
    await expect(page).toHaveURL(/a$/);
    await canvas.click({ position: firstSlice });
    await expect(page).toHaveURL(/q=100$/);
    expect(await pickedEvents(page)).toEqual([{ x: 100, series: 'value', value: 1, row: data[0] }]);
  });

  test('on a list entry sets the variable and emits the row', async ({ board, page }) => {
    await openCard(board, 'list');
    await board.button('101').click();
    await expect(page).toHaveURL(/q=101$/);
    expect(await pickedEvents(page)).toEqual([data[1]]);
  });

  test('on a table cell emits the row', async ({ board, page }) => {
    await openCard(board, 'table');
    await page.getByRole('cell', { name: '102' }).click();
    expect(await pickedEvents(page)).toEqual([data[2]]);
  });

  test('on a link navigates with no page load, and emits nothing', async ({ board, page }) => {
    await openCard(board, 'list');
    await page.evaluate(() => (window.isSamePage = true));
    await page.getByRole('link', { name: '100', exact: true }).click();
    await expect(page.getByRole('heading', { name: 'Elsewhere' })).toBeVisible();
    expect(await page.evaluate(() => window.isSamePage)).toBe(true);
    expect(await pickedEvents(page)).toEqual([]);
  });
});

test.describe('a variable whose options load from a source', () => {
  test.beforeEach(async ({ board, page }) => {
    const variables = [
      { name: 'land', label: 'Land', type: 'select', options: ['North', 'South'] },
      { name: 'town', label: 'Town', type: 'select', source: 'towns', field: 'name' },
    ];
    await board.open([], { cards: true, options: { variables }, path: '/view/a?land=North' });
    await page.getByLabel('Town: All').click();
  });

  test('has a search over its options', async ({ page }) => {
    await page.getByRole('searchbox').fill('th 42');
    await expect(page.getByRole('checkbox')).toHaveCount(1);
    await page.getByLabel('North 42').click();
    await expect(page).toHaveURL(/town=North%2042/);
  });

  test('is cleared when the variable that it depends on changes, and Back restores it', async ({ page }) => {
    await page.getByLabel('North 42').click();
    await expect(page).toHaveURL(/town=North%2042/);
    await page.getByLabel('Land').selectOption('South');
    await expect(page).toHaveURL(/a\?land=South$/);
    await page.goBack();
    await expect(page.getByLabel('Town: North 42')).toBeVisible();
  });
});

test.describe('a source that depends on a time range', () => {
  /** The range that the source was given, for each load. */
  const loadedRanges = (page) => page.evaluate(() => app.loads.map((text) => JSON.parse(text).when));
  const lastRange = async (page) => (await loadedRanges(page)).at(-1);
  const expectLoads = (page, count) => expect.poll(() => loadedRanges(page)).toHaveLength(count);

  test.beforeEach(async ({ board, page }) => {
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
    await expectLoads(page, 1);
  });

  test('does not load again when another variable changes', async ({ page }) => {
    await page.getByLabel('Query').fill('x');
    await expect(page).toHaveURL(/q=x/);
    expect(await loadedRanges(page)).toEqual([
      { from: expect.stringContaining('T09:45'), to: expect.stringContaining('T10:00'), preset: '15m' },
    ]);
  });

  test('loads again on each refresh, manual or automatic', async ({ board, page }) => {
    await board.action('refresh').click();
    await expectLoads(page, 2);
    await board.action('auto-refresh').selectOption('30 s');
    await board.rest();
    await page.clock.fastForward(31_000);
    await expectLoads(page, 3);
  });

  test('gets relative ranges that move with the clock, after auto-refresh is turned off', async ({
    board,
    page,
  }) => {
    await board.action('auto-refresh').selectOption('30 s');
    await board.action('auto-refresh').selectOption('Off');
    await page.clock.fastForward(48 * 3_600_000);
    await expect.poll(async () => (await lastRange(page)).to).toContain('2026-02-02T10:0');
    await expect(page.locator('[data-ftui-variable=days] .ftui-on-paper')).toContainText(/– 2026-02-0[23]/);
  });

  test('gets a custom start, read as local time', async ({ page }) => {
    await page.getByLabel('When', { exact: true }).selectOption('Custom');
    await page.getByLabel('When: From').fill('2026-01-05T08:30');
    const start = await page.evaluate(() => new Date(2026, 0, 5, 8, 30).toISOString());
    await expect.poll(async () => (await lastRange(page)).from).toBe(start);
  });
});
