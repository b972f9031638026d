import { at, expect, layoutOf, many, test } from './board.mjs';
import { printedPages } from './pdf.mjs';

const options = { keepAlive: true };

for (const zone of [false, true]) {
  test(`typed text, scroll positions and an iframe are kept while another layout shows, and the widget can still be dragged${zone ? ', with zone.js' : ''}`, async ({
    board,
    page,
  }) => {
    const widgets = [
      ...many(40),
      at('long', 0, 20, 4, 2, { params: { tall: 900 } }),
      at('framed', 4, 20, 4, 3, { type: 'framed' }),
    ];
    await board.open(widgets, { options, zone });
    await board.scrollTo(1e6);
    const body = board.frame('long').locator('.ftui-widget-body');
    const inFrame = page.frameLocator('iframe').locator('input');
    await board.frame('long').getByLabel('Note').fill('Half a sentence');
    await inFrame.fill('In the iframe');
    await body.evaluate((element) => element.scrollTo(0, 300));
    await board.built();
    const top = await board.scrollTop();
    const created = await board.created();

    await board.tab('Layout b').click();
    await board.expectPlaces({ other: '0,0 4×2' });
    expect(await board.scroller.evaluate((grid) => grid.scrollHeight - grid.clientHeight)).toBe(0);
    await board.tab('Layout a').click();
    await expect(board.frame('long')).toBeInViewport();

    expect(await board.scrollTop()).toBe(top);
    expect(await body.evaluate((element) => element.scrollTop)).toBe(300);
    await expect(board.frame('long').getByLabel('Note')).toHaveValue('Half a sentence');
    await expect(inFrame).toHaveValue('In the iframe');
    expect(await board.created()).toEqual([...created, 'other']);
    await board.drag('long', 8, 0);
    expect((await board.places()).long).toBe('8,20 4×2');
  });
}

test.describe('a widget that is kept alive behind another layout', () => {
  test.beforeEach(async ({ board, page }) => {
    await board.open([at('a', 0, 0, 4, 2)], { options });
    await board.frame('a').getByLabel('Note').click();
    await page.evaluate(() => app.store.showLayout('b'));
    await board.expectPlaces({ other: '0,0 4×2' });
  });

  test('passes its focus to the grid, and Tab does not reach it', async ({ board, page }) => {
    await expect(board.scroller).toBeFocused();
    for (let step = 0; step < 8; step++) {
      await page.keyboard.press('Tab');
      expect(await page.evaluate(() => !!document.activeElement.closest('.ftui-kept'))).toBe(false);
    }
  });

  test('is hidden from assistive technology', async ({ board, page }) => {
    await expect(page.getByRole('group', { name: 'Widget a' })).toHaveCount(0);
    expect(await board.violations()).toEqual([]);
  });

  test('is not printed', async ({ page }) => {
    const [printed] = await printedPages(page, test.info());
    expect(printed).toContain('Widget other');
    expect(printed).not.toContain('Widget a');
  });
});

test('a kept card postpones a refresh until its layout shows again', async ({ board, page }) => {
  const card = { id: 'kpi', type: 'stat', name: 'Count', params: { source: 'count' } };
  await board.open([], {
    view: [layoutOf('a', card), layoutOf('b', at('other', 0, 0, 4, 2))],
    options,
    cards: true,
  });
  const loads = () => page.evaluate(() => app.loads.length);
  await expect.poll(loads).toBe(1);
  await board.tab('Layout b').click();
  await board.expectPlaces({ other: '0,0 4×2' });
  await page.evaluate(() => app.store.refresh());
  await board.rest();
  expect(await loads()).toBe(1);
  await board.tab('Layout a').click();
  await expect(board.frame('kpi').locator('.ftui-widget-body')).toContainText('2');
});

test('kept widgets take the width that the dashboard has when they are back', async ({ board, page }) => {
  await board.open([at('a', 6, 0, 6, 2), at('b', 0, 0, 6, 'auto', { params: { tall: 300 } })], { options });
  await board.tab('Layout b').click();
  await board.expectPlaces({ other: '0,0 4×2' });
  await page.setViewportSize({ width: 400, height: 800 });
  await board.rest();
  await board.tab('Layout a').click();
  await board.expectPlaces({ b: '0,0 1×4', a: '0,4 1×2' });
  expect((await board.frame('a').boundingBox()).width).toBe(380);
});
