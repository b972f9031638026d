import { readFileSync } from 'node:fs';
import { at, expect, test } from './board.mjs';

const PAIR = [at('a', 0, 0, 4, 2), at('b', 4, 0, 4, 2)];

test('an exported file restores everything, after saying what it changes, as one undo step', async ({
  board,
  page,
}) => {
  await board.open(PAIR);
  await board.drag('a', 0, 3);
  await board.choose('b', 'Hide');
  await page.evaluate(() => app.store.addLayout('Größen'));
  const [download] = await Promise.all([page.waitForEvent('download'), board.action('export').click()]);
  expect(download.suggestedFilename()).toBe('dashboard-view.json');
  const text = readFileSync(await download.path(), 'utf8');
  await page.evaluate(() => localStorage.clear());
  await board.reload();

  await board.importFile(Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'));
  await expect(page.getByRole('dialog')).toContainText(
    /Layout a\s*Widgets changed: 1 · Widgets removed: 1\s*Größen\s*New layout/,
  );
  await board.button('Cancel').click();
  expect(await board.stored()).toBeNull();
  await board.importFile(Buffer.from(text));
  await board.button('Import').click();
  await board.expectPlaces({ a: '0,3 4×2' });
  await expect(board.tab('Größen')).toBeVisible();
  await board.action('undo').click();
  await board.expectPlaces({ a: '0,0 4×2', b: '4,0 4×2' });
  await expect(board.tab('Größen')).toHaveCount(0);
});

test('a bad file gets a message with its cause', async ({ board, page }) => {
  await board.open(PAIR);
  await board.importFile(Buffer.from('{"format":1,"edi'));
  await expect(page.getByRole('alert')).toHaveText(
    'The file is cut off, or is not JSON. Nothing was changed.',
  );
});
