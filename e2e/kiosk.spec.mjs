import { at, expect, layoutOf, test } from './board.mjs';

const figure = (id, x, params) =>
  at(id, x, 0, 4, 3, { type: 'stat', params: { source: 'flaky', ...params } });

test.describe('a kiosk that its toolbar button starts', () => {
  const expectLayout = (page, segment) =>
    expect(page.getByRole('heading')).toHaveText(`Plant · Layout ${segment}`);
  const wakeLocks = (page) => page.evaluate(() => window.wakeLocks);
  const historyLength = (page) => page.evaluate(() => history.length);

  test.beforeEach(async ({ board, page }) => {
    await page.clock.install();
    await page.addInitScript(() => {
      window.wakeLocks = 0;
      navigator.wakeLock.request = async () => {
        window.wakeLocks++;
        return { release: () => window.wakeLocks-- };
      };
    });
    await board.open([at('a', 0, 0, 4, 2)], { kiosk: true, options: { title: 'Plant' } });
    await board.action('kiosk').click();
    await expectLayout(page, 'a');
  });

  test('shows no navigation or controls, and has no axe violation', async ({ board, page }) => {
    await expect(
      page.locator('nav, ftui-toolbar, [data-ftui-action=move]').filter({ visible: true }),
    ).toHaveCount(0);
    expect(await board.violations()).toEqual([]);
  });

  test('shows the next layout every 30 s, and adds no history entry', async ({ board, page }) => {
    const before = await historyLength(page);
    for (const segment of ['b', 'a']) {
      await board.rest();
      await page.clock.fastForward(30_000);
      await expectLayout(page, segment);
    }
    expect(await historyLength(page)).toBe(before);
  });

  test('pauses for a minute after the mouse moves', async ({ board, page }) => {
    await board.rest();
    await page.clock.fastForward(30_000);
    await expectLayout(page, 'b');
    await page.mouse.move(300, 300);
    await expect(page.getByText('Paused')).toBeVisible();
    await page.clock.fastForward(45_000);
    await board.rest();
    await expectLayout(page, 'b');
    await page.clock.fastForward(15_000);
    await expectLayout(page, 'a');
  });

  test('holds a wake lock until Escape returns to the dashboard', async ({ board, page }) => {
    expect(await wakeLocks(page)).toBe(1);
    await page.keyboard.press('Escape');
    await expect(page).toHaveURL(/view\/a$/);
    await expect(board.action('move')).toBeVisible();
    await expect.poll(() => wakeLocks(page)).toBe(0);
  });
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
