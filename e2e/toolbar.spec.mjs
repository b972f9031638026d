import { at, expect, test } from './board.mjs';

const variables = [{ name: 'site', label: 'Site', type: 'select', options: ['north', 'south'] }];
const options = {
  title: 'U.S. unemployment',
  subtitle: 'By industry',
  variables,
  toolbar: { refresh: true, autoRefresh: true, print: true },
};
const menuEntries = (page) => page.locator('[role^=menuitem]');

for (const editMode of ['always', 'toggle']) {
  test.describe(`on a phone, in the edit mode ${editMode}`, () => {
    const APP_NAV_HEIGHT = 40;
    const heightOfBars = async (board) => (await board.scroller.boundingBox()).y - APP_NAV_HEIGHT;

    async function startEditing(board) {
      if (editMode === 'toggle') await board.action('edit').click();
      await expect(board.action('add')).toBeVisible();
    }

    test.use({ viewport: { width: 360, height: 800 } });
    test.beforeEach(({ board }) =>
      board.open([at('a', 0, 0, 4, 2)], { cards: true, options: { ...options, editMode } }),
    );

    test('the bars take at most 100 px, and the title is not cut off at first', async ({ board, page }) => {
      expect(await heightOfBars(board)).toBeLessThanOrEqual(100);
      expect(await page.locator('h1').evaluate((title) => title.scrollWidth <= title.clientWidth)).toBe(true);
      await startEditing(board);
      expect(await heightOfBars(board)).toBeLessThanOrEqual(100);
    });

    test('the variables are behind the Filters button', async ({ board, page }) => {
      await startEditing(board);
      await board.action('filters').click();
      await page.getByLabel('Site').selectOption('south');
      await expect(page).toHaveURL(/site=south/);
    });

    test('Reset is in an accessible More menu', async ({ board, page }) => {
      await startEditing(board);
      // The filters are open so that axe checks them too.
      await board.action('filters').click();
      await board.choose('a', 'Hide');
      await board.action('more').click();
      await expect(menuEntries(page).first()).toBeFocused();
      expect(await board.violations()).toEqual([]);
      await board.action('reset').click();
      await expect(board.frame('a')).toBeVisible();
    });
  });
}

test.describe('the More menu on a wide screen', () => {
  test.beforeEach(async ({ board }) => {
    await board.open([at('a', 0, 0, 4, 2)], {
      options: { toolbar: { autoRefresh: true, more: ['import', 'undo', 'autoRefresh', 'layouts'] } },
    });
    await board.action('more').click();
  });

  test('takes the controls that `toolbar.more` names out of the toolbar', async ({ board, page }) => {
    await expect(menuEntries(page)).toHaveText([
      'Manage layouts',
      'Import from a file',
      'Refresh the data every',
      'Undo',
      'Redo',
    ]);
    await expect(board.action('undo')).toBeDisabled();
    await page.keyboard.press('Escape');
    await expect(page.locator('ftui-toolbar button')).toHaveCount(6);
  });

  test('imports a file, and its button gets focus back', async ({ board }) => {
    await board.importFile(Buffer.from('{"format":1,"edits":[]}'));
    await board.button('Import').click();
    await expect(board.action('more')).toBeFocused();
  });

  test('leads on to the layout menu', async ({ board, page }) => {
    await board.pick('Manage layouts', 'New layout');
    await expect(page.getByRole('dialog')).toBeVisible();
  });
});

for (const dir of ['ltr', 'rtl']) {
  test(`the catalog leaves every column in sight, and a drop lands in the last (${dir})`, async ({
    board,
    page,
  }) => {
    await board.open([at('a', 0, 0, 12, 2)]);
    await page.evaluate((direction) => (document.dir = direction), dir);
    await board.action('add').click();
    const panel = await page.locator('ftui-dialog').boundingBox();
    const frame = await board.frame('a').boundingBox();
    expect(dir === 'ltr' ? frame.x + frame.width <= panel.x : panel.x + panel.width <= frame.x).toBe(true);
    await board.carry(page.locator('.ftui-choice').first(), {
      x: dir === 'ltr' ? frame.x + frame.width - 60 : frame.x + 60,
      y: frame.y + frame.height + 40,
    });
    await page.mouse.up();
    await expect.poll(async () => Object.values(await board.places())).toEqual(['0,0 12×2', '9,2 3×2']);
    expect((await board.frame('a').boundingBox()).width).toBe(1260);
  });
}
