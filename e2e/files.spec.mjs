import { readFileSync } from 'node:fs';
import { at, expect, test } from './board.mjs';

const PAIR = [at('a', 0, 0, 4, 2), at('b', 4, 0, 4, 2)];

/** Moves a widget, hides a widget and adds a layout, and then exports. Returns the download. */
async function exportEdits(board) {
  const { page } = board;
  await board.open(PAIR);
  await board.drag('a', 0, 3);
  await board.choose('b', 'Hide');
  await page.evaluate(() => app.store.addLayout('Größen'));
  const [download] = await Promise.all([page.waitForEvent('download'), board.action('export').click()]);
  return download;
}

async function forgetEdits(board) {
  await board.page.evaluate(() => localStorage.clear());
  await board.reload();
}

const textOf = async (download) => readFileSync(await download.path(), 'utf8');

test('an import, even in UTF-16 with CRLF, lists its changes first, and Cancel stores nothing', async ({
  board,
  page,
}) => {
  const text = await textOf(await exportEdits(board));
  await forgetEdits(board);
  await board.importFile(Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'));
  await expect(page.getByRole('dialog')).toContainText(
    /Layout a\s*Widgets changed: 1 · Widgets removed: 1\s*Größen\s*New layout/,
  );
  await board.button('Cancel').click();
  expect(await board.stored()).toBeNull();
});

test('importing the exported dashboard-view.json restores the edits, as one undo step', async ({ board }) => {
  const download = await exportEdits(board);
  expect(download.suggestedFilename()).toBe('dashboard-view.json');
  const text = await textOf(download);
  await forgetEdits(board);
  await board.importFile(Buffer.from(text));
  await board.button('Import').click();
  await board.expectPlaces({ a: '0,3 4×2' });
  await expect(board.tab('Größen')).toBeVisible();
  await board.action('undo').click();
  await board.expectPlaces({ a: '0,0 4×2', b: '4,0 4×2' });
  await expect(board.tab('Größen')).toHaveCount(0);
});

test('a file that is cut off gets a message with the cause', async ({ board, page }) => {
  await board.open(PAIR);
  await board.importFile(Buffer.from('{"format":1,"edi'));
  await expect(page.getByRole('alert')).toHaveText(
    'The file is cut off, or is not JSON. Nothing was changed.',
  );
});
