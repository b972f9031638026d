import { at, expect, groupAt, test } from './board.mjs';

/** Full-width widgets under each other, each with content that takes six rows. */
const stack = (count, overrides) =>
  Array.from({ length: count }, (_, id) =>
    at(id, 0, id * 2, 12, 'auto', { params: { tall: 420 }, ...overrides }),
  );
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
  test(`widgets of the type "${type}" get their content's height after each jump of the scroll position and width`, async ({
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

test('the height stays stable for content that is shorter with a scrollbar than without', async ({
  board,
  page,
}) => {
  await board.open([at('a', 0, 0, 12, 'auto')]);
  // Eight rows fit without a scrollbar. The content needs ten rows at the full width, and eight at 15 px less.
  await page.addStyleTag({
    content:
      '.ftui-widget-body { container-type: inline-size } [ftuiResponsive] { height: 650px } @container (width > 1410px) { [ftuiResponsive] { height: 800px } }',
  });
  await board.rest();
  await board.rest();
  const placesSeen = new Set();
  for (let frame = 0; frame < 6; frame++) {
    await page.evaluate(() => new Promise(requestAnimationFrame));
    placesSeen.add((await board.places()).a);
  }
  expect([...placesSeen]).toEqual(['0,0 12×10']);
});

test('a visible widget keeps its screen position when a widget above the viewport grows or shrinks', async ({
  board,
}) => {
  await board.open(stack(8));
  await board.scrollTo(560);
  const before = await topOf(board.frame(1));
  await setContentHeight(board, 0, 690);
  expect(await board.places()).toMatchObject({ 0: '0,0 12×9' });
  expect(await topOf(board.frame(1))).toBe(before);
  await setContentHeight(board, 0, 100);
  expect(await board.places()).toMatchObject({ 0: '0,0 12×2' });
  expect(await topOf(board.frame(1))).toBe(before);
});

test('a widget that grows in sight keeps its top, and pushes the others down', async ({ board }) => {
  await board.open(stack(8));
  await board.scrollTo(100);
  await setContentHeight(board, 0, 690);
  expect(await board.places()).toMatchObject({ 0: '0,0 12×9', 1: '0,9 12×6' });
  expect(await board.scrollTop()).toBe(100);
});

test('a widget with a focused field keeps its screen position when a visible widget above it grows', async ({
  board,
}) => {
  await board.open(stack(8));
  await board.scrollTo(100);
  await board.frame(1).getByLabel('Note').click();
  const before = await topOf(board.frame(1));
  await setContentHeight(board, 0, 690);
  expect(await topOf(board.frame(1))).toBe(before);
});

test('a visible widget in a group keeps its screen position as widgets above it grow, disappear and return', async ({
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

test('Back returns to the same widget, although the heights above it were measured from content', async ({
  board,
  page,
}) => {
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

test.describe('a widget with no frame', () => {
  const bodyOf = (board) => board.frame('a').locator('.ftui-widget-body');

  test.beforeEach(({ board }) =>
    board.open([at('a', 0, 0, 4, 'auto', { frame: false, params: { tall: 100 } })]),
  );

  test('does not clip its content, and scrolls once the content is too wide', async ({ board }) => {
    const body = bodyOf(board);
    await expect(body).toHaveCSS('overflow', 'visible');
    await expect(body).toHaveCSS('border-radius', '0px');
    await body.evaluate((element) =>
      element.insertAdjacentHTML('beforeend', '<p style="width: 2000px">Wide</p>'),
    );
    await expect(body).toHaveCSS('overflow', 'auto');
  });

  test("includes its content's margin in its height", async ({ board }) => {
    await bodyOf(board)
      .locator('[ftuiResponsive]')
      .evaluate((content) => (content.style.marginTop = '180px'));
    await expect(board.frame('a')).toHaveAttribute('data-height', '4');
  });
});

test.describe('a widget whose data fails to load', () => {
  const bottomOf = async (locator) => (await topOf(locator)) + (await locator.boundingBox()).height;

  test.beforeEach(async ({ board }) => {
    const failure = 'The server is down for a long time. '.repeat(12);
    const options = { rowHeight: 2 };
    await board.open([at('a', 0, 0, 3, 'auto', { type: 'tracked', params: { failure } })], { options });
  });

  test('grows to show a long error message and its Retry button', async ({ board }) => {
    const retry = board.action('retry', 'a');
    await expect
      .poll(async () => (await bottomOf(board.frame('a'))) - (await bottomOf(retry)))
      .toBeGreaterThan(0);
  });

  test('shows a failed refresh above its last content, and covers none of it', async ({ board, page }) => {
    await page.evaluate(() => app.store.updateWidget('a', { params: { failure: '' } }));
    await expect(board.frame('a').locator('output')).toHaveText('Loaded');
    await page.evaluate(() => {
      app.down = true;
      app.store.refresh();
    });
    const alert = board.frame('a').getByRole('alert');
    await expect(alert).toContainText('Could not refresh.');
    expect(await topOf(board.frame('a').locator('output'))).toBeGreaterThanOrEqual(await bottomOf(alert));
  });
});

test('widgets with content heights whose `y` is just 0, 1, 2 and so on keep their order at every width', async ({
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
