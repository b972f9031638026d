import { at, expect, groupAt, test } from './board.mjs';

/** Full-width widgets under each other, each with content that takes six rows. */
const stack = (count, more) =>
  Array.from({ length: count }, (_, id) => at(id, 0, id * 2, 12, 'auto', { params: { tall: 420 }, ...more }));
const topOf = async (locator) => Math.round((await locator.boundingBox()).y);
const setContentHeight = async (board, id, pixels) => {
  await board
    .frame(id)
    .locator('[ftuiResponsive]')
    .evaluate((content, height) => (content.style.height = `${height}px`), pixels);
  await board.rest();
  await board.rest();
};
const heightsInSight = (page) =>
  page
    .locator('.ftui-item:not(.ftui-parked) > [data-ftui-widget]')
    .evaluateAll((frames) => [...new Set(frames.map(({ dataset }) => dataset.height))]);

test.use({ viewport: { width: 1440, height: 900 } });

for (const zone of [false, true]) {
  test(`a widget that scrolls into sight gets its height, with no error${zone ? ', with zone.js' : ''}`, async ({
    board,
    page,
  }) => {
    await board.open(stack(4), { zone });
    await page.mouse.move(700, 500);
    for (let step = 0; step < 8; step++) {
      await page.mouse.wheel(0, 250);
      await board.rest();
    }
    await board.expectPlaces({ 0: '0,0 12×6', 1: '0,6 12×6', 2: '0,12 12×6', 3: '0,18 12×6' });
  });
}

for (const type of ['probe', 'slow']) {
  test(`heights of the type "${type}" are right wherever a jump lands, and at each width`, async ({
    board,
    page,
  }) => {
    await board.open(stack(60, { type }));
    for (const [top, width] of [
      [1e6, 1440],
      [3000, 1440],
      [6000, 700],
      [1500, 400],
    ]) {
      await page.setViewportSize({ width, height: 900 });
      await board.scrollTo(top);
      await expect.poll(() => heightsInSight(page)).toEqual(['6']);
    }
  });
}

test('content that wraps is measured anew at another width', async ({ board, page }) => {
  await board.open([at('a', 0, 0, 12, 'auto', { params: { text: 'word '.repeat(400) } })]);
  const isFitting = () =>
    board.frame('a').evaluate((frame) => {
      const spare =
        frame.getBoundingClientRect().bottom -
        frame.querySelector('.ftui-widget-body').getBoundingClientRect().bottom;
      return spare >= 0 && spare <= 91;
    });
  for (const width of [1440, 900, 400, 1440]) {
    await page.setViewportSize({ width, height: 900 });
    await board.rest();
    await expect.poll(isFitting).toBe(true);
  }
});

test('content that is lower with a scrollbar than without comes to rest', async ({ board, page }) => {
  await board.open([at('a', 0, 0, 12, 'auto')]);
  // Eight rows fit without a scrollbar. This needs ten at the full width, and eight at 15 px less.
  await page.addStyleTag({
    content:
      '.ftui-widget-body { container-type: inline-size } [ftuiResponsive] { height: 650px } @container (width > 1410px) { [ftuiResponsive] { height: 800px } }',
  });
  await board.rest();
  await board.rest();
  const seen = new Set();
  for (let frame = 0; frame < 6; frame++) {
    await page.evaluate(() => new Promise(requestAnimationFrame));
    seen.add((await board.places()).a);
  }
  expect([...seen]).toEqual(['0,0 12×10']);
});

test('what is being read stays when a widget above it grows or shrinks', async ({ board }) => {
  await board.open(stack(8));
  await board.scrollTo(560);
  const before = await topOf(board.frame(1));
  await setContentHeight(board, 0, 690);
  expect([(await board.places())[0], await topOf(board.frame(1))]).toEqual(['0,0 12×9', before]);
  await setContentHeight(board, 0, 100);
  expect([(await board.places())[0], await topOf(board.frame(1))]).toEqual(['0,0 12×2', before]);
});

test('a widget that grows in sight keeps its top, and pushes the others down', async ({ board }) => {
  await board.open(stack(8));
  await board.scrollTo(100);
  await setContentHeight(board, 0, 690);
  expect([(await board.places())[0], await board.scrollTop()]).toEqual(['0,0 12×9', 100]);
});

test('a field that is being typed in stays when a widget in sight above it grows', async ({ board }) => {
  await board.open(stack(8));
  await board.scrollTo(100);
  await board.frame(1).getByLabel('Note').click();
  const before = await topOf(board.frame(1));
  await setContentHeight(board, 0, 690);
  expect(await topOf(board.frame(1))).toBe(before);
});

test('what is being read stays inside a group, and when a widget above it comes and goes', async ({
  board,
  page,
}) => {
  await board.open([
    at('extra', 0, 0, 12, 3, { when: { condition: 'manager' } }),
    groupAt('g', 0, 3, 12, stack(8)),
  ]);
  await board.scrollTo(900);
  const before = await topOf(board.frame(1));
  await setContentHeight(board, 0, 690);
  // A group's rows are stretched a little, by an amount that depends on their number.
  expect(Math.abs((await topOf(board.frame(1))) - before)).toBeLessThanOrEqual(1);
  for (const manager of [false, true]) {
    await page.evaluate((value) => app.manager.set(value), manager);
    await board.rest();
    expect(Math.abs((await topOf(board.frame(1))) - before)).toBeLessThanOrEqual(2);
  }
});

test('scrolling up into widgets that have not been measured moves the content only by what was scrolled', async ({
  board,
  page,
}) => {
  await board.open(stack(60));
  await page.evaluate(() => app.store.reveal(50));
  await expect(board.frame(50)).toBeInViewport({ ratio: 0.9 });
  await board.rest();
  await board.scroller.focus();
  for (let step = 0; step < 6; step++) {
    const id = await page.evaluate(
      () =>
        [...document.querySelectorAll('[data-ftui-widget]')].find(
          (frame) => frame.getBoundingClientRect().bottom > 300,
        ).dataset.ftuiWidget,
    );
    const before = await topOf(board.frame(id));
    await board.scrollTo((await board.scrollTop()) - 400);
    await board.rest();
    expect(await topOf(board.frame(id))).toBe(before + 400);
  }
});

test('Back comes back to the same widget among measured heights', async ({ board, page }) => {
  await board.open(stack(30));
  for (let top = 600; top <= 3600; top += 600) await board.scrollTo(top);
  const before = await topOf(board.frame(7));
  await page.getByRole('link', { name: 'Elsewhere' }).click();
  await page.getByRole('heading', { name: 'Elsewhere' }).waitFor();
  await page.goBack();
  await board.loaded();
  expect(await topOf(board.frame(7))).toBe(before);
});

for (const scroll of ['dashboard', 'page']) {
  test(`the End key reaches the last widget, where the ${scroll} scrolls`, async ({ board, page }) => {
    await board.open(stack(30), { options: { scroll } });
    await page.waitForLoadState('networkidle');
    await page.keyboard.press('End');
    await expect(board.frame(29)).toHaveAttribute('data-height', '6');
    await expect(board.frame(29)).toBeInViewport({ ratio: 1 });
  });
}

test("an app's own card keeps its shadow, and scrolls sideways once it is too wide", async ({ board }) => {
  await board.open([at('a', 0, 0, 4, 'auto', { frame: false, params: { tall: 100 } })]);
  const body = board.frame('a').locator('.ftui-widget-body');
  await expect(body).toHaveCSS('overflow', 'visible');
  await expect(body).toHaveCSS('border-radius', '0px');
  await body.locator('[ftuiResponsive]').evaluate((content) => (content.style.marginTop = '180px'));
  await expect(board.frame('a')).toHaveAttribute('data-height', '4');
  await body.evaluate((element) =>
    element.insertAdjacentHTML('beforeend', '<p style="width: 2000px">Wide</p>'),
  );
  await expect(body).toHaveCSS('overflow', 'auto');
});

test('a widget grows to show a long failure, and a failed refresh hides none of its content', async ({
  board,
  page,
}) => {
  const failure = 'The server is down for a long time. '.repeat(12);
  const options = { rowHeight: 2 };
  await board.open([at('a', 0, 0, 3, 'auto', { type: 'tracked', params: { failure } })], { options });
  const bottomOf = async (locator) => (await topOf(locator)) + (await locator.boundingBox()).height;
  const retry = board.action('retry', 'a');
  await expect
    .poll(async () => (await bottomOf(board.frame('a'))) - (await bottomOf(retry)))
    .toBeGreaterThan(0);

  await page.evaluate(() => app.store.updateWidget('a', { params: { failure: '' } }));
  await expect(board.frame('a').locator('output')).toHaveText('Loaded');
  await page.evaluate(() => ((app.down = true), app.store.refresh()));
  const line = board.frame('a').getByRole('alert');
  await expect(line).toContainText('Could not refresh.');
  expect(await topOf(board.frame('a').locator('output'))).toBeGreaterThanOrEqual(await bottomOf(line));
});

test('widgets with content heights whose `y` only counts up keep their order at every width', async ({
  board,
  page,
}) => {
  await board.open([0, 1, 2, 3, 4].map((id) => at(id, 0, id, 12, 'auto', { params: { tall: 60 } })));
  for (const width of [1440, 800, 390]) {
    await page.setViewportSize({ width, height: 1200 });
    await board.built();
    const tops = await Promise.all([0, 1, 2, 3, 4].map((id) => topOf(board.frame(id))));
    expect(tops).toEqual(tops.toSorted((a, b) => a - b));
  }
});

test('with very low rows, widgets that have not been measured still take room', async ({ board }) => {
  const widgets = Array.from({ length: 100 }, (_, id) =>
    at(id, 0, id, 12, 'auto', { params: { tall: 420 } }),
  );
  await board.open(widgets, { options: { rowHeight: 2 } });
  await board.built();
  expect((await board.created()).length).toBeLessThan(8);
  expect(await board.scroller.evaluate((grid) => grid.scrollHeight)).toBeGreaterThan(100 * 150);
});
