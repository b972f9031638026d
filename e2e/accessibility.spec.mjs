import { at, expect, groupAt, layoutOf, test } from './board.mjs';

const PAIR = [at('a', 0, 0, 4, 2), at('b', 4, 0, 4, 2)];

const MAX_PRESSES = 30;

const liveRegion = (page) => page.locator('ftui-dashboard [aria-live]');
const hasFocus = (locator) => locator.evaluate((element) => element === document.activeElement);

async function press(board, ...keys) {
  for (const key of keys) await board.page.keyboard.press(key);
  await board.rest();
}

async function pressUntilFocused(board, locator, key = 'Tab') {
  await locator.waitFor();
  for (let presses = 0; presses < MAX_PRESSES; presses++) {
    if (await hasFocus(locator)) break;
    await press(board, key);
  }
  await expect(locator).toBeFocused();
}

async function chooseByKeyboard(board, menuButton, entryName) {
  await pressUntilFocused(board, menuButton);
  await press(board, 'Enter');
  await pressUntilFocused(board, board.page.getByRole('menuitem', { name: entryName }), 'ArrowDown');
  await press(board, 'Enter');
}

async function typeAndSubmit(board, field, text) {
  await expect(field).toBeFocused();
  await board.page.keyboard.type(text);
  await press(board, 'Enter');
}

/** Adds the catalog's first match for `query`. `key` is the key that leads to the Add button. */
async function addByKeyboard(board, query, key) {
  await pressUntilFocused(board, board.action('add'), key);
  await press(board, 'Space');
  await typeAndSubmit(board, board.page.getByRole('searchbox'), query);
}

// This is one test because each step has to start from where the previous step left the focus.
test('a dashboard is built by keyboard alone', async ({ board, page }) => {
  await board.open(PAIR);
  const nameField = page.getByRole('textbox', { name: 'Name' });

  await chooseByKeyboard(board, board.button('Manage layouts'), 'New layout');
  await typeAndSubmit(board, nameField, 'Mine');
  await expect(page.locator('a[aria-current=page]')).toHaveText('Mine');

  await addByKeyboard(board, 'probe', 'Tab');
  await addByKeyboard(board, 'wide', 'Shift+Tab');
  await expect(page.getByRole('group', { name: 'Wide probe' })).toBeFocused();

  await press(board, 'Tab', 'Space');
  await expect(liveRegion(page)).toContainText('Wide probe picked up');
  await press(board, 'ArrowLeft', 'ArrowLeft', 'ArrowLeft', 'Shift+ArrowDown');
  await expect(liveRegion(page)).toHaveText('Column 1, row 1, 8 wide, 3 high.');
  await press(board, 'Enter');
  await expect(liveRegion(page)).toContainText('Wide probe dropped');

  await chooseByKeyboard(board, board.button('Options for Wide probe'), 'Rename');
  await typeAndSubmit(board, nameField, 'Main');
  await expect(board.button('Options for Main')).toBeFocused();

  await board.reload();
  await expect(page.locator('.ftui-widget-title')).toHaveText(['Main', 'Probe']);
  expect(Object.values(await board.places())).toEqual(['0,0 8×3', '0,3 3×2']);
});

test('Escape cancels a move by keyboard, announces it, and keeps the previous move', async ({
  board,
  page,
}) => {
  await board.open(PAIR);
  await board.action('move', 'a').focus();
  await press(board, 'Space', 'ArrowDown', 'Enter');
  await press(board, 'Enter', 'ArrowDown', 'Shift+ArrowRight', 'Escape');
  await expect(liveRegion(page)).toContainText('back where it was');
  await board.reload();
  await board.expectPlaces({ a: '0,1 4×2', b: '4,0 4×2' });
});

test('single clicks move and resize a widget, as one undo step', async ({ board }) => {
  await board.open(PAIR);
  await board.action('move', 'a').click();
  for (const name of ['Move down', 'Move down', 'Move right', 'Wider', 'Taller', 'Done']) {
    await board.button(name).click();
  }
  await board.expectPlaces({ a: '1,2 5×3', b: '4,0 4×2' });
  await board.action('undo').click();
  await board.expectPlaces({ a: '0,0 4×2', b: '4,0 4×2' });
});

for (const [reducedMotion, glides] of [
  ['no-preference', true],
  ['reduce', false],
]) {
  test(`widgets ${glides ? 'glide' : 'jump'} with prefers-reduced-motion: ${reducedMotion}`, async ({
    board,
    page,
  }) => {
    await page.emulateMedia({ reducedMotion });
    await board.open(PAIR);
    await page.evaluate(() => {
      addEventListener('transitionrun', ({ target }) => {
        if (target.matches('gridster-item')) window.glided = true;
      });
      const { animate } = Element.prototype;
      Element.prototype.animate = function (...args) {
        window.glided = true;
        return animate.apply(this, args);
      };
    });
    await board.drag('a', 2, 0);
    await board.action('undo').click();
    await board.rest();
    expect(await page.evaluate(() => !!window.glided)).toBe(glides);
  });
}

test('with forced colours, the active tab and the selection still stand out', async ({ board, page }) => {
  await page.emulateMedia({ forcedColors: 'active' });
  await board.open(PAIR);
  await page.getByText('Widget a').click({ modifiers: ['Shift'] });
  await expect(board.frame('a')).toHaveCSS('outline-style', 'solid');
  const underlineColors = await page
    .locator('.ftui-tab')
    .evaluateAll((tabs) => tabs.map((tab) => getComputedStyle(tab).borderBottomColor));
  expect(underlineColors[0]).not.toBe(underlineColors[1]);
});

const STATES = {
  resting: () => undefined,
  'widget menu': (board) => board.action('menu', 'a').click(),
  'colour menu': (board) => board.choose('a', 'Colour'),
  'settings with errors': async (board) => {
    await board.choose('a', 'Settings');
    await board.button('Apply').click();
  },
  catalog: (board) => board.action('add').click(),
  search: (board) => board.button('Find a widget').click(),
  'layout menu': (board) => board.button('Manage layouts').click(),
  import: (board) => board.importFile(Buffer.from('{"format":1,"edits":[]}')),
  'picked up': (board) => board.action('move', 'a').click(),
  selection: (board) => board.choose('a', 'Select'),
  notice: (board) => board.choose('b', 'Hide'),
  maximised: (board) => board.choose('a', 'Maximise'),
  'empty layout': (board) => board.tab('Layout empty').click(),
  'not editing': ({ page }) => page.evaluate(() => app.editMode.set('toggle')),
  editing: (board) => board.action('edit').click(),
};

/** The role of the element that a state opens. Its code loads on first use, so the test waits for the element. */
const OVERLAY_ROLES = {
  'widget menu': 'menu',
  'colour menu': 'menu',
  'layout menu': 'menu',
  'settings with errors': 'dialog',
  catalog: 'dialog',
  search: 'dialog',
  import: 'dialog',
};

for (const theme of ['light', 'dark']) {
  test(`axe finds no violation in any state: ${theme}`, async ({ board, page }) => {
    test.slow();
    board.expectedErrors = /Broken on purpose|width is 0/;
    const colors = ['primary', 'success', 'warning', 'danger', 'info', 'secondary'];
    const widgets = [
      at('a', 0, 0, 4, 2, { params: { tools: true } }),
      at('b', 4, 0, 4, 2, { locked: true, icon: 'star' }),
      at('c', 8, 0, 0, 2, { type: 'broken' }),
      groupAt(
        'g',
        0,
        4,
        6,
        [at('own', 0, 0, 6, 1, { color: '#777' }), at('bare', 6, 0, 6, 1, { frame: false })],
        { collapsible: true },
      ),
      groupAt('empty', 6, 4, 6, []),
      ...colors.map((color, index) => at(color, index * 2, 2, 2, 2, { color })),
    ];
    await page.addInitScript(() => (localStorage['ftui:view'] = 'damaged'));
    await board.open([], {
      view: [layoutOf('a', ...widgets), layoutOf('empty')],
      options: { title: 'Title', subtitle: 'Subtitle' },
    });
    await page.evaluate((value) => (document.documentElement.dataset.bsTheme = value), theme);
    for (const [state, enter] of Object.entries(STATES)) {
      await enter(board);
      if (OVERLAY_ROLES[state]) await page.getByRole(OVERLAY_ROLES[state]).waitFor();
      await board.rest();
      expect.soft(await board.violations(), state).toEqual([]);
      for (let presses = 0; presses < 2; presses++) {
        await page.keyboard.press('Escape');
        await board.rest();
      }
    }
  });
}
