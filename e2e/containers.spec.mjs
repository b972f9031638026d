import { at, expect, many, test } from './board.mjs';

const PAIR = [at('a', 0, 0, 4, 2), at('b', 4, 0, 4, 2)];
const CONTAINERS = {
  'under a transform': {
    parentStyle: 'height: 1200px; width: 2000px; transform: scale(.5); transform-origin: 0 0',
  },
  'under zoom': { parentStyle: 'height: 680px; zoom: 1.1' },
  'in a zoomed body': { bodyStyle: 'zoom: 0.8', parentStyle: 'height: 800px' },
  'in a shadow root': { host: 'shadow' },
  'in a native modal dialog': { host: 'dialog' },
  'in a CDK dialog': { host: 'cdk' },
  'in a flex child': { parentStyle: 'display: flex; height: 700px' },
  'in a scrolling page': { parentStyle: 'height: 700px; margin-bottom: 900px' },
};
const middle = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 });

const titleOf = (board, id) => board.frame(id).locator('.ftui-widget-title');

/** Has `window.leakedKeys` list the keys that the dashboard handles and that still reach the window. */
function recordLeakedKeys(page) {
  return page.evaluate(() => {
    window.leakedKeys = [];
    addEventListener('keydown', ({ key }) => {
      if (/^(Escape|z|Arrow.*)$/.test(key)) window.leakedKeys.push(key);
    });
  });
}
const leakedKeys = (page) => page.evaluate(() => window.leakedKeys);

for (const [title, scenario] of Object.entries(CONTAINERS)) {
  test.describe(title, () => {
    test.beforeEach(async ({ board, page }) => {
      await board.open(PAIR, scenario);
      await recordLeakedKeys(page);
    });

    test('a widget is moved and resized by pointer and keys, and the keys do not reach the page', async ({
      board,
      page,
    }) => {
      const pointAt = await board.hold('a');
      const goal = pointAt(2, 3);
      const moveBy = await board.grab('a');
      await moveBy(2, 3);
      const dragged = middle(await titleOf(board, 'a').boundingBox());
      expect(Math.hypot(dragged.x - goal.x, dragged.y - goal.y)).toBeLessThan(2);
      await page.mouse.up();
      await board.drag('a', 1, 1, 'bottom end');
      await board.expectPlaces({ a: '2,3 5×3', b: '4,0 4×2' });

      // Escape cancels this drag, so Ctrl+Z undoes the resize.
      const moveAgainBy = await board.grab('a');
      await moveAgainBy(2, 0);
      await page.keyboard.press('Escape');
      await page.mouse.up();
      await page.keyboard.press('Control+z');
      await board.action('move', 'a').focus();
      for (const key of ['Enter', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
      await board.expectPlaces({ a: '3,3 4×2', b: '4,0 4×2' });
      expect(await leakedKeys(page)).toEqual([]);
    });

    test('a menu, a dialog and a maximised widget open, and Escape closes each without reaching the page', async ({
      board,
      page,
    }) => {
      await board.action('menu', 'b').click();
      await expect(page.getByRole('menuitem').first()).toBeFocused();
      const menu = await page.getByRole('menu').boundingBox();
      const button = await board.action('menu', 'b').boundingBox();
      expect(Math.abs(menu.x + menu.width - button.x - button.width)).toBeLessThan(2);
      await expect(page.getByRole('menu')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
      await page.keyboard.press('ArrowDown');
      await page.keyboard.press('Escape');
      await expect(board.action('menu', 'b')).toBeFocused();

      await board.choose('b', 'Rename');
      await expect(page.getByRole('textbox', { name: 'Name' })).toBeFocused();
      await page.keyboard.press('Escape');
      await board.choose('b', 'Rename');
      await page.getByRole('textbox', { name: 'Name' }).fill('Mine');
      await board.button('Apply').click();
      await expect(board.frame('b')).toContainText('Mine');

      await board.choose('b', 'Maximise');
      await expect(board.frame('a')).toBeHidden();
      await page.keyboard.press('Escape');
      await expect(board.frame('a')).toBeVisible();
      expect(await leakedKeys(page)).toEqual([]);
    });

    test('drops from the catalog and onto a tab land under the pointer', async ({ board, page }) => {
      const pointAt = await board.hold('a');
      const drop = pointAt(0, 0);
      await board.action('add').click();
      await board.carry(page.locator('.ftui-choice').first(), drop);
      const ghost = await page.locator('.ftui-ghost').boundingBox();
      expect(Math.hypot(ghost.x - 12 - drop.x, ghost.y - 12 - drop.y)).toBeLessThan(2);
      await page.mouse.up();
      await expect(page.locator('[data-ftui-widget^=probe]')).toHaveAttribute('data-y', '0');
      await board.rest();

      await board.carry(titleOf(board, 'a'), middle(await board.tab('Layout b').boundingBox()));
      await page.mouse.up();
      await expect(board.frame('a')).toHaveCount(0);
    });
  });
}

test.describe('in an iframe', () => {
  const iframeOf = (page) => page.frameLocator('iframe');
  const widgetOf = (page) => iframeOf(page).locator('[data-ftui-widget=b]');

  test.beforeEach(async ({ board, page }) => {
    await board.open(PAIR);
    await page.evaluate(() => {
      document.body.innerHTML =
        '<iframe src="/view" style="margin: 60px; width: 1000px; height: 600px"></iframe>';
    });
  });

  test('a drag continues outside the iframe, and Ctrl+Z undoes it', async ({ board, page }) => {
    const frame = widgetOf(page);
    await board.carry(frame.locator('.ftui-widget-title'), { x: 1200, y: 400 });
    await page.mouse.up();
    await expect(frame).toHaveAttribute('data-x', '8');
    await page.keyboard.press('Control+z');
    await expect(frame).toHaveAttribute('data-x', '4');
  });

  test("a widget's menu works", async ({ page }) => {
    await widgetOf(page).locator('[data-ftui-action=menu]').click();
    await iframeOf(page).getByText('Hide').click();
    await expect(widgetOf(page)).toHaveCount(0);
  });
});

test("a web component's slider in a header moves, and the widget stays", async ({ board, page }) => {
  await board.open([at('a', 0, 0, 6, 2, { type: 'slider' })]);
  const { x, y, height } = await page.locator('test-slider').boundingBox();
  await page.mouse.move(x + 8, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + 300, y + height / 2, { steps: 5 });
  await page.mouse.up();
  await expect(page.locator('test-slider')).toHaveAttribute('data-value', '100');
  await board.expectPlaces({ a: '0,0 6×2' });
});

test("no resize edge lies over a widget's scrollbars", async ({ board }) => {
  await board.open([
    at('a', 0, 0, 4, 4, { params: { tall: 2000 } }),
    at('b', 4, 0, 4, 4),
    at('c', 0, 4, 4, 2),
  ]);
  const hits = await board
    .frame('a')
    .locator('.ftui-widget-body')
    .evaluate((body) => {
      const { right, bottom, x, y } = body.getBoundingClientRect();
      return [
        [right - 1, y + 60],
        [x + 60, bottom - 1],
      ].map((point) => body.contains(document.elementFromPoint(...point)));
    });
  expect(hits).toEqual([true, true]);
});

test('a drag at the edge of a scrolling page scrolls the page, and then the grid', async ({
  board,
  page,
}) => {
  await board.open(many(80), { parentStyle: 'height: 900px; margin: 300px 0 900px' });
  await board.carry(board.frame(0).locator('.ftui-widget-title'), { x: 100, y: 795 });
  await expect.poll(() => board.scrollTop()).toBeGreaterThan(50);
  expect(await page.evaluate(() => scrollY)).toBe(440);
  await page.mouse.move(100, 3);
  await expect(board.tab('Layout a')).toBeInViewport();
});

test.describe('at a pixel ratio of 1.5', () => {
  test.use({ deviceScaleFactor: 1.5 });
  test('rows that fill the height bring no scrollbar', async ({ board }) => {
    await board.open([at('a', 0, 0, 12, 12)], { options: { rows: 12 }, parentStyle: 'height: 666.67px' });
    const [outer, inner] = await board.scroller.evaluate((grid) =>
      [grid, grid.querySelector('.ftui-canvas')].map((part) => part.getBoundingClientRect().height),
    );
    expect(inner).toBeLessThanOrEqual(outer);
  });
});

test('a widget with a full-screen element stays visible and updated when a reflow moves it off screen', async ({
  board,
  page,
}) => {
  await board.open(many(16));
  await board
    .frame(15)
    .getByText('Count')
    .evaluate((element) => element.addEventListener('click', () => element.requestFullscreen()));
  await board.frame(15).getByText('Count').click();
  await page.waitForFunction(() => document.fullscreenElement);
  await page.evaluate(() => (document.querySelector('main').style.width = '400px'));
  await expect(board.frame(15)).toHaveAttribute('data-y', '30');
  await page.evaluate(() => app.probes[15].count.set(5));
  await expect(board.frame(15)).toContainText('Count 5');
  expect(await page.evaluate(() => !!document.fullscreenElement)).toBe(true);
  expect(await page.evaluate(() => app.probes[15].context.visible())).toBe(true);
});

test('without content-visibility, a maximised widget still hides the others', async ({ board, page }) => {
  await board.open(PAIR);
  await page.addStyleTag({ content: '* { content-visibility: visible !important }' });
  await board.choose('a', 'Maximise');
  await expect(board.frame('b')).toBeHidden();
});

const setStyle = (page, style) =>
  page.locator('main').evaluate((main, text) => (main.style.cssText = text), style);
const HIDING = {
  'a kept route': {
    hide: (page) => page.getByRole('link', { name: 'Elsewhere' }).click(),
    show: (page) => page.goBack(),
  },
  'display: none': { hide: (page) => setStyle(page, 'display: none'), show: (page) => setStyle(page, '') },
  'visibility: hidden': {
    hide: (page) => setStyle(page, 'visibility: hidden'),
    show: (page) => setStyle(page, ''),
  },
};

for (const [title, { hide, show }] of Object.entries(HIDING)) {
  for (const zone of [false, true]) {
    test(`a dashboard that is hidden by ${title} loads nothing, ignores Ctrl+Z, and returns as it was${zone ? ', with zone.js' : ''}`, async ({
      board,
      page,
    }) => {
      const live = at('live', 9, 2, 3, 2, { type: 'stat', params: { source: 'count', refresh: 60 } });
      await page.clock.install();
      await board.open([at('a', 0, 2, 3, 2, { params: { tall: 900 } }), live, at('far', 0, 40, 3, 2)], {
        keep: true,
        cards: true,
        zone,
      });
      await expect(board.frame('live')).toContainText('1');
      await board.drag('a', 1, 0);
      await board.scrollTo(100);
      const body = board.frame('a').locator('.ftui-widget-body');
      await body.evaluate((element) => element.scrollTo(0, 70));
      await board.rest();
      await hide(page);
      await expect.poll(() => page.evaluate(() => app.probes.a.seenVisible)).toEqual([true, false]);
      await page.keyboard.press('Control+z');
      await page.clock.fastForward(200_000);
      expect(await page.evaluate(() => app.loads)).toEqual(['count']);
      await show(page);
      await expect(board.frame('live')).toContainText('2');
      await expect(board.frame('a')).toHaveAttribute('data-x', '1');
      expect(await board.scrollTop()).toBe(100);
      expect(await body.evaluate((element) => element.scrollTop)).toBe(70);
      expect(await board.created()).toEqual(['a']);
    });
  }
}
