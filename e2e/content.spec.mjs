import { at, expect, test } from './board.mjs';

for (const part of ['header', 'body']) {
  test(`a dropdown, a modal and an overlay open in full from a small widget's ${part}`, async ({
    board,
    page,
  }) => {
    await board.open([
      at('a', 0, 0, 4, 1, { type: 'popups' }),
      at('below', 0, 1, 6, 4),
      at('beside', 4, 0, 6, 1),
    ]);
    const popups = board.frame('a').locator(`.ftui-widget-${part} test-popups`);
    for (const [opener, target, picked] of [
      ['D', 'Entry 6', 'dropdown'],
      ['M', 'In modal', 'modal'],
      ['O', 'In overlay', 'overlay'],
    ]) {
      await popups.getByRole('button', { name: opener, exact: true }).click();
      await expect(board.button(target)).toBeInViewport({ ratio: 1 });
      // By coordinates, so that nothing is scrolled into view first.
      const { x, y, width, height } = await board.button(target).boundingBox();
      await page.mouse.click(x + width - 3, y + height - 3);
      await expect(popups.locator('i')).toHaveAttribute('data-picked', picked);
    }
  });
}

for (const [into, zone] of [
  ['field', true],
  ['signal', false],
]) {
  test(`data that a promise puts in a ${into} shows with no user input, ${zone ? 'with zone.js' : 'zoneless'}`, async ({
    board,
  }) => {
    await board.open(
      [
        at('a', 0, 0, 4, 2, { type: 'fetcher', params: { into } }),
        at('far', 0, 90, 4, 2, { type: 'fetcher', params: { into } }),
      ],
      { zone },
    );
    await expect(board.frame('a')).toContainText('arrived');
    await board.scrollTo(1e6);
    await expect(board.frame('far')).toContainText('arrived');
  });
}

test('with zone.js, a field that a timer sets shows under an OnPush component of the app', async ({
  board,
}) => {
  await board.open([at('a', 0, 0, 4, 2, { type: 'fetcher', params: { into: 'field' } })], {
    zone: true,
    onPush: true,
  });
  await expect(board.frame('a')).toContainText('arrived');
});

test("with zone.js, a widget's failure stays in its frame, and its neighbour still works", async ({
  board,
}) => {
  board.expectedErrors = /Broken on purpose/;
  await board.open(
    [at('a', 0, 0, 4, 3, { type: 'broken' }), at('b', 4, 0, 6, 2, { params: { tools: true } })],
    { zone: true },
  );
  await board.action('retry', 'a').click();
  await board.button('More').click();
  await expect(board.frame('b')).toContainText('Count 1');
  await expect(board.frame('a').getByRole('alert')).toContainText('Broken on purpose');
  expect(board.errors).toHaveLength(2);
});

test('with localStorage full, the user is told that an edit is not saved, and it is saved once there is room', async ({
  board,
  page,
}) => {
  board.expectedErrors = /could not save/;
  await board.open([at('a', 0, 0, 4, 2)]);
  await page.evaluate(() => {
    // Fills the storage with ever smaller strings, until not one more character fits.
    let size = 2 ** 22;
    for (let key = 0; size >= 1; key++) {
      try {
        localStorage.setItem(key, 'x'.repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  await board.drag('a', 2, 2);
  await expect(page.getByRole('alert')).toContainText('not saved');
  await page.evaluate(() => localStorage.removeItem('0'));
  await expect(page.getByRole('alert')).toHaveCount(0, { timeout: 15_000 });
  await board.reload();
  await board.expectPlaces({ a: '2,2 4×2' });
});

test('with localStorage blocked, a drag still works, and the user is told that it is not saved', async ({
  board,
  page,
}) => {
  board.expectedErrors = /could not load/;
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Denied', 'SecurityError');
      },
    }),
  );
  await board.open([at('a', 0, 0, 4, 2)]);
  await board.drag('a', 2, 2);
  await board.expectPlaces({ a: '2,2 4×2' });
  await expect(page.getByRole('alert')).toContainText('not saved');
});
