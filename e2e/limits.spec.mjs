import { at, expect, groupAt, layoutOf, test } from './board.mjs';

const entries = (page) => page.locator('[role^=menuitem]');
const expectMenu = async (board, id, names) => {
  await board.action('menu', id).click();
  await expect(entries(board.page)).toHaveText(names);
  await board.page.keyboard.press('Escape');
};
const press = async (page, ...keys) => {
  for (const key of keys) await page.keyboard.press(key);
};
const NOTHING = Object.fromEntries(
  'move resize hide rename color settings duplicate lock maximize popOut'
    .split(' ')
    .map((name) => [name, false]),
);

test('a widget that may not move is resized from its end alone, and gives way', async ({ board, page }) => {
  await board.open([at('a', 0, 0, 4, 2, { allow: { move: false } }), at('b', 4, 0, 4, 2)]);
  await board.drag('a', 2, 2);
  await expect(board.frame('a').locator('[data-ftui-edge]')).toHaveCount(3);
  await board.action('move', 'a').focus();
  await press(page, 'Enter', 'ArrowRight', 'ArrowDown', 'Shift+ArrowDown');
  await expect(board.button('Move right')).toHaveCount(0);
  await press(page, 'Enter');
  await board.expectPlaces({ a: '0,0 4×3', b: '4,0 4×2' });
  await board.drag('b', -4, 0);
  await board.expectPlaces({ b: '0,0 4×2', a: '0,2 4×3' });
  await board.reload();
  await board.expectPlaces({ b: '0,0 4×2', a: '0,2 4×3' });
});

test('a widget that may not be resized keeps its size by key, and in a group', async ({ board, page }) => {
  await board.open([
    at('a', 0, 0, 3, 2, { allow: { resize: false } }),
    groupAt('g', 6, 0, 6, [], { height: 5 }),
  ]);
  await expect(board.frame('a').locator('[data-ftui-edge]')).toHaveCount(0);
  await board.action('move', 'a').focus();
  await press(page, 'Enter', 'Shift+ArrowRight', 'ArrowDown', 'Enter');
  await board.drag('a', 7, 0);
  await expect(board.frame('a')).toHaveAttribute('data-ftui-parent', 'g');
  await expect(board.frame('a')).toHaveAttribute('data-width', '3');
});

test('a widget that must stay is out of reach of its menu, a selection, a tab, its group and its layout', async ({
  board,
  page,
}) => {
  await board.open([
    groupAt('g', 0, 0, 6, [at('a', 0, 0, 6, 2, { allow: { hide: false, duplicate: false } })]),
    at('b', 6, 0, 3, 2),
    at('n', 9, 0, 3, 2, { allow: NOTHING }),
  ]);
  await expect(board.frame('n').locator('[data-ftui-action], [data-ftui-edge]')).toHaveCount(0);
  await expectMenu(board, 'g', ['Rename', 'Colour', 'Size', 'Lock in place', 'Select']);
  await board.button('Manage layouts').click();
  await expect(entries(page)).toHaveText(['New layout', 'Rename layout', 'Move tab later']);
  await press(page, 'Escape');
  const tab = await board.tab('Layout b').boundingBox();
  await board.carry(board.frame('a').locator('.ftui-widget-title'), { x: tab.x + 20, y: tab.y + 20 });
  await expect(page.locator('.ftui-drop')).toHaveCount(0);
  await press(page, 'Escape');
  await page.mouse.up();
  const select = (id) =>
    board
      .frame(id)
      .locator('.ftui-widget-title')
      .first()
      .click({ modifiers: ['Shift'] });
  await select('n');
  await expect(board.button('Remove')).toHaveCount(0);
  await select('b');
  await board.drag('b', 0, 3);
  await board.button('Remove').click();
  await board.expectPlaces({ g: '0,0 6×3', a: '0,0 6×2', n: '9,0 3×2' });
  await board.visit('/view/a?maximized=n');
  await expect(page).toHaveURL(/view\/a$/);
  await board.visit('/view/a?maximized=n&popout=widget');
  await expect(board.frame('n')).toHaveCount(0);
});

test('a change of role takes edits, controls, a gesture, widgets and a layout away, and gives them back', async ({
  board,
  page,
}) => {
  const when = { condition: 'manager' };
  await board.open([], {
    view: [
      layoutOf('a', at('s', 0, 0, 12, 2, { when }), at('a', 0, 2, 4, 2)),
      { ...layoutOf('b', at('t', 0, 0, 4, 2)), when },
    ],
  });
  await board.drag('a', 4, 0);
  const stored = await board.stored();
  await (
    await board.grab('a')
  )(2, 0);
  await page.evaluate(() => (app.manager.set(false), app.allow.set({ move: false, addWidgets: false })));
  await board.rest();
  await page.mouse.up();
  await board.expectPlaces({ a: '0,0 4×2' });
  await expect(page.locator('.ftui-tab, [data-ftui-action=add]')).toHaveText(['Layout a']);
  await board.button('Find a widget').click();
  await expect(page.locator('.ftui-choice')).toHaveText(['Widget a']);
  await press(page, 'Escape');
  await page.evaluate(() => (app.manager.set(true), app.allow.set({})));
  await board.expectPlaces({ s: '0,0 12×2', a: '4,2 4×2' });
  expect(await board.stored()).toBe(stored);
  await board.tab('Layout b').click();
  await page.evaluate(() => app.manager.set(false));
  await expect(page).toHaveURL(/view\/a$/);
});

test('the app refuses or confirms a removal and a Reset, and chooses the edges', async ({ board, page }) => {
  await board.open([at('a', 0, 0, 4, 2), at('b', 4, 0, 4, 2)], {
    confirms: true,
    options: { resizeEdges: ['bottom end'] },
  });
  await expect(board.frame('a').locator('[data-ftui-edge]')).toHaveCount(1);
  for (const agrees of [false, true]) {
    await board.choose('a', 'Hide');
    await board.rest();
    await expect(board.frame('a')).toBeVisible();
    await page.evaluate((given) => app.answer(given), agrees);
  }
  await expect(board.frame('a')).toHaveCount(0);
  // A yes that comes after a change of role does nothing.
  await board.choose('b', 'Hide');
  await page.evaluate(
    async () => (app.allow.set({ hide: false }), await new Promise(requestAnimationFrame), app.answer(true)),
  );
  await page.evaluate(() => app.allow.set({}));
  await expect(board.frame('b')).toBeVisible();
  await board.action('reset').click();
  // The answer is for the layout that was asked about.
  await board.tab('Layout b').click();
  await page.evaluate(() => app.answer(true));
  await board.tab('Layout a').click();
  await expect(board.frame('a')).toBeVisible();
  expect(await page.evaluate(() => app.asked)).toEqual(['remove a', 'remove a', 'remove b', 'reset']);
});

test("an app's header drags by its handle alone, takes keys, and opens the menu that the app has sorted", async ({
  board,
  page,
}) => {
  await board.open([at('a', 0, 0, 4, 2)], { header: true, menu: ['hide', 'unknown', 'rename'] });
  const frame = board.frame('a');
  await expect(frame.locator('[data-ftui-action]')).toHaveText(['Drag', 'Menu']);
  for (const [text, place] of [
    ['Widget a', '0,0 4×2'],
    ['Drag', '4,0 4×2'],
  ]) {
    const { x, y, width, height } = await frame.getByText(text).boundingBox();
    await board.carry(frame.getByText(text), { x: x + width / 2 + 423, y: y + height / 2 });
    await page.mouse.up();
    await board.expectPlaces({ a: place });
  }
  await board.button('Move or resize Widget a').focus();
  await press(page, 'Space', 'ArrowDown');
  await expect(page.locator('[aria-live]')).toContainText('Column 5, row 2');
  await press(page, 'Enter', 'Tab', 'Enter');
  await board.expectPlaces({ a: '4,1 4×2' });
  await expect(entries(page)).toHaveText(['Hide', 'Rename']);
  await press(page, 'Escape');
  await expect(frame.getByText('Menu')).toBeFocused();
  expect(await board.violations()).toEqual([]);
  await page.evaluate(() => app.editMode.set('never'));
  await expect(frame.getByRole('button').filter({ hasText: /Drag|Menu/ })).toHaveCount(0);
});

test('a handle in the content leaves its controls alone and the grip for keys, and a broken header gives way', async ({
  board,
  page,
}) => {
  board.expectedErrors = /Broken header/;
  await board.open([at('a', 0, 0, 4, 2, { type: 'handled' }), at('b', 0, 4, 4, 2, { type: 'headless' })]);
  for (const [text, place] of [
    ['Press', '0,0 4×2'],
    ['Drag here', '4,0 4×2'],
  ]) {
    const { x, y, width, height } = await page.getByText(text).boundingBox();
    await board.carry(page.getByText(text), { x: x + width / 2 + 423, y: y + height / 2 });
    await page.mouse.up();
    await board.expectPlaces({ a: place, b: '0,4 4×2' });
  }
  await board.action('move', 'a').focus();
  await press(page, 'Enter', 'ArrowLeft', 'Enter');
  await board.expectPlaces({ a: '3,0 4×2', b: '0,4 4×2' });
  await expect(board.frame('b').locator('.ftui-widget-title')).toHaveText('Widget b');
  expect([board.errors.length, await board.violations()]).toEqual([1, []]);
});

test('a title links through the router, under it stands a subtitle, and code opens a pop-out', async ({
  board,
  page,
}) => {
  await board.open([
    at('a', 0, 0, 4, 2, { subtitle: '<b>Today</b>', titleLink: '/elsewhere?x=1' }),
    at('b', 4, 0, 4, 2, { titleLink: '//example.test/x' }),
  ]);
  await expect(board.frame('a').locator('.ftui-widget-header')).toContainText('<b>Today</b>');
  await expect(board.tab('Widget b')).toHaveAttribute('href', '/example.test/x');
  const [popup] = await Promise.all([page.waitForEvent('popup'), page.evaluate(() => app.store.popOut('a'))]);
  await expect(popup).toHaveURL(/maximized=a/);
  await popup.close();
  await board.tab('Widget a').click();
  await expect(page).toHaveURL(/elsewhere\?x=1$/);
  expect(await board.created()).toEqual(['a', 'b']);
});
