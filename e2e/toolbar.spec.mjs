import { at, expect, test } from './board.mjs';

const variables = [{ name: 'site', label: 'Site', type: 'select', options: ['north', 'south'] }];
const options = {
  title: 'U.S. unemployment',
  subtitle: 'By industry',
  variables,
  toolbar: { refresh: true, autoRefresh: true, print: true },
};
const entries = (page) => page.locator('[role^=menuitem]');

for (const editMode of ['always', 'toggle']) {
  test(`on a phone the bars take at most 100 px and the title is whole, in the mode ${editMode}`, async ({
    board,
    page,
  }) => {
    await page.setViewportSize({ width: 360, height: 800 });
    await board.open([at('a', 0, 0, 4, 2)], { cards: true, options: { ...options, editMode } });
    const measure = async () => [
      (await board.scroller.boundingBox()).y - 40 <= 100,
      await page.locator('h1').evaluate((title) => title.scrollWidth <= title.clientWidth),
    ];
    expect(await measure()).toEqual([true, true]);
    if (editMode === 'toggle') await board.action('edit').click();
    await expect(board.action('add')).toBeVisible();
    expect((await measure())[0]).toBe(true);
    await board.action('filters').click();
    await page.getByLabel('Site').selectOption('south');
    await expect(page).toHaveURL(/site=south/);
    await board.choose('a', 'Hide');
    await board.action('more').click();
    await expect(entries(page).first()).toBeFocused();
    expect(await board.violations()).toEqual([]);
    await board.action('reset').click();
    await expect(board.frame('a')).toBeVisible();
  });
}

test('on a wide screen the app sends controls to the More menu, where they work', async ({ board, page }) => {
  await board.open([at('a', 0, 0, 4, 2)], {
    options: { toolbar: { autoRefresh: true, more: ['import', 'undo', 'autoRefresh', 'layouts'] } },
  });
  await expect(page.locator('ftui-toolbar button')).toHaveCount(6);
  await board.action('more').click();
  await expect(entries(page)).toHaveText([
    'Manage layouts',
    'Import from a file',
    'Refresh the data every',
    'Undo',
    'Redo',
  ]);
  await expect(board.action('undo')).toBeDisabled();
  await board.importFile(Buffer.from('{"format":1,"edits":[]}'));
  await board.button('Import').click();
  await expect(board.action('more')).toBeFocused();
  await board.action('more').click();
  await board.pick('Manage layouts', 'New layout');
  await expect(page.getByRole('dialog')).toBeVisible();
});

for (const dir of ['ltr', 'rtl']) {
  test(`the catalog leaves every column in sight, and a drop lands in the last (${dir})`, async ({
    board,
    page,
  }) => {
    await board.open([at('a', 0, 0, 12, 2)]);
    await page.evaluate((given) => (document.dir = given), dir);
    await board.action('add').click();
    const [panel, frame] = [
      await page.locator('ftui-dialog').boundingBox(),
      await board.frame('a').boundingBox(),
    ];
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
