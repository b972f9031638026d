import { at, expect, layoutOf, many, test } from './board.mjs';

const PAIR = [at('a', 0, 0, 4, 3, { params: { text: 'first' } }), at('b', 4, 0, 4, 3)];
const DECLARED = { a: '0,0 4×3', b: '4,0 4×3' };

test('toggle mode stores nothing before Save, and asks before leaving', async ({ board, page }) => {
  await board.open(PAIR, { options: { editMode: 'toggle' } });
  await board.drag('a', 0, 3);
  await board.expectPlaces(DECLARED);
  await board.action('edit').click();
  await board.drag('a', 0, 3);
  await board.button('Cancel').click();
  await board.expectPlaces(DECLARED);
  await board.action('edit').click();
  await board.drag('a', 0, 4);
  const asked = [];
  page.on('dialog', (dialog) => (asked.push(dialog.type()), dialog.dismiss()));
  await board.tab('Layout b').click();
  await board.tab('Elsewhere').click();
  await page.evaluate(() => location.reload());
  await expect.poll(() => asked).toEqual(['confirm', 'beforeunload']);
  expect(await board.stored()).toBeNull();
  await board.button('Save').click();
  await board.visit('/view/a');
  await board.expectPlaces({ ...DECLARED, a: '0,4 4×3' });
});

test('the catalog is searched, and a preset lands in view with focus', async ({ board, page }) => {
  await board.open(many(60));
  await board.action('add').click();
  await page.getByRole('searchbox').fill('WIDE instr');
  await expect(page.locator('.ftui-choice')).toHaveText([/Wide probe\s*Shows its params/]);
  await page.locator('.ftui-choice').click();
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

test('all that the widget menu does is saved, and undone step by step', async ({ board, page }) => {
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

test('removing asks nothing, passes focus on, and offers Undo; Ctrl+Z leaves fields alone', async ({
  board,
  page,
}) => {
  await board.open(PAIR);
  await board.choose('a', 'Hide');
  await expect(board.frame('b')).toBeFocused();
  await page.getByLabel('Note').press('Control+z');
  await board.expectPlaces({ b: DECLARED.b });
  await page.locator('.ftui-bar').getByRole('button', { name: 'Undo' }).click();
  await board.expectPlaces(DECLARED);
});

test('settings are checked and previewed; Cancel takes them back, and Apply saves them', async ({
  board,
  page,
}) => {
  await board.open(PAIR);
  const shown = async () => JSON.parse(await board.frame('a').locator('output').textContent());
  await board.choose('a', 'Settings');
  await page.getByLabel('Text').fill('previewed');
  await expect.poll(shown).toEqual({ text: 'previewed' });
  await board.button('Cancel').click();
  await expect.poll(shown).toEqual({ text: 'first' });
  await expect(board.action('menu', 'a')).toBeFocused();
  expect(await board.stored()).toBeNull();

  await board.choose('a', 'Settings');
  await page.getByLabel('Text').fill('');
  await page.getByLabel('Number').fill('12');
  await board.button('Apply').click();
  await expect(page.getByRole('alert')).toHaveText(['Fill in this field.', 'Use 9 or less.']);
  await page.getByLabel('Text').fill('kept');
  await page.getByLabel('Number').fill('3');
  await page.getByLabel('Flag').check();
  await page.getByLabel('Choice').selectOption('Option 2');
  await page.getByLabel('Day').fill('2026-02-28');
  await page.getByLabel('Tint').fill('#102030');
  await board.button('Apply').click();
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await board.reload();
  expect(await shown()).toEqual({
    text: 'kept',
    number: 3,
    flag: true,
    choice: 2,
    day: '2026-02-28',
    tint: '#102030',
  });
});

test('a widget brings its own menu entry and settings component', async ({ board }) => {
  await board.open([at('a', 0, 0, 4, 3, { type: 'starter', params: { label: 'declared' } })]);
  await board.choose('a', 'Greet');
  await expect(board.frame('a').locator('.ftui-widget-title')).toHaveText('Hello');
  await board.choose('a', 'Settings');
  await board.button('Use own').click();
  await expect(board.frame('a').locator('output')).toHaveText('own');
  await board.button('Cancel').click();
  await expect(board.frame('a').locator('output')).toHaveText('declared');
});

test('a component with no wrapper follows Settings in one instance, and remembers its model', async ({
  board,
  page,
}) => {
  await board.open([at('a', 0, 0, 4, 2, { type: 'orders' })]);
  const shown = board.frame('a').locator('output');
  await page.getByLabel('Note').fill('Half a sentence');
  await board.choose('a', 'Settings');
  await expect(page.getByLabel('Limit')).toHaveValue('10');
  await page.getByLabel('Limit').fill('3');
  await expect(shown).toHaveText('3 orders, page 1');
  await board.button('Cancel').click();
  await expect(shown).toHaveText('10 orders, page 1');

  await board.choose('a', 'Settings');
  await page.getByLabel('Limit').fill('3');
  await page.getByLabel('Limit').fill('');
  await expect(shown).toHaveText('10 orders, page 1');
  await page.getByLabel('Limit').fill('5');
  await board.button('Apply').click();
  await board.button('Next page').click();
  await expect(page.getByLabel('Note')).toHaveValue('Half a sentence');
  await board.reload();
  await expect(shown).toHaveText('5 orders, page 2');

  await board.choose('a', 'Settings');
  await page.getByLabel('Limit').fill('');
  await board.button('Apply').click();
  await board.reload();
  await expect(shown).toHaveText('10 orders, page 2');
});

test('maximising keeps the instance, is in the URL, takes no move keys, and ends by Back or Escape', async ({
  board,
  page,
}) => {
  await board.open(PAIR);
  const width = async () => Math.round((await board.frame('b').boundingBox()).width);
  await board.choose('b', 'Maximise');
  await expect.poll(width).toBe(1260);
  for (const key of ['ArrowDown', 'Shift+ArrowRight']) await board.frame('b').press(key);
  await page.goBack();
  await expect.poll(width).toBe(413);
  expect([await board.created(), await board.stored()]).toEqual([['a', 'b'], null]);
  await page.goForward();
  await board.reload();
  await expect.poll(width).toBe(1260);
  await page.keyboard.press('Escape');
  await expect(page).toHaveURL(/view\/a$/);
  await board.expectPlaces(DECLARED);
});

test('layouts are added, renamed, duplicated, reordered, hidden and brought back', async ({
  board,
  page,
}) => {
  await board.open(PAIR);
  const tabs = page.locator('.ftui-tab');
  const manage = async (...names) => {
    await board.button('Manage layouts').click();
    await board.pick(...names);
  };
  await manage('Duplicate layout');
  await expect(page.locator('a[aria-current=page]')).toHaveText('Layout a (copy)');
  await manage('Rename layout');
  await page.getByRole('textbox', { name: 'Name' }).fill('概要');
  await page.keyboard.press('Enter');
  await manage('Move tab earlier');
  await board.reload();
  await expect(tabs).toHaveText(['Layout a', '概要', 'Layout b']);
  await board.expectPlaces(DECLARED);
  await manage('Remove layout');
  await expect(page).toHaveURL(/view\/a$/);
  await manage('Hide layout');
  await expect(tabs).toHaveText(['Layout b']);
  await manage('Hidden layouts', 'Layout a');
  await expect(tabs).toHaveText(['Layout a', 'Layout b']);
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

test('the editing tools are loaded on first use', async ({ board, page }) => {
  const scripts = [];
  page.on(
    'response',
    async (response) => response.url().endsWith('.js') && scripts.push(await response.text()),
  );
  const hasMenus = () => scripts.some((script) => script.includes('ftui-menu-icon'));
  await board.open(PAIR);
  expect(hasMenus()).toBe(false);
  await board.action('menu', 'a').click();
  await expect.poll(hasMenus).toBe(true);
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
});
