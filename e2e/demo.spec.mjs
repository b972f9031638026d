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

test('every layout of the demo opens with no error', async ({ board, page }) => {
  for (const view of ['jobs', 'weather', 'energy', 'workshop']) {
    await page.goto(`${process.env.DEMO_URL}/${view}`);
    await board.loaded();
    for (const tab of await page.locator('.ftui-tab').all()) {
      await tab.click();
      await board.loaded();
      await expect(page.getByRole('alert')).toHaveCount(0);
    }
  }
});
