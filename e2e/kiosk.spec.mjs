import { at, expect, layoutOf, test } from './board.mjs';

const figure = (id, x, more) => at(id, x, 0, 4, 3, { type: 'stat', params: { source: 'flaky', ...more } });

test('a control enters the kiosk, which takes turns, pauses on input, keeps the screen on, and ends with Escape', async ({
  board,
  page,
}) => {
  await page.clock.install();
  await page.addInitScript(() => {
    window.locks = 0;
    navigator.wakeLock.request = async () => (window.locks++, { release: () => window.locks-- });
  });
  await board.open([at('a', 0, 0, 4, 2)], { kiosk: true, options: { title: 'Plant' } });
  const [heading, locks] = [page.getByRole('heading'), () => page.evaluate(() => window.locks)];
  await board.action('kiosk').click();
  await expect(heading).toHaveText('Plant · Layout a');
  await expect(
    page.locator('nav, ftui-toolbar, [data-ftui-action=move]').filter({ visible: true }),
  ).toHaveCount(0);
  expect([await locks(), await board.violations()]).toEqual([1, []]);
  const entries = await page.evaluate(() => history.length);
  await page.clock.fastForward(30_000);
  await expect(heading).toHaveText('Plant · Layout b');
  await page.mouse.move(300, 300);
  await expect(page.getByText('Paused')).toBeVisible();
  await page.clock.fastForward(45_000);
  await board.rest();
  await expect(heading).toHaveText('Plant · Layout b');
  await page.clock.fastForward(15_000);
  await expect(heading).toHaveText('Plant · Layout a');
  expect(await page.evaluate(() => history.length)).toBe(entries);
  await page.keyboard.press('Escape');
  await expect(page).toHaveURL(/view\/a$/);
  await expect(board.action('move')).toBeVisible();
  await expect.poll(locks).toBe(0);
});

test('a kiosk that a URL opens recovers from a lost network and from a failed widget', async ({
  board,
  page,
}) => {
  board.expectedErrors = /Network down|Broken|ERROR/;
  await page.clock.install();
  await board.open([], {
    kiosk: true,
    cards: true,
    path: '/view/a?kiosk=20',
    view: [layoutOf('a', figure('f', 0), at('x', 4, 0, 4, 3, { type: 'flaky' }))],
  });
  await expect(board.frame('f')).toContainText('1');
  await page.evaluate(() => (app.down = true));
  await page.clock.fastForward(20_000);
  await page.evaluate(() => app.probes.x.fail());
  await expect(page.getByRole('alert')).toHaveCount(2);
  await page.evaluate(() => (app.down = false));
  await page.clock.fastForward(10_000);
  await expect(page.getByRole('alert')).toHaveCount(0);
  await expect(board.frame('f')).toContainText('2');
});
