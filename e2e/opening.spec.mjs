import { at, expect, layoutOf, many, test } from './board.mjs';
import { countWaves } from './waves.mjs';

test('from the start to the first chart, at most two requests follow one another, and data is asked for once', async ({
  board,
  page,
}) => {
  const view = [layoutOf('a', ...many(8, { type: 'chart', params: { source: 'fetched' } }))];
  await page.addInitScript((scenario) => (window.scenario = scenario), {
    view,
    cards: true,
    http: { url: '/api/layouts', user: 'ann' },
  });
  expect(await countWaves(page, `${process.env.APP_URL}/view/a`, 'tmp/e2e')).toBe(2);
  await expect(board.frame(0).locator('.ftui-widget-title')).toHaveText('Saved');
  expect(await page.evaluate(() => app.loads)).toEqual(['fetched']);
  await page.unrouteAll({ behavior: 'ignoreErrors' });
});

/** Has `window.paints` list, for each paint, how many widget frames and widget instances exist. */
const recordPaints = (page) =>
  page.addInitScript(() => {
    window.paints = [];
    const record = () => {
      const frames = document.querySelectorAll('ftui-widget').length;
      if (frames) window.paints.push({ frames, instances: app.created.length });
      requestAnimationFrame(record);
    };
    requestAnimationFrame(record);
  });

for (const zone of [false, true]) {
  test(`all frames show first, and costly widgets follow in reading order with paints between (zone: ${zone})`, async ({
    board,
    page,
  }) => {
    await recordPaints(page);
    await board.open(many(8, { type: 'heavy' }).reverse(), { zone });
    await expect.poll(board.created).toEqual([0, 1, 2, 3, 4, 5, 6, 7]);
    const paints = await page.evaluate(() => window.paints);
    expect(paints[0].frames).toBe(8);
    expect(paints[0].instances).toBeLessThanOrEqual(1);
    expect(new Set(paints.map(({ instances }) => instances)).size).toBeGreaterThanOrEqual(7);
    await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
  });
}

for (const [name, overrides, options] of [
  ['eager', { eager: true }],
  ['virtualize: false', {}, { virtualize: false }],
]) {
  test(`with ${name}, costly widgets are complete in the first paint`, async ({ board, page }) => {
    await recordPaints(page);
    await board.open(many(4, { type: 'heavy', ...overrides }), { options });
    expect(await page.evaluate(() => window.paints[0])).toEqual({ frames: 4, instances: 4 });
  });
}

test('cheap widgets in the viewport are all in the first paint, and a widget just below it follows', async ({
  board,
  page,
}) => {
  // With a frozen clock, creating widgets never uses up the time budget.
  await page.clock.setFixedTime(0);
  await recordPaints(page);
  await board.open([...many(16), at('below', 0, 8, 3, 2)]);
  await expect.poll(async () => (await board.created()).at(-1)).toBe('below');
  expect(await page.evaluate(() => window.paints[0])).toEqual({ frames: 17, instances: 16 });
});

test("the menus' code arrives while the page is idle", async ({ board, page }) => {
  const scripts = [];
  page.on('response', async (response) => {
    if (response.url().endsWith('.js')) scripts.push(await response.text().catch(() => ''));
  });
  await board.open(many(1));
  await expect.poll(() => scripts.some((text) => text.includes('ftui-menu-item'))).toBe(true);
});
