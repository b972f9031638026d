import { at, expect, layoutOf, many, test } from './board.mjs';
import { printedPages } from './pdf.mjs';

const options = { scroll: 'page' };
const STICKY = 'position: sticky; top: 0; z-index: 1; background: silver';
/** App shells around the dashboard. Each has a navigation bar of 40 px, and `area` selects the element that scrolls. */
const SHELLS = {
  'a page with a sticky header': { area: 'html', navStyle: STICKY },
  'a page with a wrapper that hides overflow': {
    area: 'html',
    navStyle: STICKY,
    parentStyle: 'overflow-x: hidden',
  },
  "the app's own scrolling area": {
    area: 'main',
    parentStyle: 'height: calc(100vh - 40px); overflow: auto; padding: 16px',
  },
  'a scrolling flex column': {
    area: 'main',
    parentStyle: 'height: calc(100vh - 40px); overflow: auto; display: flex; flex-direction: column',
  },
  'a scrolling flex row': {
    area: 'main',
    parentStyle: 'height: calc(100vh - 40px); overflow: auto; display: flex',
  },
};

test.use({ viewport: { width: 1200, height: 800 } });

const topOf = async (locator) => Math.round((await locator.boundingBox()).y);
const bottomOf = async (locator) => {
  const { y, height } = await locator.boundingBox();
  return Math.round(y + height);
};
/** The elements that have a vertical scrollbar. */
const scrollingElements = (page) =>
  page.locator('html, main, ftui-dashboard, ftui-grid').evaluateAll((all) =>
    all
      .filter((element) => element.scrollHeight > element.clientHeight + 1)
      .filter((element) => element.localName === 'html' || getComputedStyle(element).overflowY === 'auto')
      .map(({ localName }) => localName),
  );

/** Opens a dashboard with `scroll: 'page'`. Returns functions that read and set the shell's scroll position. */
async function open(board, widgets, { area = 'html', ...scenario } = {}) {
  await board.open(widgets, { options, ...scenario });
  await board.page.locator('.ftui-page-scroll').waitFor();
  await board.rest();
  const element = board.page.locator(area);
  return {
    position: () => element.evaluate(({ scrollTop }) => Math.round(scrollTop)),
    async scrollTo(top) {
      await element.evaluate((scroller, to) => scroller.scrollTo({ top: to, behavior: 'instant' }), top);
      await board.rest();
    },
  };
}

for (const [name, shell] of Object.entries(SHELLS)) {
  test.describe(`in ${name}`, () => {
    test('only the shell scrolls, and only the widgets near the viewport are created', async ({
      board,
      page,
    }) => {
      const area = await open(board, many(400), shell);
      expect(await scrollingElements(page)).toEqual([shell.area]);
      expect((await board.scroller.boundingBox()).height).toBe(10 + 200 * 90);
      expect((await board.created()).length).toBeLessThan(30);
      await page.mouse.move(600, 400);
      await page.mouse.wheel(0, 9000);
      await expect(board.frame(204).getByLabel('Note')).toBeInViewport();
      await area.scrollTo(1e6);
      await expect(board.frame(399).getByLabel('Note')).toBeInViewport();
      expect((await board.created()).length).toBeLessThan(150);
    });

    test('a drag at the bottom or top edge scrolls the shell, and the widget lands in sight', async ({
      board,
      page,
    }) => {
      const area = await open(board, [at('a', 0, 0, 4, 2), at('b', 6, 0, 4, 2)], shell);
      await board.grab('a');
      await page.mouse.move(150, 790, { steps: 8 });
      await expect.poll(area.position).toBeGreaterThan(900);
      await page.mouse.move(150, 400, { steps: 4 });
      await page.mouse.up();
      await board.rest();
      await expect(board.frame('a')).toBeInViewport({ ratio: 0.9 });
      expect(Number(await board.frame('a').getAttribute('data-y'))).toBeGreaterThan(12);

      await board.grab('a');
      await page.mouse.move(400, 50, { steps: 8 });
      await expect(board.tab('Layout b')).toBeInViewport({ ratio: 1 });
      await page.mouse.up();
      await expect(board.frame('a')).toHaveAttribute('data-y', '0');
    });

    test('a maximised widget fills the screen, and Back returns to the same place', async ({
      board,
      page,
    }) => {
      const area = await open(board, many(200), shell);
      await area.scrollTo(3000);
      const before = await topOf(board.frame(72));
      await board.choose(72, 'Maximise');
      await expect(page).toHaveURL(/72/);
      await board.rest();
      await expect(board.frame(72)).toBeInViewport({ ratio: 1 });
      await expect(board.tab('Layout b')).toBeInViewport({ ratio: 1 });
      expect(await bottomOf(board.frame(72))).toBe(790);
      await page.setViewportSize({ width: 1200, height: 600 });
      await expect.poll(() => bottomOf(board.frame(72))).toBe(590);
      await page.setViewportSize({ width: 1200, height: 800 });
      await page.goBack();
      await expect.poll(() => topOf(board.frame(72))).toBe(before);
    });

    test("Back and Forward restore each layout's scroll position", async ({ board, page }) => {
      const view = [layoutOf('a', ...many(200)), layoutOf('b', ...many(100))];
      const area = await open(board, [], { ...shell, view });
      await area.scrollTo(3000);
      await page.evaluate(() => app.store.showLayout('b'));
      await expect.poll(area.position).toBe(0);
      await area.scrollTo(1200);
      await page.getByRole('link', { name: 'Elsewhere' }).click();
      await page.getByRole('heading', { name: 'Elsewhere' }).waitFor();
      for (const [go, position, id] of [
        ['goBack', 1200, 32],
        ['goBack', 3000, 72],
        ['goForward', 1200, 32],
      ]) {
        await page[go]();
        await expect.poll(area.position).toBe(position);
        await expect(board.frame(id).getByLabel('Note')).toBeInViewport();
      }
    });

    test('a notice shows at the bottom of the screen', async ({ board, page }) => {
      const area = await open(board, many(200), shell);
      await area.scrollTo(3000);
      await board.choose(72, 'Hide');
      const notice = page.locator('.ftui-bar');
      await expect(notice).toBeInViewport({ ratio: 1 });
      expect(await bottomOf(notice)).toBeGreaterThan(760);
    });

    test('a widget that is moved by keys stays in sight, below the header', async ({ board, page }) => {
      const area = await open(board, [at('a', 0, 20, 4, 2), at('b', 6, 0, 4, 42)], shell);
      await area.scrollTo(1700);
      await board.action('move', 'a').focus();
      await page.keyboard.press('Enter');
      for (let step = 0; step < 8; step++) await page.keyboard.press('ArrowUp');
      await board.rest();
      expect(await topOf(board.frame('a'))).toBe(50);
    });
  });
}

test('maximising returns to the same place in a shell that scrolls to the top on each navigation', async ({
  board,
  page,
}) => {
  const area = await open(board, many(200), SHELLS["the app's own scrolling area"]);
  await page.evaluate(() =>
    navigation.addEventListener('navigate', () => document.querySelector('main').scrollTo(0, 0)),
  );
  await area.scrollTo(3000);
  await board.choose(72, 'Maximise');
  await expect.poll(() => bottomOf(board.frame(72))).toBe(790);
  await page.keyboard.press('Escape');
  await expect.poll(area.position).toBe(3000);
});

test('a short layout leaves the footer right under it', async ({ board, page }) => {
  await open(board, [at('a', 0, 0, 4, 2)], { footer: 60 });
  expect((await topOf(page.locator('footer'))) - (await bottomOf(board.frame('a')))).toBe(10);
  expect(await scrollingElements(page)).toEqual([]);
});

test('an empty layout has room for its message', async ({ board }) => {
  await open(board, []);
  await expect(board.page.locator('.ftui-empty button')).toBeInViewport({ ratio: 1 });
  expect((await board.scroller.boundingBox()).height).toBe(288);
});

const FAR_DOWN = { parentStyle: 'padding-top: 3000px', navStyle: STICKY };

test('a dashboard far down the page creates its first row, and at most two rows', async ({ board }) => {
  await open(board, many(200), FAR_DOWN);
  await expect.poll(board.created).toEqual(expect.arrayContaining([0, 1, 2, 3]));
  expect((await board.created()).length).toBeLessThan(9);
});

test('a dashboard far down the page maximises to the whole screen, and Escape returns to the same place', async ({
  board,
}) => {
  const area = await open(board, many(200), FAR_DOWN);
  await area.scrollTo(3400);
  await board.choose(12, 'Maximise');
  await expect.poll(() => bottomOf(board.frame(12))).toBe(790);
  expect(await topOf(board.page.locator('ftui-dashboard'))).toBe(40);
  await board.page.keyboard.press('Escape');
  await expect.poll(area.position).toBe(3400);
});

test('with `rows`, that many rows fill the first screen, and scrolling does not change their height', async ({
  board,
}) => {
  const widgets = [at('a', 0, 0, 4, 4), at('b', 0, 4, 4, 8)];
  const area = await open(board, widgets, { options: { ...options, rows: 4 } });
  expect(await bottomOf(board.frame('a'))).toBe(790);
  await area.scrollTo(500);
  expect(await bottomOf(board.frame('a'))).toBe(290);
});

for (const zone of [false, true]) {
  test(`a visible widget stays in place as content above it grows, and in sight as the window narrows${zone ? ', with zone.js' : ''}`, async ({
    board,
    page,
  }) => {
    const stack = Array.from({ length: 12 }, (_, id) =>
      at(id, 0, id * 2, 12, 'auto', { params: { tall: 420 } }),
    );
    const area = await open(board, stack, { zone });
    // An app that watches the size of its own shell must get no "ResizeObserver loop" error.
    await page.evaluate(() => new ResizeObserver(() => undefined).observe(document.body));
    await area.scrollTo(660);
    await board.built();
    const before = await topOf(board.frame(1));
    await board
      .frame(0)
      .locator('[ftuiResponsive]')
      .evaluate((content) => (content.style.height = '690px'));
    await expect(board.frame(0)).toHaveAttribute('data-height', '9');
    expect(await topOf(board.frame(1))).toBe(before);

    await page.locator('main').evaluate((main) => main.insertAdjacentHTML('afterbegin', '<h1>Banner</h1>'));
    await board.rest();
    expect(Math.abs((await topOf(board.frame(1))) - before)).toBeLessThan(2);
    await page.setViewportSize({ width: 400, height: 800 });
    await expect(board.frame(1)).toHaveAttribute('data-width', '1');
    await expect(board.frame(1)).toBeInViewport({ ratio: 0.9 });
  });
}

test('a widget from the catalog is brought into sight', async ({ board, page }) => {
  await open(board, many(100));
  await board.action('add').click();
  await page.getByRole('dialog').getByRole('button', { name: /Probe/ }).first().click();
  await expect(page.locator('[data-ftui-widget][data-y="50"]')).toBeInViewport({ ratio: 1 });
});

test('all of the layout is printed, and the area stays where it was', async ({ board, page }) => {
  const area = await open(board, many(60), SHELLS["the app's own scrolling area"]);
  await area.scrollTo(900);
  const text = (await printedPages(page, test.info())).join(' ');
  expect(text).toMatch(/Widget 0\b/);
  expect(text).toMatch(/Widget 59\b/);
  await expect.poll(area.position).toBe(900);
});

test('in a pop-out, the grid scrolls and the page does not', async ({ board, page }) => {
  await board.open(many(100), { options, path: '/view/a?popout=view' });
  await expect(page.locator('.ftui-pop-out')).toBeVisible();
  await board.scrollTo(1e6);
  await expect(board.frame(99)).toBeInViewport();
  expect(await scrollingElements(page)).toEqual(['ftui-grid']);
});
