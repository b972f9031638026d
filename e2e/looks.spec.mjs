import { at, expect, groupAt, test } from './board.mjs';

/** Has `window.painted` collect each height that widget a has in a painted frame. */
function recordPaintedHeights(page) {
  return page.addInitScript(() => {
    // On a busy machine, the library paints widget frames before their content. A frozen clock prevents that.
    const now = Date.now();
    Date.now = () => now;
    window.painted = new Set();
    // A message that is posted from an animation frame's callback arrives after that frame is painted.
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () =>
      window.painted.add(document.querySelector('[data-ftui-widget=a]')?.dataset.height);
    function onFrame() {
      port2.postMessage(0);
      requestAnimationFrame(onFrame);
    }
    requestAnimationFrame(onFrame);
  });
}

test.describe("height: 'auto'", () => {
  const WIDGETS = [
    at('a', 0, 0, 6, 'auto', { params: { tall: 350 } }),
    at('b', 0, 2, 6, 1),
    at('capped', 0, 3, 6, 'auto', { params: { tall: 900 }, maxHeight: 2 }),
  ];

  test('fits the content in whole rows from the first paint, up to `maxHeight`', async ({ board, page }) => {
    await recordPaintedHeights(page);
    await board.open(WIDGETS);
    await board.expectPlaces({ a: '0,0 6×5', b: '0,5 6×1', capped: '0,6 6×2' });
    expect(await page.evaluate(() => [...window.painted].filter(Boolean))).toEqual(['5']);
  });

  test('follows content that shrinks, and saves nothing', async ({ board }) => {
    await board.open(WIDGETS);
    await expect(board.frame('a')).toHaveAttribute('data-height', '5');
    await board
      .frame('a')
      .locator('[ftuiResponsive]')
      .evaluate((content) => (content.style.height = '100px'));
    await board.expectPlaces({ a: '0,0 6×2', b: '0,2 6×1', capped: '0,3 6×2' });
    expect(await board.stored()).toBeNull();
  });
});

test('a widget with no frame has no card or header, and can still be arranged', async ({ board, page }) => {
  await board.open([at('a', 0, 0, 4, 2, { frame: false })]);
  await expect(page.locator('.ftui-widget-header')).toHaveCount(0);
  await expect(board.frame('a')).toHaveCSS('background-color', 'rgba(0, 0, 0, 0)');
  const { x, y } = await board.action('move', 'a').boundingBox();
  await board.carry(board.action('move', 'a'), { x: x + 220, y: y + 100 });
  await page.mouse.up();
  await board.drag('a', 1, 0, 'end');
  await board.expectPlaces({ a: '2,1 5×2' });
});

test("a frame and its open menu turn dark when a container's data-bs-theme does", async ({ board, page }) => {
  await board.open([at('a', 0, 0, 4, 2)]);
  await board.action('menu', 'a').click();
  await expect(page.getByRole('menu')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await page.locator('main').evaluate((main) => (main.dataset.bsTheme = 'dark'));
  for (const part of [page.getByRole('menu'), board.frame('a')]) {
    await expect(part).toHaveCSS('background-color', 'rgb(33, 37, 41)');
  }
});

for (const preset of ['flat', 'paper', 'midnight']) {
  test(`axe finds no violation in the theme ${preset} with custom widget colours, on a light and a dark page`, async ({
    board,
    page,
  }) => {
    const colors = ['#000', '#fff', '#757575', '#767676', '#f00', '#00f', '#ffd700', 'warning', undefined];
    const widgets = colors.map((color, index) =>
      at(index, (index % 3) * 4, Math.floor(index / 3) * 2, 4, 2, { color }),
    );
    await board.open([...widgets, groupAt('g', 0, 6, 12, [])], {
      preset,
      options: { title: 'Title', subtitle: 'Subtitle' },
    });
    for (const mode of ['light', 'dark']) {
      await page.evaluate((value) => (document.documentElement.dataset.bsTheme = value), mode);
      await board.rest();
      expect(await board.violations()).toEqual([]);
    }
  });
}

test.describe('after a switch to right-to-left', () => {
  const rightEdgeOf = (frame) =>
    frame.evaluate((element) => Math.round(element.getBoundingClientRect().right));

  test.beforeEach(async ({ board, page }) => {
    await board.open([at('a', 0, 0, 4, 2), groupAt('g', 0, 4, 6, [at('child', 0, 0, 6, 1)])]);
    await page.evaluate(() => (document.dir = 'rtl'));
    await expect.poll(() => rightEdgeOf(board.frame('a'))).toBe(1270);
  });

  test('columns count from the right, in a group too, and drags and resizes follow the pointer', async ({
    board,
  }) => {
    expect(Math.abs((await rightEdgeOf(board.frame('child'))) - 1260)).toBeLessThanOrEqual(1);
    await board.drag('a', -2, 0);
    await board.drag('a', -1, 0, 'end');
    await board.drag('child', -3, 0);
    expect(await board.places()).toMatchObject({ a: '2,0 5×2', child: '3,0 6×1' });
  });

  test('the arrow keys go the way they point, and the saved columns hold in left-to-right', async ({
    board,
    page,
  }) => {
    await board.action('move', 'a').focus();
    for (const key of ['Enter', 'ArrowLeft', 'Shift+ArrowLeft', 'Enter']) await page.keyboard.press(key);
    expect(await board.places()).toMatchObject({ a: '1,0 5×2' });
    await board.reload();
    expect(await board.places()).toMatchObject({ a: '1,0 5×2' });
  });
});
