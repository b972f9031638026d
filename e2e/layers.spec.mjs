import { at, expect, test } from './board.mjs';

/** Whether a press would reach the element, at that fraction of its width and height. */
const isOnTop = (locator, fraction = 0.5) =>
  locator.evaluate((element, fraction) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(x + width * fraction, y + height * fraction));
  }, fraction);
/** A widget whose header, body and footer each hold an element with a very high z-index. */
const greedy = (...place) => at(...place, { type: 'greedy' });

test.describe("a high z-index in a widget's body, header or footer does not cover", () => {
  test.use({ viewport: { width: 1280, height: 830 } });
  test.beforeEach(({ board }) =>
    board.open([at('a', 0, 0, 3, 2), greedy('z', 3, 0, 6, 8), at('b', 9, 0, 3, 2), at('c', 0, 2, 3, 2)]),
  );

  test("its resize edges or a neighbour's title", async ({ board }) => {
    for (const edge of ['bottom end', 'start', 'top start']) {
      expect(await isOnTop(board.frame('z').locator(`[data-ftui-edge="${edge}"]`), 0.6), edge).toBe(true);
    }
    // The content of z's header reaches over b's title.
    expect(await isOnTop(board.frame('b').locator('.ftui-widget-title'))).toBe(true);
  });

  test('a notice or the move pad', async ({ board, page }) => {
    await board.choose('c', 'Hide');
    expect(await isOnTop(page.locator('.ftui-bar'))).toBe(true);
    await board.action('move', 'a').click();
    expect(await isOnTop(page.locator('ftui-move-pad'))).toBe(true);
  });

  test('a widget that is dragged over it', async ({ board, page }) => {
    await page.evaluate(() => app.store.updateWidget('z', { locked: true }));
    const moveBy = await board.grab('a');
    await moveBy(4, 2);
    expect(await isOnTop(board.frame('a'))).toBe(true);
  });
});

for (const [kind, style] of Object.entries({
  'a card': '',
  'a card that clips and is transformed': 'overflow: hidden; transform: translateZ(0)',
})) {
  test(`a dropdown from ${kind} opens beyond a short widget, and stays usable as the grid scrolls`, async ({
    board,
    page,
  }) => {
    await board.open([
      at('a', 2, 1, 4, 1, { type: 'ownCard', params: { style } }),
      greedy('z', 0, 2, 12, 20),
    ]);
    const distance = async () =>
      Math.round(
        (await page.locator('.dropdown-menu').boundingBox()).y - (await board.button('D').boundingBox()).y,
      );
    await board.button('D').click();
    await expect.poll(() => isOnTop(board.button('Entry 6'))).toBe(true);
    const opened = await distance();
    expect(opened).toBeGreaterThan(20);
    expect(opened).toBeLessThan(40);
    await board.scrollTo(50);
    expect(await distance()).toBe(opened);
    await page.keyboard.press('ArrowDown');
    await expect(board.button('Entry 1')).toBeFocused();
    await board.button('Entry 6').click();
    await expect(page.locator('.dropdown-menu')).toBeHidden();
    await expect(page.locator('[popover]')).toHaveCount(0);
  });
}

test('a dropdown at the bottom of the window opens upwards', async ({ board }) => {
  await board.open([at('a', 0, 7, 4, 1, { type: 'ownCard' })]);
  await board.button('D').click();
  await expect.poll(() => isOnTop(board.button('Entry 6'))).toBe(true);
  expect(await isOnTop(board.button('Entry 1'))).toBe(true);
  expect(await isOnTop(board.button('D'))).toBe(true);
});

for (const gap of [10, 0]) {
  test(`with no frame and a gap of ${gap}, the controls leave a card's own corner button free`, async ({
    board,
  }) => {
    await board.open([at('a', 0, 0, 3, 2, { type: 'ownCard', frame: false })], { options: { gap } });
    await board.button('Pressed 0').click();
    const cardButton = await board.button('Pressed 1').boundingBox();
    const menu = await board.action('menu', 'a').boundingBox();
    expect(menu.x + menu.width).toBeLessThan(cardButton.x);
    await expect(board.action('menu', 'a')).toBeInViewport({ ratio: 1 });
    await board.choose('a', 'Hide');
    await board.expectPlaces({});
  });
}

test('a dropdown and a modal from a widget in a group show above a widget with a high z-index', async ({
  board,
}) => {
  const children = [at('a', 0, 0, 6, 1, { type: 'popups' })];
  await board.open([
    { id: 'g', name: 'Group', x: 0, y: 0, width: 8, height: 2, children },
    greedy('z', 0, 2, 12, 6),
  ]);
  const popups = board.frame('a').locator('.ftui-widget-body test-popups');
  for (const [opener, target] of [
    ['D', 'Entry 6'],
    ['M', 'In modal'],
  ]) {
    await popups.getByRole('button', { name: opener, exact: true }).click();
    await expect.poll(() => isOnTop(board.button(target))).toBe(true);
    await board.button(target).click();
  }
});

test('with no frame, a component that is a Bootstrap row brings no scrollbar', async ({ board }) => {
  await board.open([at('a', 0, 0, 12, 'auto', { type: 'cardRow', frame: false })]);
  const body = board.frame('a').locator('.ftui-widget-body');
  const overflow = await body.evaluate((element) => [
    element.scrollWidth - element.clientWidth,
    element.scrollHeight - element.clientHeight,
  ]);
  expect(overflow).toEqual([0, 0]);
  expect((await body.locator('.card').boundingBox()).x).toBe((await body.boundingBox()).x);
});
