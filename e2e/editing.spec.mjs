import { at, expect, layoutOf, many, test } from './board.mjs';

const PAIR = [at('a', 0, 0, 4, 3, { params: { text: 'first' } }), at('b', 4, 0, 4, 3)];
const DECLARED = { a: '0,0 4×3', b: '4,0 4×3' };

test.describe('in toggle mode', () => {
  test.beforeEach(({ board }) => board.open(PAIR, { options: { editMode: 'toggle' } }));

  test('a drag moves nothing before Edit is pressed', async ({ board }) => {
    await board.drag('a', 0, 3);
    await board.expectPlaces(DECLARED);
  });

  test('Cancel discards the edits', async ({ board }) => {
    await board.action('edit').click();
    await board.drag('a', 0, 3);
    await board.expectPlaces({ ...DECLARED, a: '0,3 4×3' });
    await board.button('Cancel').click();
    await board.expectPlaces(DECLARED);
    expect(await board.stored()).toBeNull();
  });

  test('leaving the view asks first, and a user who stays can still save the edits', async ({
    board,
    page,
  }) => {
    await board.action('edit').click();
    await board.drag('a', 0, 4);
    const dialogTypes = [];
    page.on('dialog', (dialog) => {
      dialogTypes.push(dialog.type());
      return dialog.dismiss();
    });
    // Another tab of the same view asks nothing.
    await board.tab('Layout b').click();
    await board.tab('Elsewhere').click();
    await page.evaluate(() => location.reload());
    await expect.poll(() => dialogTypes).toEqual(['confirm', 'beforeunload']);
    expect(await board.stored()).toBeNull();
    await board.button('Save').click();
    await board.visit('/view/a');
    await board.expectPlaces({ ...DECLARED, a: '0,4 4×3' });
  });
});

test("the catalog's search matches words from the name and the category, in any case", async ({
  board,
  page,
}) => {
  await board.open([]);
  await board.action('add').click();
  await page.getByRole('searchbox').fill('WIDE instr');
  await expect(page.locator('.ftui-choice')).toHaveText([/Wide probe\s*Shows its params/]);
});

test('a preset from the catalog is scrolled into view, gets focus, and is saved', async ({ board, page }) => {
  await board.open(many(60));
  await board.action('add').click();
  await page.getByRole('dialog').getByText('Wide probe').click();
  const added = page.getByRole('group', { name: 'Wide probe' });
  await expect(added).toBeFocused();
  await expect(added).toBeInViewport({ ratio: 1 });
  await board.reload();
  await board.scrollTo(1e6);
  await expect(added).toHaveAttribute('data-width', '8');
  await expect(added).toContainText('"wide": true');
});

test('the search finds a widget in another layout', async ({ board, page }) => {
  await board.open([], { view: [layoutOf('a', ...PAIR), layoutOf('b', ...many(200))] });
  await board.button('Find a widget').click();
  await page.getByRole('searchbox').fill('get 187');
  await page.keyboard.press('Enter');
  await expect(board.frame(187)).toBeFocused();
  await expect(board.frame(187)).toBeInViewport();
  await expect(page).toHaveURL(/view\/b$/);
});

test('six edits from the widget menu are undone and redone one step each, and are saved', async ({
  board,
  page,
}) => {
  await board.open(PAIR);
  await board.choose('a', 'Rename');
  await page.getByRole('textbox', { name: 'Name' }).fill('<i>Mine</i>');
  await board.button('Apply').click();
  await board.choose('a', 'Colour', 'Green');
  await board.choose('a', 'Size', 'Medium');
  await board.choose('a', 'Lock in place');
  await board.choose('a', 'Duplicate');
  await board.choose('b', 'Move to layout', 'Layout b');
  await expect(page.locator('.ftui-bar')).toContainText('Widget b was moved to Layout b.');
  for (let step = 0; step < 6; step++) await board.action('undo').click();
  await board.expectPlaces(DECLARED);
  await expect(board.action('undo')).toBeDisabled();
  for (let step = 0; step < 6; step++) await page.keyboard.press('Control+Shift+z');
  await board.reload();
  await expect(page.locator('[data-ftui-color=success] .ftui-widget-title')).toHaveText([
    '<i>Mine</i>',
    '<i>Mine</i>',
  ]);
  expect(Object.values(await board.places())).toEqual(['0,0 6×3', '6,0 6×3']);
  await expect(board.action('move', 'a')).toHaveCount(0);
  await board.tab('Layout b').click();
  await expect(board.frame('b')).toContainText('Widget b');
});

test.describe('after a widget is hidden from its menu', () => {
  test.beforeEach(async ({ board }) => {
    await board.open(PAIR);
    await board.choose('a', 'Hide');
  });

  test('the next widget has focus', async ({ board }) => {
    await expect(board.frame('b')).toBeFocused();
  });

  test('Ctrl+Z in a text field does not bring it back', async ({ board }) => {
    await board.expectPlaces({ b: DECLARED.b });
    await board.page.getByLabel('Note').press('Control+z');
    await board.rest();
    await board.expectPlaces({ b: DECLARED.b });
  });

  test("the notice's Undo brings it back", async ({ board, page }) => {
    await board.expectPlaces({ b: DECLARED.b });
    await page.locator('.ftui-bar').getByRole('button', { name: 'Undo' }).click();
    await board.expectPlaces(DECLARED);
  });
});

test.describe('the settings form', () => {
  const shownParams = async (board) => JSON.parse(await board.frame('a').locator('output').textContent());

  test.beforeEach(async ({ board }) => {
    await board.open(PAIR);
    await board.choose('a', 'Settings');
  });

  test('previews a change, and Cancel discards it and returns focus to the menu button', async ({
    board,
    page,
  }) => {
    await page.getByLabel('Text').fill('previewed');
    await expect.poll(() => shownParams(board)).toEqual({ text: 'previewed' });
    await board.button('Cancel').click();
    await expect.poll(() => shownParams(board)).toEqual({ text: 'first' });
    await expect(board.action('menu', 'a')).toBeFocused();
    expect(await board.stored()).toBeNull();
  });

  test('refuses invalid values with a message each, until they are corrected', async ({ board, page }) => {
    await page.getByLabel('Text').fill('');
    await page.getByLabel('Number').fill('12');
    await board.button('Apply').click();
    await expect(page.getByRole('alert')).toHaveText(['Fill in this field.', 'Use 9 or less.']);
    await page.getByLabel('Text').fill('kept');
    await page.getByLabel('Number').fill('3');
    await board.button('Apply').click();
    await expect(page.getByRole('dialog')).toHaveCount(0);
  });

  test('saves each type of field on Apply', async ({ board, page }) => {
    await page.getByLabel('Text').fill('kept');
    await page.getByLabel('Number').fill('3');
    await page.getByLabel('Flag').check();
    await page.getByLabel('Choice').selectOption('Option 2');
    await page.getByLabel('Day').fill('2026-02-28');
    await page.getByLabel('Tint').fill('#102030');
    await board.button('Apply').click();
    await expect(page.getByRole('dialog')).toHaveCount(0);
    await board.reload();
    expect(await shownParams(board)).toEqual({
      text: 'kept',
      number: 3,
      flag: true,
      choice: 2,
      day: '2026-02-28',
      tint: '#102030',
    });
  });
});

test("a widget's own menu entry runs its action", async ({ board }) => {
  await board.open([at('a', 0, 0, 4, 3, { type: 'starter', params: { label: 'declared' } })]);
  await board.choose('a', 'Greet');
  await expect(board.frame('a').locator('.ftui-widget-title')).toHaveText('Hello');
});

test("a widget's own settings component previews a change, and Cancel discards it", async ({ board }) => {
  await board.open([at('a', 0, 0, 4, 3, { type: 'starter', params: { label: 'declared' } })]);
  await board.choose('a', 'Settings');
  await board.button('Use own').click();
  await expect(board.frame('a').locator('output')).toHaveText('own');
  await board.button('Cancel').click();
  await expect(board.frame('a').locator('output')).toHaveText('declared');
});

test.describe('a plain component with inputs', () => {
  const summary = (board) => board.frame('a').locator('output');

  test.beforeEach(({ board }) => board.open([at('a', 0, 0, 4, 2, { type: 'orders' })]));

  async function applyLimit(board, text) {
    await board.choose('a', 'Settings');
    await board.page.getByLabel('Limit').fill(text);
    await board.button('Apply').click();
  }

  test('follows Settings through preview, Cancel and Apply in one instance', async ({ board, page }) => {
    await page.getByLabel('Note').fill('Half a sentence');
    await board.choose('a', 'Settings');
    await expect(page.getByLabel('Limit')).toHaveValue('10');
    await page.getByLabel('Limit').fill('3');
    await expect(summary(board)).toHaveText('3 orders, page 1');
    await board.button('Cancel').click();
    await expect(summary(board)).toHaveText('10 orders, page 1');

    await board.choose('a', 'Settings');
    await page.getByLabel('Limit').fill('3');
    await page.getByLabel('Limit').fill('');
    await expect(summary(board)).toHaveText('10 orders, page 1');
    await page.getByLabel('Limit').fill('5');
    await board.button('Apply').click();
    await board.button('Next page').click();
    await expect(summary(board)).toHaveText('5 orders, page 2');
    await expect(page.getByLabel('Note')).toHaveValue('Half a sentence');
  });

  test('has its setting and its model saved, and a cleared setting returns to the default', async ({
    board,
  }) => {
    await applyLimit(board, '5');
    await board.button('Next page').click();
    await board.reload();
    await expect(summary(board)).toHaveText('5 orders, page 2');

    await applyLimit(board, '');
    await board.reload();
    await expect(summary(board)).toHaveText('10 orders, page 2');
  });
});

test.describe('a maximised widget', () => {
  const FULL_WIDTH = 1260;
  const DECLARED_WIDTH = 413;
  const widthOf = async (frame) => Math.round((await frame.boundingBox()).width);
  const expectWidth = (board, pixels) => expect.poll(() => widthOf(board.frame('b'))).toBe(pixels);

  test.beforeEach(async ({ board }) => {
    await board.open(PAIR);
    await board.choose('b', 'Maximise');
    await expectWidth(board, FULL_WIDTH);
  });

  test('is not moved or resized by the arrow keys', async ({ board }) => {
    for (const key of ['ArrowDown', 'Shift+ArrowRight']) await board.frame('b').press(key);
    await board.page.goBack();
    await expectWidth(board, DECLARED_WIDTH);
    await board.expectPlaces(DECLARED);
    expect(await board.stored()).toBeNull();
  });

  test('follows Back and Forward in the same instance', async ({ board, page }) => {
    await page.goBack();
    await expectWidth(board, DECLARED_WIDTH);
    await page.goForward();
    await expectWidth(board, FULL_WIDTH);
    expect(await board.created()).toEqual(['a', 'b']);
  });

  test('is in the URL, so it lasts through a reload until Escape is pressed', async ({ board, page }) => {
    await expect(page).toHaveURL(/maximized=b$/);
    await board.reload();
    await expectWidth(board, FULL_WIDTH);
    await page.keyboard.press('Escape');
    await expect(page).toHaveURL(/view\/a$/);
    await board.expectPlaces(DECLARED);
  });
});

test.describe('the layout menu', () => {
  const tabs = (page) => page.locator('.ftui-tab');

  async function manageLayouts(board, ...names) {
    await board.button('Manage layouts').click();
    await board.pick(...names);
  }

  test.beforeEach(({ board }) => board.open(PAIR));

  test('makes a copy that is saved with its new name and position', async ({ board, page }) => {
    await manageLayouts(board, 'Duplicate layout');
    await expect(page.locator('a[aria-current=page]')).toHaveText('Layout a (copy)');
    await manageLayouts(board, 'Rename layout');
    await page.getByRole('textbox', { name: 'Name' }).fill('概要');
    await page.keyboard.press('Enter');
    await manageLayouts(board, 'Move tab earlier');
    await board.reload();
    await expect(tabs(page)).toHaveText(['Layout a', '概要', 'Layout b']);
    await board.expectPlaces(DECLARED);
  });

  test("removes a user's layout, and shows the first layout", async ({ board, page }) => {
    await manageLayouts(board, 'Duplicate layout');
    await expect(page.locator('a[aria-current=page]')).toHaveText('Layout a (copy)');
    await manageLayouts(board, 'Remove layout');
    await expect(page).toHaveURL(/view\/a$/);
    await expect(tabs(page)).toHaveText(['Layout a', 'Layout b']);
  });

  test('hides a declared layout, and brings it back', async ({ board, page }) => {
    await manageLayouts(board, 'Hide layout');
    await expect(tabs(page)).toHaveText(['Layout b']);
    await manageLayouts(board, 'Hidden layouts', 'Layout a');
    await expect(tabs(page)).toHaveText(['Layout a', 'Layout b']);
  });
});

test('at 375 px, many tabs go into a menu and nothing sticks out', async ({ board, page }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  const view = [...'abcdefghij'].map((segment) => layoutOf(segment, ...PAIR));
  await board.open([], {
    view,
    options: { title: 'A long title for a small screen', subtitle: 'And a subtitle' },
  });
  await page.getByRole('button', { name: 'More layouts' }).click();
  await board.pick('Layout j');
  await expect(page.locator('a[aria-current=page]')).toHaveText('Layout j');
  await expect(page.locator('a[aria-current=page]')).toBeInViewport({ ratio: 1 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
});

test("the menus' code is not in the first download, and has loaded once a menu opens", async ({
  board,
  page,
}) => {
  const scripts = [];
  page.on('response', async (response) => {
    if (response.url().endsWith('.js')) scripts.push(await response.text());
  });
  const hasMenus = () => scripts.some((script) => script.includes('ftui-menu-icon'));
  await board.open(PAIR);
  expect(hasMenus()).toBe(false);
  await board.action('menu', 'a').click();
  await expect.poll(hasMenus).toBe(true);
  // The scripts that load beside the menus' must be read before the page closes.
  await page.removeAllListeners('response', { behavior: 'wait' });
});

test("Reset of an untouched layout offers no Undo, which would take back another layout's step", async ({
  board,
  page,
}) => {
  await board.open([at('a', 0, 0, 4, 2)], { path: '/view/b' });
  await board.drag('other', 2, 0);
  await board.tab('Layout a').click();
  await board.action('reset').click();
  await expect(page.locator('.ftui-bar')).toHaveText('This layout has no changes to reset.');
  await expect(page.locator('.ftui-bar').getByRole('button', { name: 'Undo' })).toHaveCount(0);
});
