import { readFileSync } from 'node:fs';
import { expect, test } from './board.mjs';

const german = JSON.parse(readFileSync('src/assets/i18n/de.json', 'utf8'));

test("on a lazy route, German files from the HTTP loader translate the app's texts and the library's", async ({
  board,
  page,
}) => {
  await page.goto(`${process.env.DEMO_URL}/workshop`);
  await board.loaded();
  await expect(board.action('edit')).toHaveText('Edit');
  await page.getByLabel('Language').selectOption('de');
  await expect(page.locator('a[aria-current=page]')).toHaveText(german.workshop.bench);
  await expect(board.frame('pump').locator('.ftui-widget-title')).toHaveText(german.fleet.pump);
  await expect(board.frame('pump').locator('[ftui-button]').last()).toHaveText(german.fleet.nextPump);
  await expect(board.frame('pump')).toContainText(/\d,\d/);
  await expect(board.action('edit')).toHaveText('Bearbeiten');
});

test('every layout of the demo opens with no error and no untranslated key', async ({ board, page }) => {
  for (const view of ['jobs', 'weather', 'energy', 'live', 'workshop']) {
    await page.goto(`${process.env.DEMO_URL}/${view}`);
    await board.loaded();
    for (const tab of await page.locator('.ftui-tab').all()) {
      await tab.click();
      await board.loaded();
      await expect(page.getByRole('alert')).toHaveCount(0);
      await expect(page.locator('main')).not.toContainText(/\b[a-z]{3,}\.(?!gov\b)[a-z]{3,}/, {
        useInnerText: true,
      });
    }
  }
});

test.describe('after a click on a bar of the jobs chart', () => {
  // The rows of February 2010, read from the data set's file.
  const allRows = JSON.parse(
    readFileSync('node_modules/vega-datasets/data/unemployment-across-industries.json', 'utf8'),
  ).filter(({ year, month }) => year === 2010 && month === 2);
  const constructionRows = allRows.filter(({ series }) => series === 'Construction');
  const millions = (rows) => `${Math.round(rows.reduce((sum, { count }) => sum + count, 0) / 100) / 10}M`;
  const figureOf = (board) => board.frame('people').locator('.number');

  test.beforeEach(async ({ board, page }) => {
    await page.goto(`${process.env.DEMO_URL}/jobs`);
    await expect(figureOf(board)).toHaveText(millions(allRows));
    const chart = board.frame('industries').getByRole('img', { name: 'Bar chart of Rate' });
    await board.rest();
    await chart.click({ position: { x: 200, y: 16 } });
    await expect(page).toHaveURL(/industry=Construction/);
  });

  test('another widget is filtered, also after a reload', async ({ board, page }) => {
    await expect(figureOf(board)).toHaveText(millions(constructionRows));
    await page.reload();
    await expect(figureOf(board)).toHaveText(millions(constructionRows));
  });

  test("German applies to the figure and the chart's name, and stays when Back removes the filter", async ({
    board,
    page,
  }) => {
    await page.getByLabel('Language').selectOption('de');
    await expect(figureOf(board)).toHaveText(/^2,4\sMio\.$/);
    await expect(board.frame('industries').getByRole('img', { name: 'Balkendiagramm' })).toBeVisible();
    await page.goBack();
    await expect(figureOf(board)).toHaveText(/^15\sMio\.$/);
  });
});

for (const [view, colorScheme] of [
  ['weather', 'dark'],
  ['energy', 'light'],
  ['jobs', 'light'],
]) {
  test(`axe finds no violation in the ${view} view, in ${colorScheme}`, async ({ board, page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await page.goto(`${process.env.DEMO_URL}/${view}`, { waitUntil: 'networkidle' });
    await board.loaded();
    expect(await board.violations()).toEqual([]);
  });
}

test("a widget's menu shows the origin of its data, and its configuration", async ({ board, page }) => {
  await board.visit('/jobs', process.env.DEMO_URL);
  await board.choose('people', 'Source');
  await expect(page.getByRole('dialog')).toContainText(
    /Bureau of Labor Statistics.*"source": "jobs.figure"/s,
  );
});

test('with no server, what the manager publishes reaches the operator, who may do less', async ({
  board,
  page,
}) => {
  await board.visit('/workshop', process.env.DEMO_URL);
  await board.action('edit').click();
  await board.choose('clock', 'Hide');
  await board.action('publish').click();
  await page.getByRole('dialog').getByLabel('Note').press('Enter');
  await expect(page.locator('ftui-notices')).toContainText('was published');
  await page.getByLabel('Role').selectOption('operator');
  await expect(page.locator('.ftui-tab')).toHaveCount(2);
  await expect(board.frame('pump')).toBeVisible();
  await expect(board.frame('clock').or(board.frame('fuse')).or(board.action('publish'))).toHaveCount(0);
  expect(await board.violations()).toEqual([]);
});
