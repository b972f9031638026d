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

test('every layout of the demo opens with no error and no raw key', async ({ board, page }) => {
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

test('a click on a bar filters the other widgets, and the link shows the same', async ({ board, page }) => {
  // February 2010, read from the data set's file.
  const month = JSON.parse(
    readFileSync('node_modules/vega-datasets/data/unemployment-across-industries.json', 'utf8'),
  ).filter(({ year, month }) => year === 2010 && month === 2);
  const millions = (rows) => `${Math.round(rows.reduce((sum, { count }) => sum + count, 0) / 100) / 10}M`;
  const figure = board.frame('people').locator('.number');
  await page.goto(`${process.env.DEMO_URL}/jobs`);
  await expect(figure).toHaveText(millions(month));
  const chart = board.frame('industries').getByRole('img', { name: 'Bar chart of Rate' });
  await board.rest();
  await chart.click({ position: { x: 200, y: 16 } });
  await expect(page).toHaveURL(/industry=Construction/);
  const filtered = millions(month.filter(({ series }) => series === 'Construction'));
  await expect(figure).toHaveText(filtered);
  await page.reload();
  await expect(figure).toHaveText(filtered);
  await page.getByLabel('Language').selectOption('de');
  await expect(figure).toHaveText(/^2,4\sMio\.$/);
  await expect(board.frame('industries').getByRole('img', { name: 'Balkendiagramm' })).toBeVisible();
  await page.goBack();
  await expect(figure).toHaveText(/^15\sMio\.$/);
});

test("a widget's menu shows its source, and axe finds nothing in the demo", async ({ board, page }) => {
  test.slow();
  for (const [view, colorScheme] of [
    ['weather', 'dark'],
    ['energy', 'light'],
    ['jobs', 'light'],
  ]) {
    await page.emulateMedia({ colorScheme });
    await page.goto(`${process.env.DEMO_URL}/${view}`, { waitUntil: 'networkidle' });
    await board.loaded();
    expect(await board.violations()).toEqual([]);
  }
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
