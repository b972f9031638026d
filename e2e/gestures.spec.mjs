import { at, expect, many, test } from './board.mjs';

const ROW = [at('a', 0, 0, 4, 2), at('b', 4, 0, 4, 2), at('c', 8, 0, 4, 2)];
const DECLARED = { a: '0,0 4×2', b: '4,0 4×2', c: '8,0 4×2' };

for (const zone of [false, true]) {
  test.describe(zone ? 'with zone.js' : 'zoneless', () => {
    const EDITED = { a: '1,3 4×2', b: '4,0 4×3' };

    test.beforeEach(async ({ board }) => {
      await board.open(ROW, { zone });
      await board.drag('a', 1, 3);
      await board.drag('b', 0, 1, 'bottom end');
      await board.action('menu', 'c').click();
      await board.action('hide').click();
      await board.expectPlaces(EDITED);
    });

    test('a drag, a resize and Hide create no new instance, and are there after a reload', async ({
      board,
    }) => {
      expect(await board.created()).toEqual(['a', 'b', 'c']);
      await board.reload();
      await board.expectPlaces(EDITED);
    });

    test('saved edits are taken back: Hide by the catalog, and the others by Reset', async ({ board }) => {
      await board.reload();
      await board.action('add').click();
      await board.button('Widget c').click();
      await board.expectPlaces({ ...EDITED, c: '8,0 4×2' });
      await board.action('reset').click();
      await board.expectPlaces(DECLARED);
    });
  });
}

for (const pointer of ['touch', 'pen']) {
  test.describe(pointer, () => {
    test.use({ hasTouch: pointer === 'touch' });
    test('moves and resizes a widget', async ({ board }) => {
      await board.open(ROW);
      const title = await board.hold('a');
      await board.trace(pointer, title(0, 0), title(2, 3), { hold: pointer === 'touch' });
      const corner = await board.hold('a', 'bottom end');
      await board.trace(pointer, corner(0, 0), corner(1, 1));
      await board.expectPlaces({ ...DECLARED, a: '2,3 5×3' });
    });
  });
}

test('each edge and corner resizes only the sides that it touches', async ({ board }) => {
  await board.open([at('a', 4, 2, 4, 3)]);
  const results = {
    top: '4,3 4×2',
    bottom: '4,2 4×4',
    start: '5,2 3×3',
    end: '4,2 5×3',
    'top start': '5,3 3×2',
    'top end': '4,3 5×2',
    'bottom start': '5,2 3×4',
    'bottom end': '4,2 5×4',
  };
  for (const [edge, a] of Object.entries(results)) {
    await board.drag('a', 1, 1, edge);
    await board.expectPlaces({ a });
    await board.action('undo').click();
  }
});

test('neighbours make room during a drag, and return when the widget is dropped where it started', async ({
  board,
  page,
}) => {
  await board.open(ROW);

  const moveBy = await board.grab('a');
  await moveBy(2, 0);
  await board.expectPlaces({ ...DECLARED, a: '2,0 4×2', b: '4,2 4×2' });
  await moveBy(8, 0);

  await moveBy(0, 0);
  await page.mouse.up();
  await board.expectPlaces(DECLARED);
  expect(await board.stored()).toBeNull();
});

test('a drag shows a placeholder on the target cell, and grid lines until the drop', async ({
  board,
  page,
}) => {
  await board.open(ROW);
  const target = await board.frame('c').boundingBox();
  const moveBy = await board.grab('a');
  await moveBy(8, 0);
  expect((await page.locator('.ftui-placeholder').boundingBox()).x).toBeCloseTo(target.x, 0);
  await expect(page.locator('.ftui-lines')).toBeVisible();
  await page.mouse.up();
  await expect(page.locator('.ftui-lines')).toBeHidden();
});

const INTERRUPTIONS = {
  Escape: (page) => page.keyboard.press('Escape'),
  'a right-click': (page) => page.mouse.down({ button: 'right' }),
  'leaving the window': (page) => page.evaluate(() => dispatchEvent(new Event('blur'))),
};
for (const [name, interrupt] of Object.entries(INTERRUPTIONS)) {
  test(`${name} ends a drag and restores the layout`, async ({ board, page }) => {
    await board.open(ROW);
    const home = await board.frame('a').boundingBox();
    const moveBy = await board.grab('a');
    await moveBy(2, 1);
    await interrupt(page);
    await moveBy(3, 3);
    await page.mouse.up();
    await board.expectPlaces(DECLARED);
    await expect.poll(() => board.frame('a').boundingBox()).toEqual(home);
  });
}

test('a locked widget neither moves nor gets pushed', async ({ board }) => {
  await board.open([ROW[0], { ...ROW[1], locked: true }]);
  await board.drag('b', 2, 2);
  await board.drag('a', 3, 0, 'end');
  await board.expectPlaces({ a: '0,0 4×2', b: '4,0 4×2' });
  await board.drag('a', 3, 0);
  await board.expectPlaces({ a: '3,2 4×2', b: '4,0 4×2' });
});

test('a compact grid closes the room that a widget leaves', async ({ board }) => {
  await board.open([at('a', 0, 0, 4, 2), at('b', 0, 2, 4, 3)], { options: { compact: true } });
  await board.drag('a', 6, 4);
  await board.expectPlaces({ a: '6,0 4×2', b: '0,0 4×3' });
});

test('a widget that is added from code can be dragged, and its resizing stops at its size limits', async ({
  board,
  page,
}) => {
  await board.open(ROW);
  await page.evaluate(() =>
    app.store.addWidget({ id: 'new', type: 'probe', width: 4, minWidth: 3, minHeight: 2, maxWidth: 5 }),
  );
  await board.drag('new', 2, 1);
  await board.drag('new', 5, 0, 'end');
  await board.expectPlaces({ ...DECLARED, new: '2,3 5×2' });
  await board.drag('new', -6, -3, 'bottom end');
  await board.expectPlaces({ ...DECLARED, new: '2,3 3×2' });
});

test('a move is kept when the layout is switched at once', async ({ board, page }) => {
  await board.open(ROW);
  await board.drag('a', 0, 3);
  await board.tab('Layout b').click();
  await page.goBack();
  await board.reload();
  await board.expectPlaces({ ...DECLARED, a: '0,3 4×2' });
});

test('dragging a widget taller than the window to the top edge scrolls the grid, up to the first row', async ({
  board,
  page,
}) => {
  await board.open([at('tall', 0, 30, 4, 20), at('top', 6, 0, 4, 2)]);
  await board.scrollTo(2400);
  await board.grab('tall');
  await page.mouse.move(100, 20, { steps: 5 });
  await expect.poll(() => board.scrollTop()).toBe(0);
  await page.mouse.up();
  await board.expectPlaces({ tall: '0,0 4×20', top: '6,0 4×2' });
});

test('a drag over many screens pushes widgets that were never shown, as one step', async ({
  board,
  page,
}) => {
  // The dragged widget is one row high, so no neighbour can swap into its place.
  await board.open([at('low', 0, 0, 3, 1), ...many(200).map((widget) => ({ ...widget, y: widget.y + 1 }))]);
  const rows = () => page.evaluate(() => Object.fromEntries(app.store.widgets().map(({ id, y }) => [id, y])));
  const before = await rows();
  await board.grab('low');
  await page.mouse.move(180, 795, { steps: 5 });
  await expect.poll(() => board.scrollTop(), { timeout: 20_000 }).toBeGreaterThan(2500);
  await page.mouse.move(180, 400, { steps: 2 });
  await page.mouse.up();
  const after = await rows();
  expect(after.low).toBeGreaterThan(25);
  expect(after[196]).toBeGreaterThan(before[196]);
  expect(after[199]).toBe(before[199]);
  await expect(board.frame(196)).toHaveCount(0);
  await page.keyboard.press('Control+z');
  expect(await rows()).toEqual(before);
});

test('controls and text in a widget keep working, and start no drag', async ({ board, page }) => {
  await board.open([at('a', 0, 0, 6, 3, { params: { tools: true } })]);
  for (const part of [page.getByLabel('Filter'), board.button('More'), page.getByText('Count')]) {
    const { x, y } = await part.boundingBox();
    await page.mouse.move(x + 1, y + 10);
    await page.mouse.down();
    await page.mouse.move(x + 300, y + 200, { steps: 4 });
    await page.mouse.up();
  }
  expect(await page.evaluate(() => getSelection().toString())).toContain('Count');
  await page.getByLabel('Filter').click();
  await page.keyboard.type('a b');
  await board.button('More').click();
  await expect(page.getByLabel('Filter')).toHaveValue('a b');
  await expect(page.getByText('Count 1')).toBeVisible();
  await board.expectPlaces({ a: '0,0 6×3' });
});

test.describe('with touch', () => {
  test.use({ hasTouch: true });
  test("a swipe scrolls a widget's body, and does not move the widget", async ({ board }) => {
    await board.open([at('a', 0, 0, 6, 4, { params: { tall: 2000 } })]);
    await board.trace('touch', { x: 300, y: 400 }, { x: 300, y: 200 });
    await expect
      .poll(() =>
        board
          .frame('a')
          .locator('.ftui-widget-body')
          .evaluate((body) => body.scrollTop),
      )
      .toBeGreaterThan(100);
    await board.expectPlaces({ a: '0,0 6×4' });
  });
});

test('selected widgets move together and are removed together, as one undo step each', async ({
  board,
  page,
}) => {
  await board.open(ROW);
  await board
    .frame('a')
    .getByText('Widget a')
    .click({ modifiers: ['Shift'] });
  await board
    .frame('c')
    .getByText('Widget c')
    .click({ modifiers: ['Control'] });
  await board.drag('a', 0, 3);
  await board.expectPlaces({ a: '0,3 4×2', b: '4,0 4×2', c: '8,3 4×2' });
  await board.button('Remove').click();
  await board.expectPlaces({ b: '4,0 4×2' });
  await page.keyboard.press('Control+z');
  await board.expectPlaces({ a: '0,3 4×2', b: '4,0 4×2', c: '8,3 4×2' });
  await page.keyboard.press('Control+z');
  await board.expectPlaces(DECLARED);
});
