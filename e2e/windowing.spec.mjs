import { existsSync, readFileSync } from 'node:fs';
import { at, Board, expect, many, test } from './board.mjs';

const countNodes = (page) => page.locator('*').count();
/** Returns the ids of the widgets whose templates are checked during the action. */
const checksDuring = async (board, action) => {
  const { page } = board;
  await page.evaluate(() => (app.checked.length = 0));
  await action();
  await board.rest();
  return page.evaluate(() => [...new Set(app.checked)]);
};

test('10,000 widgets create as many DOM nodes and instances as 40 do, in a grid of the full height', async ({
  board,
  page,
  browser,
}) => {
  const small = new Board(await browser.newPage());
  await small.open(many(40));
  await board.open(many(10_000));
  await Promise.all([small.built(), board.built()]);
  expect(await countNodes(page)).toBe(await countNodes(small.page));
  expect(await board.created()).toEqual(await small.created());
  expect((await board.created()).length).toBeLessThanOrEqual(24);
  await expect(page.locator('gridster-item > [data-ftui-widget]')).toHaveCount(
    (await board.created()).length,
  );
  expect(await board.scroller.evaluate((element) => element.scrollHeight)).toBe(5000 * 90 + 10);
  await small.page.close();
});

test('a widget at row 400,000 can be reached, and moved there', async ({ board, page }) => {
  await board.open([at('top', 0, 0, 4, 2), at('far', 0, 400_000, 4, 4)]);
  expect(await countNodes(page)).toBeLessThan(150);
  await page.evaluate(() => app.store.reveal('far'));
  await expect(board.frame('far')).toBeInViewport({ ratio: 0.98 });
  await expect(board.frame('far')).toBeFocused();
  await board.drag('far', 2, -2);
  await board.expectPlaces({ top: '0,0 4×2', far: '2,399998 4×4' });
});

test('a widget keeps its instance, text, scroll position, focus and iframe while it is off screen or moved', async ({
  board,
  page,
}) => {
  await board.open([
    at('a', 0, 0, 6, 3, { params: { tall: 900 } }),
    at('f', 6, 0, 6, 3, { type: 'framed' }),
    at('far', 0, 99, 4, 2),
  ]);
  const body = board.frame('a').locator('.ftui-widget-body');
  const note = board.frame('a').getByLabel('Note');
  const inFrame = page.frameLocator('iframe').locator('input');
  await inFrame.fill('framed');
  await note.fill('typed');
  await body.evaluate((element) => element.scrollTo(0, 20));
  await board.scrollTo(1e6);
  await page.evaluate(() => app.store.updateWidget('f', { x: 0 }));
  await board.scrollTo(0);
  await board.expectPlaces({ f: '0,0 6×3', a: '6,0 6×3', far: '0,99 4×2' });
  await expect(note).toBeFocused();
  await expect(note).toHaveValue('typed');
  await expect(inFrame).toHaveValue('framed');
  expect(await body.evaluate((element) => element.scrollTop)).toBe(20);
  expect(await board.created()).toEqual(['a', 'far']);
});

test("a widget's `visible` signal is false off screen, and in a hidden browser tab", async ({
  board,
  page,
}) => {
  await board.open(many(200));
  await board.scrollTo(4000);
  await board.scrollTo(0);
  await page.evaluate(() => {
    Object.defineProperty(document, 'visibilityState', { value: 'hidden' });
    document.dispatchEvent(new Event('visibilitychange'));
  });
  await expect.poll(() => page.evaluate(() => app.probes[0].seenVisible)).toEqual([true, false, true, false]);
});

for (const zone of [false, true]) {
  test.describe(`change detection ${zone ? 'with zone.js' : 'without zone.js'}`, () => {
    const checksAfter = (board, script) => checksDuring(board, () => board.page.evaluate(script));

    test.beforeEach(async ({ board }) => {
      await board.open(many(200), { zone });
      await board.built();
    });

    test('checks only the widget that is updated', async ({ board }) => {
      expect(await checksAfter(board, () => app.probes[1].count.set(1))).toEqual([1]);
      expect(await checksAfter(board, () => app.probes[2].setWidgetConfig({ params: { n: 1 } }))).toEqual([
        2,
      ]);
    });

    test('checks no widget during a drag', async ({ board }) => {
      const moveBy = await board.grab(0);
      await moveBy(0.2, 0);
      expect(await checksDuring(board, () => moveBy(4, 2))).toEqual([]);
    });

    test('skips an updated widget that is off screen until it returns', async ({ board }) => {
      await board.scrollTo(4000);
      await board.built();
      expect(await checksAfter(board, () => app.probes[1].count.set(2))).toEqual([]);
      await board.scrollTo(0);
      await expect(board.frame(1)).toContainText('Count 2');
    });
  });
}

test('a drag within one cell changes nothing in the DOM but the dragged frame', async ({ board, page }) => {
  await board.open(many(200));
  const moveBy = await board.grab(0);
  await moveBy(0.1, 0.1);
  await board.rest();
  await page.evaluate(() => {
    window.touched = new Set();
    const note = (records) => records.forEach(({ target }) => window.touched.add(target.dataset?.ftuiWidget));
    new MutationObserver(note).observe(document.body, { subtree: true, attributes: true, childList: true });
  });
  await moveBy(0.4, 0.4);
  await board.rest();
  expect(await page.evaluate(() => [...window.touched])).toEqual(['0']);
});

test('lazy widgets get their content although the grid jumps away and back while their code loads', async ({
  board,
}) => {
  await board.open(many(400, { type: 'slow' }));
  await board.scrollTo(9000);
  await board.scrollTo(0);
  for (const id of [0, 7, 15]) await expect(board.frame(id)).toContainText('Count');
  await board.scrollTo(9000);
  for (const id of [200, 207, 215]) await expect(board.frame(id)).toContainText('Count');
});

test('Tab reaches widgets that are far apart, in visual order after a rearrangement', async ({
  board,
  page,
}) => {
  await board.open([at('a', 0, 0, 4, 2), at('b', 4, 0, 4, 2), at('c', 0, 100, 4, 2), at('d', 0, 200, 4, 2)]);
  await board.drag('b', -4, 0);
  await board.action('add').focus();
  const order = new Set();
  for (let press = 0; press < 16; press++) {
    await page.keyboard.press('Tab');
    order.add(
      await page.evaluate(() => document.activeElement.closest('[data-ftui-widget]')?.dataset.ftuiWidget),
    );
  }
  expect([...order]).toEqual(['b', 'a', 'c', 'd']);
  await expect(board.frame('d')).toBeInViewport();
});

test.describe('a widget far below the viewport is created', () => {
  const WIDGETS = [...many(60), at('eager', 0, 99, 4, 2, { eager: true })];

  test('at the start if it is eager', async ({ board }) => {
    await board.open(WIDGETS);
    // Widget 19 is the last that is close enough to the viewport to be created.
    await expect
      .poll(async () => (await board.created()).filter((id) => !(id < 19)).sort())
      .toEqual([19, 'eager']);
  });

  test('for printing', async ({ board, page }) => {
    await board.open(WIDGETS);
    await page.pdf();
    expect(await board.created()).toHaveLength(61);
  });

  test('with virtualize: false', async ({ board, page }) => {
    await board.open(many(60), { options: { virtualize: false } });
    await expect(page.getByText('Count')).toHaveCount(60);
  });
});

for (const name of ['apache-full', 'haproxy', 'k8s-views-global']) {
  const file = `../shared/layouts/${name}.json`;
  test(`the real layout ${name} opens whole, with no overlap`, async ({ board, page }) => {
    test.skip(!existsSync(file), `${file} is absent`);
    const { columns, widgets, overlappingPairs } = JSON.parse(readFileSync(file, 'utf8'));
    await board.open(
      widgets.map((widget) => ({ ...widget, type: 'probe' })),
      { options: { columns, rowHeight: 30 } },
    );
    const placed = await page.evaluate(() =>
      app.store.widgets().map(({ id, x, y, width, height }) => ({ id, x, y, width, height })),
    );
    const overlaps = (a, b) =>
      a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
    expect(placed.filter((a, index) => placed.slice(0, index).some((b) => overlaps(a, b)))).toEqual([]);
    expect(new Set(placed.map(({ id }) => id))).toEqual(new Set(widgets.map(({ id }) => id)));
    if (!overlappingPairs) expect(new Set(placed)).toEqual(new Set(widgets));
    await board.scrollTo(1e7);
    await expect(board.frame(placed.at(-1).id)).toBeInViewport();
    expect(await board.stored()).toBeNull();
  });
}
