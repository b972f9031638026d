import { at, Board, expect, groupAt, many, test } from './board.mjs';

const parentOf = ({ page }, id) =>
  page.evaluate((key) => app.store.widgets().find((widget) => widget.id === key).parent, id);
const TWO = [
  groupAt('g', 0, 0, 6, [at('a', 0, 0, 6, 2)]),
  groupAt('h', 6, 0, 6, [], { height: 3 }),
  at('b', 0, 4, 3, 2),
];

test('three levels lie inside each other', async ({ board }) => {
  await board.open([
    groupAt(1, 0, 0, 12, [groupAt(2, 6, 0, 6, [groupAt(3, 0, 0, 12, [at(4, 6, 0, 6, 2)])])]),
    at('below', 0, 2, 4, 2),
  ]);
  await board.expectPlaces({ 1: '0,0 12×5', 2: '6,0 6×4', 3: '0,0 12×3', 4: '6,0 6×2', below: '0,5 4×2' });
  for (const id of [1, 2, 3]) {
    const [outer, inner] = [await board.frame(id).boundingBox(), await board.frame(id + 1).boundingBox()];
    const margins = [
      inner.y - outer.y,
      outer.x + outer.width - inner.x - inner.width,
      outer.y + outer.height - inner.y - inner.height,
    ];
    [40, 10, 10].forEach((margin, side) => expect(Math.abs(margins[side] - margin)).toBeLessThanOrEqual(1));
  }
});

test('a widget is dragged into, between and out of groups with its instance, in sync and undoably', async ({
  board,
  page,
  context,
}) => {
  await board.open(TWO);
  const other = new Board(await context.newPage());
  await other.visit('/view');
  await board.frame('b').getByLabel('Note').fill('typed');
  const stops = [
    [{ x: 400, y: 160 }, 'g'],
    [{ x: 720, y: 160 }, 'h'],
    [{ x: 720, y: 550 }, undefined],
  ];
  for (const [point, parent] of stops) {
    await board.carry(page.getByText('Widget b'), point);
    const placeholder = await page.locator('.ftui-placeholder').boundingBox();
    await page.mouse.up();
    await board.rest();
    const { x, y } = await board.frame('b').boundingBox();
    expect([
      await parentOf(board, 'b'),
      Math.round(Math.hypot(x - placeholder.x, y - placeholder.y) / 4),
    ]).toEqual([parent, 0]);
    await expect.poll(() => parentOf(other, 'b')).toBe(parent);
  }
  await expect(board.frame('b').getByLabel('Note')).toHaveValue('typed');
  expect([await board.created(), await other.created()]).toEqual([
    ['a', 'b'],
    ['a', 'b'],
  ]);
  await board.action('undo').click();
  await board.reload();
  await expect(board.frame('h').locator('[data-ftui-widget=b]')).toBeVisible();
});

test('a group carries its children, and cannot be dropped into itself', async ({ board }) => {
  await board.open([groupAt('g', 0, 0, 6, [groupAt('inner', 0, 0, 12, [at('a', 0, 0, 6, 2)])])]);
  const before = await board.frame('a').boundingBox();
  await board.drag('g', 0, 2);
  await board.expectPlaces({ g: '0,2 6×4', inner: '0,0 12×3', a: '0,0 6×2' });
  expect((await board.frame('a').boundingBox()).y).toBe(before.y + 180);
});

test('the menu moves between groups, and keys move within one, which grows', async ({ board, page }) => {
  await board.open(TWO);
  await board.choose('b', 'Move to group', 'Group g');
  await expect(board.frame('b')).toBeFocused();
  for (const key of ['Tab', 'Enter', 'ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  expect(await board.places()).toMatchObject({ g: '0,0 6×5', b: '6,2 3×2' });
  await board.choose('a', 'Move to group', 'No group');
  expect([await parentOf(board, 'a'), await board.created()]).toEqual([undefined, ['a', 'b']]);
});

test('collapsing lifts what is below, and the search opens the group again', async ({ board, page }) => {
  await board.open([
    groupAt('g', 0, 0, 12, [at('a', 0, 0, 6, 3)], { collapsible: true }),
    at('b', 0, 4, 3, 2),
  ]);
  await board.button('Collapse Group g').click();
  await board.reload();
  await board.expectPlaces({ g: '0,0 12×1', b: '0,1 3×2' });
  await board.button('Find a widget').click();
  await page.getByRole('dialog').getByText('Widget a').click();
  await board.expectPlaces({ g: '0,0 12×4', a: '0,0 6×3', b: '0,4 3×2' });
  await expect(board.frame('a')).toBeFocused();
});

test('a group of 2,000 creates a screen of them, and one of them can be maximised', async ({ board }) => {
  await board.open([groupAt('g', 0, 0, 12, many(2000))]);
  expect((await board.created()).length).toBeLessThanOrEqual(24);
  await board.scrollTo(1e6);
  await board.choose(1999, 'Maximise');
  const scroller = await board.scroller.boundingBox();
  await expect.poll(async () => Math.round((await board.frame(1999).boundingBox()).y - scroller.y)).toBe(10);
  await board.frame(1999).getByLabel('Note').click();
  await expect(board.frame(1998).getByText('Count')).toBeHidden();
  expect((await board.created()).length).toBeLessThanOrEqual(48);
});
