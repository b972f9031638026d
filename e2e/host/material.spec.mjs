import { expect, test } from '../board.mjs';

const QUAKE_COUNT = 1707;
const CONTENT_SELECTORS = {
  filter: 'form',
  picked: 'app-picked',
  map: '.leaflet-container',
  table: '.ag-root-wrapper',
  chart: 'svg',
  list: 'cdk-virtual-scroll-viewport',
};

test.beforeEach(async ({ board, page }) => {
  await page.goto(`${process.env.MATERIAL_URL}/quakes`);
  await expect(board.frame('picked')).toContainText(`one of ${QUAKE_COUNT}`);
});

const bodyOf = (board, id) => board.frame(id).locator('.ftui-widget-body');
const scrollToWidget = async (board, id) => {
  await board.scrollTo({ table: 400, chart: 400, list: 1e4 }[id] ?? 0);
  await board.frame(id).locator(CONTENT_SELECTORS[id]).first().waitFor();
};
const bottomOf = async (locator) => {
  const { y, height } = await locator.boundingBox();
  return y + height;
};
/** Whether a press in the middle of that element would reach it. */
const isOnTop = (locator) =>
  locator.evaluate((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
  });

test('the form filters the map, the picked card, the table and the list', async ({ board, page }) => {
  const markers = page.locator('path.quake');
  await page.getByRole('combobox', { name: 'Magnitude' }).click();
  await page.getByRole('option', { name: '4 or more' }).click();
  await page.getByRole('combobox', { name: 'Region' }).pressSequentially('taiw');
  await page.getByRole('option', { name: 'Taiwan' }).click();
  await expect(markers).toHaveCount(20);
  await board.button('Open calendar').click();
  await board.button('February 6, 2018').click();
  await expect(board.frame('picked')).toContainText('one of 11 ');
  await expect(markers).toHaveCount(11);
  await expect(board.frame('table').locator('.ag-row').first()).toContainText('Taiwan');
  await scrollToWidget(board, 'list');
  await expect(board.frame('list').locator('[mat-list-item]').first()).toContainText('Taiwan');
});

test('a pick in the table shows in the picked card and on the map', async ({ board, page }) => {
  const row = board.frame('table').locator('.ag-row[row-index="1"] .ag-cell').first();
  await row.click();
  await expect(board.frame('picked')).toContainText(await row.textContent());
  await expect(page.locator('path.picked')).toBeAttached();
});

test('a pick in the list shows in the picked card', async ({ board }) => {
  await scrollToWidget(board, 'list');
  const entry = board.frame('list').locator('[mat-list-item]').nth(3);
  const place = (await entry.textContent()).split('·')[1].trim();
  await entry.click();
  await board.scrollTo(0);
  await expect(board.frame('picked')).toContainText(place);
});

test('a pick on the map shows in the picked card', async ({ board, page }) => {
  await page.getByRole('combobox', { name: 'Region' }).fill('Guatemala');
  await page.keyboard.press('Tab');
  await page.locator('path.quake').last().click();
  await expect(board.frame('picked')).toContainText('Guatemala');
});

test("a widget's Material dialog follows a new pick while it is open", async ({ board, page }) => {
  await board.frame('table').locator('.ag-row[row-index="1"] .ag-cell').first().click();
  await board.button('Details').click();
  const heading = page.getByRole('dialog').getByRole('heading');
  await expect(heading).not.toHaveText('Magnitude 2');
  await board.button('Show the latest').click();
  await expect(heading).toHaveText('Magnitude 2');
  await board.button('Close').click();
  await expect(page.getByRole('dialog')).toHaveCount(0);
});

for (const [id, selector] of Object.entries(CONTENT_SELECTORS)) {
  test(`the ${id} fits its frame through a resize, maximising and scrolling away, in the same element`, async ({
    board,
    page,
  }) => {
    await scrollToWidget(board, id);
    const content = board.frame(id).locator(selector).first();
    await content.evaluate((element) => (element.marked = true));
    const fillsHeight = !['filter', 'picked'].includes(id);
    const expectFit = () =>
      expect
        .poll(async () => {
          const inner = await content.boundingBox();
          const outer = await bodyOf(board, id).boundingBox();
          return Math.max(
            Math.abs(outer.width - inner.width),
            fillsHeight ? Math.abs(outer.height - inner.height) : 0,
          );
        })
        .toBeLessThan(1);
    await expectFit();
    const width = Number(await board.frame(id).getAttribute('data-width'));
    await board.drag(id, -1, fillsHeight ? -1 : 0, 'bottom end');
    await expect(board.frame(id)).toHaveAttribute('data-width', `${width - 1}`);
    await expectFit();
    await board.choose(id, 'Maximise');
    await expect.poll(async () => (await content.boundingBox()).width).toBeGreaterThan(1200);
    await expectFit();
    await page.goBack();
    await expect(page).not.toHaveURL(/maximized/);
    await board.scrollTo(id === 'list' ? 0 : 1e4);
    await scrollToWidget(board, id);
    await expectFit();
    expect(await content.evaluate((element) => element.marked)).toBe(true);
  });
}

test('the list and the table scroll by the wheel', async ({ board, page }) => {
  for (const [id, row] of [
    ['table', '.ag-row[row-index="50"]'],
    ['list', '[mat-list-item]:has-text("Feb 6, 1")'],
  ]) {
    await scrollToWidget(board, id);
    await expect(board.frame(id).locator(row)).toHaveCount(0);
    await bodyOf(board, id).hover();
    await page.mouse.wheel(0, 2000);
    await expect(board.frame(id).locator(row).first()).toBeAttached();
  }
});

test('a maximised list is filled with rows', async ({ board, page }) => {
  await scrollToWidget(board, 'list');
  await board.choose('list', 'Maximise');
  await expect(page).toHaveURL(/maximized/);
  await board.rest();
  const rows = board.frame('list').locator('mat-action-list');
  await expect
    .poll(async () => (await bottomOf(rows)) - (await bottomOf(bodyOf(board, 'list'))))
    .toBeGreaterThanOrEqual(0);
});

test('a drag on the map pans it, and does not move the widget', async ({ board, page }) => {
  const marker = page.locator('path.quake').first();
  const before = await marker.boundingBox();
  const { x, y } = await bodyOf(board, 'map').boundingBox();
  await page.mouse.move(x + 400, y + 350);
  await page.mouse.down();
  await page.mouse.move(x + 500, y + 350, { steps: 5 });
  await expect.poll(async () => Math.round((await marker.boundingBox()).x - before.x)).toBe(100);
  await page.mouse.up();
  await expect(board.frame('map')).toHaveAttribute('data-x', '4');
});

test('the chart shows a tooltip', async ({ board }) => {
  await scrollToWidget(board, 'chart');
  await board.frame('chart').locator('path[fill^="#5"]').nth(1).hover();
  await expect(board.frame('chart')).toContainText(/1–2\s*550/);
});

for (const scroller of ['grid', 'body']) {
  test(`the autocomplete's panel follows its input when the ${scroller} scrolls`, async ({ board, page }) => {
    if (scroller === 'body') await board.drag('filter', 0, -1, 'bottom end');
    const input = page.getByRole('combobox', { name: 'Region' });
    await input.click();
    const panel = page.locator('.cdk-overlay-pane');
    const top = async () => (await input.boundingBox()).y;
    const distance = async () => Math.round((await panel.boundingBox()).y - (await top()));
    await board.rest();
    const before = { top: await top(), distance: await distance() };
    await board
      .frame(scroller === 'body' ? 'filter' : 'map')
      .hover({ position: { x: 6, y: scroller === 'body' ? 60 : 20 } });
    await page.mouse.wheel(0, 30);
    await expect.poll(top).toBe(before.top - 30);
    await expect.poll(distance).toBe(before.distance);
  });
}

test('the map and the table do not cover their resize corners', async ({ board }) => {
  for (const id of ['map', 'table']) {
    await scrollToWidget(board, id);
    expect(await isOnTop(board.frame(id).locator('[data-ftui-edge="bottom end"]'))).toBe(true);
  }
});

test('the map does not cover a notice', async ({ board, page }) => {
  // Keys resize the map, because a drag to the window's edge would scroll by an amount that depends on timing.
  await board.action('move', 'map').focus();
  for (const key of ['Enter', ...Array(4).fill('Shift+ArrowDown'), 'Enter']) await page.keyboard.press(key);
  await board.scrollTo(0);
  await board.choose('picked', 'Hide');
  const undo = page.locator('.ftui-bar').getByRole('button', { name: 'Undo' });
  const map = await bodyOf(board, 'map').boundingBox();
  const button = await undo.boundingBox();
  expect(map.y + map.height).toBeGreaterThan(button.y + button.height / 2);
  expect(await isOnTop(undo)).toBe(true);
});
