import { at, expect, layoutOf, many, test } from './board.mjs';

const LONG = { view: [layoutOf('a', ...many(200)), layoutOf('b', ...many(200))] };

test("Back and Forward restore the grid's scroll position, and a click on a tab starts at the top", async ({
  board,
  page,
}) => {
  const expectTop = (top) => expect.poll(() => board.scrollTop()).toBe(top);
  await board.open([], LONG);
  await board.scrollTo(3000);
  await board.tab('Layout b').click();
  await expectTop(0);
  await board.scrollTo(1500);
  await page.getByRole('link', { name: 'Elsewhere' }).click();
  await page.evaluate(() => (app.created.length = 0));
  await page.goBack();
  await expectTop(1500);
  expect(await board.created()).not.toContain(0);
  await page.goBack();
  await expectTop(3000);
  await page.goForward();
  await expectTop(1500);
  await board.tab('Layout a').click();
  await expectTop(0);
});

test('Page Down scrolls the grid while focus is on the body, and leaves focus there', async ({
  board,
  page,
}) => {
  await board.open([], LONG);
  await page.keyboard.press('PageDown');
  await expect.poll(() => board.scrollTop()).toBeGreaterThan(500);
  expect(await page.evaluate(() => document.activeElement.localName)).toBe('body');
});

test('End scrolls the grid while focus is on a tab', async ({ board, page }) => {
  await board.open([], LONG);
  await board.scrollTo(600);
  await board.tab('Layout b').click();
  await expect.poll(() => board.scrollTop()).toBe(0);
  await page.keyboard.press('End');
  await expect(board.frame(199)).toBeInViewport();
});

test('Page Down scrolls the page and not the grid, if the page can scroll', async ({ board, page }) => {
  await board.open([], { ...LONG, parentStyle: 'height: 700px; margin-bottom: 900px' });
  await page.keyboard.press('PageDown');
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(500);
  expect(await board.scrollTop()).toBe(0);
});

test("the dashboard's navigations keep the page's scroll position and the rest of the URL, and do not run the resolver again", async ({
  board,
  page,
}) => {
  await board.open([at(1, 0, 0, 4, 2)], {
    path: '/view;p=2/a;m=1?own=x#part',
    resolved: true,
    cards: true,
    parentStyle: 'height: 600px; margin: 400px 0 900px',
    options: { variables: [{ name: 'q', label: 'Words', type: 'text' }] },
  });
  await page.evaluate(() => scrollTo({ top: 300, behavior: 'instant' }));
  await page.getByRole('searchbox', { name: 'Words' }).fill('pump');
  await expect(page).toHaveURL(/view;p=2\/a;m=1\?own=x&q=pump#part$/);
  await board.choose(1, 'Maximise');
  await expect(page).toHaveURL(/view;p=2\/a;m=1\?own=x&q=pump&maximized=1#part$/);
  await board.tab('Layout b').click();
  await expect(page).toHaveURL(/view;p=2\/b;m=1\?own=x&q=pump#part$/);
  await board.rest();
  expect(await page.evaluate(() => scrollY)).toBe(300);
  expect(await page.evaluate(() => app.loads)).toEqual(['view']);
});

test.describe('two views in separate outlets', () => {
  test.beforeEach(({ board }) =>
    board.open([at(1, 0, 0, 4, 2), at(2, 4, 0, 4, 2)], {
      path: '/view/none(side:side/none)',
      parentStyle: 'height: 350px',
    }),
  );

  test('each replace an unknown layout in the URL', async ({ page }) => {
    await expect(page).toHaveURL(/\/view\/a\(side:side\/a\)$/);
  });

  test('maximise widgets and switch layouts independently', async ({ board, page }) => {
    await page.waitForURL(/\/view\/a\(side:side\/a\)$/);
    const [main, side] = await page.locator('ftui-dashboard').all();
    for (const [view, id] of [
      [main, 1],
      [side, 2],
    ]) {
      await view.locator(`[data-ftui-widget="${id}"] [data-ftui-action=menu]`).click();
      await board.pick('Maximise');
      await expect(view.locator('.ftui-front')).toContainText(`Widget ${id}`);
    }
    await expect(page).toHaveURL(/\?maximized=1&maximized.side=2$/);
    await side.getByRole('link', { name: 'Layout b' }).click();
    await expect(page).toHaveURL(/\/view\/a\(side:side\/b\)\?maximized=1$/);
    await expect(main.locator('.ftui-front')).toContainText('Widget 1');
  });
});
