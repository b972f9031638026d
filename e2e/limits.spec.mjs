import { at, expect, groupAt, layoutOf, test } from './board.mjs';

const menuEntries = (page) => page.locator('[role^=menuitem]');
const expectMenu = async (board, id, names) => {
  await board.action('menu', id).click();
  await expect(menuEntries(board.page)).toHaveText(names);
  await board.page.keyboard.press('Escape');
};
const press = async (page, ...keys) => {
  for (const key of keys) await page.keyboard.press(key);
};
/** Drags the element four columns to the right. */
async function dragRight(board, locator) {
  const FOUR_COLUMNS = 423;
  const { x, y, width, height } = await locator.boundingBox();
  await board.carry(locator, { x: x + width / 2 + FOUR_COLUMNS, y: y + height / 2 });
  await board.page.mouse.up();
}
const ALLOW_NOTHING = Object.fromEntries(
  'move resize hide rename color settings duplicate lock maximize popOut'
    .split(' ')
    .map((name) => [name, false]),
);

test.describe('a widget that may not move', () => {
  test.beforeEach(({ board }) =>
    board.open([at('a', 0, 0, 4, 2, { allow: { move: false } }), at('b', 4, 0, 4, 2)]),
  );

  test('ignores a drag and the move keys, and can still be resized', async ({ board, page }) => {
    await board.drag('a', 2, 2);
    await expect(board.frame('a').locator('[data-ftui-edge]')).toHaveCount(3);
    await board.action('move', 'a').focus();
    await press(page, 'Enter', 'ArrowRight', 'ArrowDown', 'Shift+ArrowDown');
    await expect(board.button('Move right')).toHaveCount(0);
    await press(page, 'Enter');
    await board.expectPlaces({ a: '0,0 4×3', b: '4,0 4×2' });
  });

  test('is still pushed by another widget, and is saved where it was pushed to', async ({ board, page }) => {
    await board.action('move', 'a').focus();
    await press(page, 'Enter', 'Shift+ArrowDown', 'Enter');
    await board.drag('b', -4, 0);
    await board.expectPlaces({ b: '0,0 4×2', a: '0,2 4×3' });
    await board.reload();
    await board.expectPlaces({ b: '0,0 4×2', a: '0,2 4×3' });
  });
});

test('a widget that may not be resized has no edges, and keeps its width through resize keys and a move into a group', async ({
  board,
  page,
}) => {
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

test.describe('with a grouped widget that may not be hidden, and a widget that allows nothing', () => {
  const WIDGETS = [
    groupAt('g', 0, 0, 6, [at('a', 0, 0, 6, 2, { allow: { hide: false, duplicate: false } })]),
    at('b', 6, 0, 3, 2),
    at('n', 9, 0, 3, 2, { allow: ALLOW_NOTHING }),
  ];
  const titleOf = (board, id) => board.frame(id).locator('.ftui-widget-title').first();
  const select = (board, id) => titleOf(board, id).click({ modifiers: ['Shift'] });

  test('the menus of the group and the layout offer no way to hide or duplicate them', async ({
    board,
    page,
  }) => {
    await board.open(WIDGETS);
    await expectMenu(board, 'g', ['Rename', 'Colour', 'Size', 'Lock in place', 'Select']);
    await board.button('Manage layouts').click();
    await expect(menuEntries(page)).toHaveText(['New layout', 'Rename layout', 'Move tab later']);
  });

  test("another layout's tab is no drop target for the widget that may not be hidden", async ({
    board,
    page,
  }) => {
    await board.open(WIDGETS);
    const tab = await board.tab('Layout b').boundingBox();
    await board.carry(titleOf(board, 'a'), { x: tab.x + 20, y: tab.y + 20 });
    await expect(page.locator('.ftui-drop')).toHaveCount(0);
    await press(page, 'Escape');
    await page.mouse.up();
    await board.expectPlaces({ g: '0,0 6×3', a: '0,0 6×2', b: '6,0 3×2', n: '9,0 3×2' });
  });

  test('the widget that allows nothing has no controls, and a selection neither moves nor removes it', async ({
    board,
  }) => {
    await board.open(WIDGETS);
    await expect(board.frame('n').locator('[data-ftui-action], [data-ftui-edge]')).toHaveCount(0);
    await select(board, 'n');
    await expect(board.button('Remove')).toHaveCount(0);
    await select(board, 'b');
    await board.drag('b', 0, 3);
    await board.button('Remove').click();
    await board.expectPlaces({ g: '0,0 6×3', a: '0,0 6×2', n: '9,0 3×2' });
  });

  test('a URL neither maximises nor pops out the widget that allows nothing', async ({ board, page }) => {
    await board.open(WIDGETS, { path: '/view/a?maximized=n' });
    await expect(page).toHaveURL(/view\/a$/);
    await board.visit('/view/a?maximized=n&popout=widget');
    await expect(board.frame('n')).toHaveCount(0);
  });
});

test.describe('a change of role', () => {
  const setRole = (page, isManager) =>
    page.evaluate((isManager) => {
      app.manager.set(isManager);
      app.allow.set(isManager ? {} : { move: false, addWidgets: false });
    }, isManager);

  test.beforeEach(async ({ board }) => {
    const when = { condition: 'manager' };
    await board.open([], {
      view: [
        layoutOf('a', at('s', 0, 0, 12, 2, { when }), at('a', 0, 2, 4, 2)),
        { ...layoutOf('b', at('t', 0, 0, 4, 2)), when },
      ],
    });
  });

  test('cancels a drag and suspends a saved move, which returns with the role', async ({ board, page }) => {
    await board.drag('a', 4, 0);
    const stored = await board.stored();
    const moveBy = await board.grab('a');
    await moveBy(2, 0);
    await setRole(page, false);
    await board.rest();
    await page.mouse.up();
    await board.expectPlaces({ a: '0,0 4×2' });
    await setRole(page, true);
    await board.expectPlaces({ s: '0,0 12×2', a: '4,2 4×2' });
    expect(await board.stored()).toBe(stored);
  });

  test('removes the tab, the Add button and the search results that the role may not use', async ({
    board,
    page,
  }) => {
    await setRole(page, false);
    await expect(page.locator('.ftui-tab, [data-ftui-action=add]')).toHaveText(['Layout a']);
    await board.button('Find a widget').click();
    await expect(page.locator('.ftui-choice')).toHaveText(['Widget a']);
  });

  test('leaves a layout that the role may not see', async ({ board, page }) => {
    await board.tab('Layout b').click();
    await expect(page).toHaveURL(/view\/b$/);
    await page.evaluate(() => app.manager.set(false));
    await expect(page).toHaveURL(/view\/a$/);
  });
});

test('`resizeEdges` limits the resize handles', async ({ board }) => {
  await board.open([at('a', 0, 0, 4, 2)], { options: { resizeEdges: ['bottom end'] } });
  await expect(board.frame('a').locator('[data-ftui-edge]')).toHaveCount(1);
});

test.describe("the app's `confirm`", () => {
  const questions = (page) => page.evaluate(() => app.asked);
  const answer = (page, agrees) => page.evaluate((agrees) => app.answer(agrees), agrees);

  test.beforeEach(({ board }) => board.open([at('a', 0, 0, 4, 2), at('b', 4, 0, 4, 2)], { confirms: true }));

  test('holds back a removal until it answers yes', async ({ board, page }) => {
    for (const agrees of [false, true]) {
      await board.choose('a', 'Hide');
      await board.rest();
      await expect(board.frame('a')).toBeVisible();
      await answer(page, agrees);
    }
    await expect(board.frame('a')).toHaveCount(0);
    expect(await questions(page)).toEqual(['remove a', 'remove a']);
  });

  test('removes nothing if its yes comes after the permission is gone', async ({ board, page }) => {
    await board.choose('b', 'Hide');
    await page.evaluate(async () => {
      app.allow.set({ hide: false });
      await new Promise(requestAnimationFrame);
      app.answer(true);
    });
    await page.evaluate(() => app.allow.set({}));
    await board.rest();
    await expect(board.frame('b')).toBeVisible();
    expect(await questions(page)).toEqual(['remove b']);
  });

  test('resets the layout that it was asked about, although another one shows by then', async ({
    board,
    page,
  }) => {
    await board.choose('a', 'Hide');
    await answer(page, true);
    await expect(board.frame('a')).toHaveCount(0);
    await board.action('reset').click();
    await board.tab('Layout b').click();
    await answer(page, true);
    await board.tab('Layout a').click();
    await expect(board.frame('a')).toBeVisible();
    expect(await questions(page)).toEqual(['remove a', 'reset']);
  });
});

test.describe("an app's own header", () => {
  test.beforeEach(({ board }) =>
    board.open([at('a', 0, 0, 4, 2)], { header: true, menu: ['hide', 'unknown', 'rename'] }),
  );

  test('drags the widget only by its handle', async ({ board }) => {
    await dragRight(board, board.frame('a').getByText('Widget a'));
    await board.expectPlaces({ a: '0,0 4×2' });
    await dragRight(board, board.frame('a').getByText('Drag'));
    await board.expectPlaces({ a: '4,0 4×2' });
  });

  test('moves the widget by keys on its handle', async ({ board, page }) => {
    await board.button('Move or resize Widget a').focus();
    await press(page, 'Space', 'ArrowDown');
    await expect(page.locator('[aria-live]')).toContainText('Column 1, row 2');
    await press(page, 'Enter');
    await board.expectPlaces({ a: '0,1 4×2' });
  });

  test("has an accessible menu button, which opens the app's choice of entries", async ({ board, page }) => {
    await board.button('Move or resize Widget a').focus();
    await press(page, 'Tab', 'Enter');
    await expect(menuEntries(page)).toHaveText(['Hide', 'Rename']);
    await press(page, 'Escape');
    await expect(board.frame('a').getByText('Menu')).toBeFocused();
    expect(await board.violations()).toEqual([]);
  });

  test('has its handle and menu button as the only controls, and only while editing is on', async ({
    board,
    page,
  }) => {
    const frame = board.frame('a');
    await expect(frame.locator('[data-ftui-action]')).toHaveText(['Drag', 'Menu']);
    await page.evaluate(() => app.editMode.set('never'));
    await expect(frame.getByRole('button').filter({ hasText: /Drag|Menu/ })).toHaveCount(0);
  });
});

test.describe("a drag handle in a widget's content", () => {
  test.beforeEach(({ board }) => board.open([at('a', 0, 0, 4, 2, { type: 'handled' })]));

  test('drags the widget, except from a button inside the handle', async ({ board, page }) => {
    await dragRight(board, page.getByText('Press'));
    await board.expectPlaces({ a: '0,0 4×2' });
    await dragRight(board, page.getByText('Drag here'));
    await board.expectPlaces({ a: '4,0 4×2' });
  });

  test("leaves the frame's grip for keyboard users, with no axe violation", async ({ board, page }) => {
    await board.action('move', 'a').focus();
    await press(page, 'Enter', 'ArrowRight', 'Enter');
    await board.expectPlaces({ a: '1,0 4×2' });
    expect(await board.violations()).toEqual([]);
  });
});

test('a header that throws is reported once, and the accessible default header replaces it', async ({
  board,
}) => {
  board.expectedErrors = /Broken header/;
  await board.open([at('b', 0, 0, 4, 2, { type: 'headless' })]);
  await expect(board.frame('b').locator('.ftui-widget-title')).toHaveText('Widget b');
  expect(await board.violations()).toEqual([]);
  expect(board.errors).toHaveLength(1);
});

test('a subtitle shows as plain text in the header', async ({ board }) => {
  await board.open([at('a', 0, 0, 4, 2, { subtitle: '<b>Today</b>' })]);
  await expect(board.frame('a').locator('.ftui-widget-header')).toContainText('<b>Today</b>');
});

test('a title link goes through the router, and cannot point at another host', async ({ board, page }) => {
  await board.open([
    at('a', 0, 0, 4, 2, { titleLink: '/elsewhere?x=1' }),
    at('b', 4, 0, 4, 2, { titleLink: '//example.test/x' }),
  ]);
  await expect(board.tab('Widget b')).toHaveAttribute('href', '/example.test/x');
  await board.tab('Widget a').click();
  await expect(page).toHaveURL(/elsewhere\?x=1$/);
  // A page load would have emptied this list.
  expect(await board.created()).toEqual(['a', 'b']);
});

test('`store.popOut` opens a widget in a window', async ({ board, page }) => {
  await board.open([at('a', 0, 0, 4, 2)]);
  const [popup] = await Promise.all([page.waitForEvent('popup'), page.evaluate(() => app.store.popOut('a'))]);
  await expect(popup).toHaveURL(/maximized=a/);
});
