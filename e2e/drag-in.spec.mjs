import { at, expect, groupAt, test } from './board.mjs';

const PAIR = [at('a', 0, 0, 4, 2), at('b', 4, 0, 4, 2)];
const addedWidgets = ({ page }) =>
  page.evaluate(() => app.store.widgets().filter(({ id }) => `${id}`.startsWith('probe-')));

test.describe("an app's element that is dragged in", () => {
  const ON_WIDGET_A = { x: 170, y: 120 };
  const IN_GROUP = { x: 1000, y: 160 };

  test.beforeEach(async ({ board }) => {
    await board.open([...PAIR, groupAt('g', 8, 0, 4, [], { height: 4 })], {
      source: { id: 'a', type: 'probe', params: { mine: 1 } },
    });
  });

  async function dropAt(board, point) {
    await board.carry(board.page.getByText('Source'), point);
    await board.page.mouse.up();
    await board.rest();
  }

  test('lands on its placeholder, with its params and a new id', async ({ board, page }) => {
    await board.carry(page.getByText('Source'), ON_WIDGET_A);
    expect(await board.places()).toMatchObject({ a: '0,2 4×2' });
    const placeholder = await page.locator('.ftui-placeholder').boundingBox();
    await page.mouse.up();
    await board.rest();
    const [{ id, params }] = await addedWidgets(board);
    expect(id).not.toBe('a');
    expect(params).toMatchObject({ mine: 1 });
    expect(await board.frame(id).boundingBox()).toEqual(placeholder);
  });

  test('is one undo step for each drop, on the grid or in a group', async ({ board }) => {
    await dropAt(board, ON_WIDGET_A);
    const [{ id }] = await addedWidgets(board);
    await dropAt(board, IN_GROUP);
    expect(await addedWidgets(board)).toMatchObject([{ params: { mine: 1 } }, { parent: 'g' }]);
    await board.action('undo').click();
    await board.reload();
    expect(await addedWidgets(board)).toMatchObject([{ id, x: 0, y: 0 }]);
  });
});

const CANCELLATIONS = {
  Escape: (page) => page.keyboard.press('Escape'),
  'a drop outside the grid': (page) => page.mouse.move(600, 10),
  'the end of editing': (page) => page.evaluate(() => app.editMode.set('never')),
};

test('a drag from outside adds nothing after Escape, a drop outside the grid, or the end of editing', async ({
  board,
  page,
}) => {
  await board.open(PAIR, { source: 'probe' });
  for (const [name, cancel] of Object.entries(CANCELLATIONS)) {
    await board.carry(page.getByText('Source').first(), { x: 170, y: 120 });
    await expect(page.locator('.ftui-placeholder'), name).toBeVisible();
    await cancel(page);
    await expect(page.locator('.ftui-placeholder'), name).toBeHidden();
    await page.mouse.up();
  }
  await board.expectPlaces({ a: '0,0 4×2', b: '4,0 4×2' });
  expect(await board.stored()).toBeNull();
  expect(await page.locator('.ftui-ghost').count()).toBe(0);
});

for (const width of [1280, 768]) {
  test(`a preset is dragged from the catalog's panel into an empty layout as one undo step, at ${width} px`, async ({
    board,
    page,
  }) => {
    await page.setViewportSize({ width, height: 800 });
    await board.open([]);
    await board.action('add').click();
    await page.waitForLoadState('networkidle');
    await board.carry(page.getByRole('dialog').getByText('Wide probe'), { x: 200, y: 400 });
    const grid = await board.scroller.boundingBox();
    const scale = grid.width / width;
    await page.mouse.move(grid.width - 30, grid.y + 315 * scale);
    await page.mouse.up();
    await expect(page.getByRole('group', { name: 'Wide probe' })).toBeFocused();
    expect(await addedWidgets(board)).toMatchObject([
      { x: width === 1280 ? 4 : 0, y: 3, params: { wide: true } },
    ]);
    await board.action('undo').click();
    expect(await addedWidgets(board)).toEqual([]);
  });
}

test("a widget that is dropped on another layout's tab moves to that layout", async ({ board, page }) => {
  await board.open(PAIR);
  const { x, y } = await board.tab('Layout b').boundingBox();
  await board.carry(page.getByText('Widget b'), { x: x + 20, y: y + 20 });
  await page.mouse.up();
  await board.expectPlaces({ a: '0,0 4×2' });
  await board.tab('Layout b').click();
  await board.expectPlaces({ other: '0,0 4×2', b: '4,0 4×2' });
});
