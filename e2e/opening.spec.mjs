import { at, expect, layoutOf, many, test } from './board.mjs';
import { countWaves } from './waves.mjs';

test('from the start to the first chart, at most two requests follow one another, and data is asked for once', async ({
  board,
  page,
}) => {
  const view = [layoutOf('a', ...many(8, { type: 'chart', params: { source: 'fetched' } }))];
  await page.addInitScript((given) => (window.scenario = given), {
    view,
    cards: true,
    http: { url: '/api/layouts', user: 'ann' },
  });
  expect(await countWaves(page, `${process.env.APP_URL}/view/a`, 'tmp/e2e')).toBe(2);
  await expect(board.frame(0).locator('.ftui-widget-title')).toHaveText('Saved');
  expect(await page.evaluate(() => app.loads)).toEqual(['fetched']);
  await page.unrouteAll({ behavior: 'ignoreErrors' });
});

/** Has `window.seen` list, for each frame that the browser paints, how many frames and widgets there are. */
const watchFrames = (page) =>
  page.addInitScript(() => {
    window.seen = [];
    const look = () => {
      const frames = document.querySelectorAll('ftui-widget').length;
      if (frames) window.seen.push([frames, app.created.length]);
      requestAnimationFrame(look);
    };
    requestAnimationFrame(look);
  });

for (const zone of [false, true]) {
  test(`all frames show first, and costly widgets follow in reading order with paints between (zone: ${zone})`, async ({
    board,
    page,
  }) => {
    await watchFrames(page);
    await board.open(many(8, { type: 'heavy' }).reverse(), { zone });
    await expect.poll(board.created).toEqual([0, 1, 2, 3, 4, 5, 6, 7]);
    const seen = await page.evaluate(() => window.seen);
    expect([seen[0][0], seen[0][1] <= 1, new Set(seen.map(([, created]) => created)).size >= 7]).toEqual([
      8,
      true,
      true,
    ]);
    await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
  });
}

for (const [name, more, options] of [
  ['eager', { eager: true }],
  ['virtualize: false', {}, { virtualize: false }],
]) {
  test(`with ${name}, costly widgets are complete in the first paint`, async ({ board, page }) => {
    await watchFrames(page);
    await board.open(many(4, { type: 'heavy', ...more }), { options });
    expect(await page.evaluate(() => window.seen[0])).toEqual([4, 4]);
  });
}

test('what is in sight comes before what is about to be, and widgets that cost nothing come together', async ({
  board,
  page,
}) => {
  // With a clock that stands still, nothing takes any time.
  await page.clock.setFixedTime(0);
  await watchFrames(page);
  await board.open([...many(16), at('below', 0, 8, 3, 2)]);
  await expect.poll(async () => (await board.created()).at(-1)).toBe('below');
  expect(await page.evaluate(() => window.seen[0])).toEqual([17, 16]);
});

test("the menus' code arrives while the page is idle", async ({ board, page }) => {
  const scripts = [];
  page.on(
    'response',
    async (response) => response.url().endsWith('.js') && scripts.push(await response.text().catch(() => '')),
  );
  await board.open(many(1));
  await expect.poll(() => scripts.some((text) => text.includes('ftui-menu-item'))).toBe(true);
});
