import { at, Board, expect, groupAt, many, test } from './board.mjs';

const parentOf = ({ page }, id) =>
  page.evaluate((key) => app.store.widgets().find((widget) => widget.id === key).parent, id);
const TWO_GROUPS = [
  groupAt('g', 0, 0, 6, [at('a', 0, 0, 6, 2)]),
  groupAt('h', 6, 0, 6, [], { height: 3 }),
  at('b', 0, 4, 3, 2),
];

test('groups nest three levels deep, with the same margins at each level', async ({ board }) => {
  await board.open([
    groupAt(1, 0, 0, 12, [groupAt(2, 6, 0, 6, [groupAt(3, 0, 0, 12, [at(4, 6, 0, 6, 2)])])]),
    at('below', 0, 2, 4, 2),
  ]);
  await board.expectPlaces({ 1: '0,0 12×5', 2: '6,0 6×4', 3: '0,0 12×3', 4: '6,0 6×2', below: '0,5 4×2' });
  for (const id of [1, 2, 3]) {
    const outer = await board.frame(id).boundingBox();
    const inner = await board.frame(id + 1).boundingBox();
    const top = inner.y - outer.y;
    const right = outer.x + outer.width - inner.x - inner.width;
    const bottom = outer.y + outer.height - inner.y - inner.height;
    expect(Math.abs(top - 40)).toBeLessThanOrEqual(1);
    expect(Math.abs(right - 10)).toBeLessThanOrEqual(1);
    expect(Math.abs(bottom - 10)).toBeLessThanOrEqual(1);
  }
});

test.describe('a widget that is dragged into, between and out of groups', () => {
  const STOPS = [
    { point: { x: 400, y: 160 }, parent: 'g' },
    { point: { x: 720, y: 160 }, parent: 'h' },
    { point: { x: 720, y: 550 }, parent: undefined },
  ];

  test.beforeEach(({ board }) => board.open(TWO_GROUPS));

  /** Drags widget b to that point. Returns the box that its placeholder had before the drop. */
  async function dropAt(board, point) {
    const { page } = board;
    await board.carry(page.getByText('Widget b'), point);
    const placeholder = await page.locator('.ftui-placeholder').boundingBox();
    await page.mouse.up();
    await board.rest();
    return placeholder;
  }

  test('lands on its placeholder each time in the same instance, as a saved step that Undo takes back', async ({
    board,
  }) => {
    await board.frame('b').getByLabel('Note').fill('typed');
    for (const { point, parent } of STOPS) {
      const placeholder = await dropAt(board, point);
      const { x, y } = await board.frame('b').boundingBox();
      expect(await parentOf(board, 'b')).toBe(parent);
      expect(Math.hypot(x - placeholder.x, y - placeholder.y)).toBeLessThan(2);
    }
    await expect(board.frame('b').getByLabel('Note')).toHaveValue('typed');
    expect(await board.created()).toEqual(['a', 'b']);
    await board.action('undo').click();
    await board.reload();
    await expect(board.frame('h').locator('[data-ftui-widget=b]')).toBeVisible();
  });

  test('follows in another tab, and keeps its instance there', async ({ board, context }) => {
    const other = new Board(await context.newPage());
    await other.visit('/view');
    for (const { point, parent } of STOPS) {
      await dropAt(board, point);
      await expect.poll(() => parentOf(other, 'b')).toBe(parent);
    }
    expect(await other.created()).toEqual(['a', 'b']);
  });
});

test('a group carries its children, and cannot be dropped into itself', async ({ board }) => {
  await board.open([groupAt('g', 0, 0, 6, [groupAt('inner', 0, 0, 12, [at('a', 0, 0, 6, 2)])])]);
  const before = await board.frame('a').boundingBox();
  await board.drag('g', 0, 2);
  await board.expectPlaces({ g: '0,2 6×4', inner: '0,0 12×3', a: '0,0 6×2' });
  expect((await board.frame('a').boundingBox()).y).toBe(before.y + 180);
});

test('a widget that the menu moves into a group keeps focus, and the group grows as keys move the widget down', async ({
  board,
  page,
}) => {
  await board.open(TWO_GROUPS);
  await board.choose('b', 'Move to group', 'Group g');
  await expect(board.frame('b')).toBeFocused();
  for (const key of ['Tab', 'Enter', 'ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  expect(await board.places()).toMatchObject({ g: '0,0 6×5', b: '6,2 3×2' });
  expect(await board.created()).toEqual(['a', 'b']);
});

test('the menu moves a widget out of its group, in the same instance', async ({ board }) => {
  await board.open(TWO_GROUPS);
  await board.choose('a', 'Move to group', 'No group');
  expect(await parentOf(board, 'a')).toBeUndefined();
  expect(await board.created()).toEqual(['a', 'b']);
});

test.describe('a collapsed group', () => {
  test.beforeEach(async ({ board }) => {
    await board.open([
      groupAt('g', 0, 0, 12, [at('a', 0, 0, 6, 3)], { collapsible: true }),
      at('b', 0, 4, 3, 2),
    ]);
    await board.button('Collapse Group g').click();
    await board.reload();
  });

  test('takes one row after a reload, and the widget below moves up', async ({ board }) => {
    await board.expectPlaces({ g: '0,0 12×1', b: '0,1 3×2' });
  });

  test('opens when the search finds a widget in it', async ({ board, page }) => {
    await board.button('Find a widget').click();
    await page.getByRole('dialog').getByText('Widget a').click();
    await board.expectPlaces({ g: '0,0 12×4', a: '0,0 6×3', b: '0,4 3×2' });
    await expect(board.frame('a')).toBeFocused();
  });
});

test('a group of 2,000 widgets creates only a screen of them', async ({ board }) => {
  await board.open([groupAt('g', 0, 0, 12, many(2000))]);
  expect((await board.created()).length).toBeLessThanOrEqual(24);
});

test('the last of 2,000 widgets in a group can be maximised, and the rest are not created', async ({
  board,
}) => {
  await board.open([groupAt('g', 0, 0, 12, many(2000))]);
  await board.scrollTo(1e6);
  await board.choose(1999, 'Maximise');
  const scroller = await board.scroller.boundingBox();
  await expect.poll(async () => Math.round((await board.frame(1999).boundingBox()).y - scroller.y)).toBe(10);
  await board.frame(1999).getByLabel('Note').click();
  await expect(board.frame(1998).getByText('Count')).toBeHidden();
  expect((await board.created()).length).toBeLessThanOrEqual(48);
});
