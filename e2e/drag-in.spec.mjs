import { at, expect, groupAt, test } from './board.mjs';

const PAIR = [at('a', 0, 0, 4, 2), at('b', 4, 0, 4, 2)];
const added = ({ page }) =>
  page.evaluate(() => app.store.widgets().filter(({ id }) => `${id}`.startsWith('probe-')));

test("an app's element is dragged in, lands on its placeholder with a new id, and is one undo step", async ({
  board,
  page,
}) => {
  await board.open([...PAIR, groupAt('g', 8, 0, 4, [], { height: 4 })], {
    source: { id: 'a', type: 'probe', params: { mine: 1 } },
  });
  await board.carry(page.getByText('Source'), { x: 170, y: 120 });
  expect(await board.places()).toMatchObject({ a: '0,2 4×2' });
  const placeholder = await page.locator('.ftui-placeholder').boundingBox();
  await page.mouse.up();
  await board.rest();
  const [{ id }] = await added(board);
  expect(await board.frame(id).boundingBox()).toEqual(placeholder);
  await board.carry(page.getByText('Source'), { x: 1000, y: 160 });
  await page.mouse.up();
  expect(await added(board)).toMatchObject([{ params: { mine: 1 } }, { parent: 'g' }]);
  await board.action('undo').click();
  await board.reload();
  expect(await added(board)).toMatchObject([{ id, x: 0, y: 0 }]);
});

test('Escape, a drop outside, and a dashboard that is not being edited add nothing', async ({
  board,
  page,
}) => {
  await board.open(PAIR, { source: 'probe' });
  const endings = [
    () => page.keyboard.press('Escape'),
    () => page.mouse.move(600, 10),
    () => page.evaluate(() => app.editMode.set('never')),
  ];
  for (const ending of endings) {
    await board.carry(page.getByText('Source').first(), { x: 170, y: 120 });
    await expect(page.locator('.ftui-placeholder')).toBeVisible();
    await ending();
    await expect(page.locator('.ftui-placeholder')).toBeHidden();
    await page.mouse.up();
  }
  await board.expectPlaces({ a: '0,0 4×2', b: '4,0 4×2' });
  expect([await board.stored(), await page.locator('.ftui-ghost').count()]).toEqual([null, 0]);
});

for (const width of [1280, 768]) {
  test(`a preset is dragged from the catalog's panel into an empty layout, at ${width} px`, async ({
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
    expect(await added(board)).toMatchObject([{ x: width === 1280 ? 4 : 0, y: 3, params: { wide: true } }]);
    await board.action('undo').click();
    expect(await added(board)).toEqual([]);
  });
}

test("a widget is dragged onto another layout's tab", async ({ board, page }) => {
  await board.open(PAIR);
  const { x, y } = await board.tab('Layout b').boundingBox();
  await board.carry(page.getByText('Widget b'), { x: x + 20, y: y + 20 });
  await page.mouse.up();
  await board.expectPlaces({ a: '0,0 4×2' });
  await board.tab('Layout b').click();
  await board.expectPlaces({ other: '0,0 4×2', b: '4,0 4×2' });
});
