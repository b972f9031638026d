import { at, expect, groupAt, many, test } from './board.mjs';
import { printedPages } from './pdf.mjs';

const BARS = [...'ABCDEFGH'].map((name, index) => ({ name, load: index + 1 }));
const chart = (id, y) => at(id, 0, y, 12, 3, { type: 'chart', params: { kind: 'bar', data: BARS } });
/** Replaces `window.print` with a function that notes the stat card's figure in `window.printed`. */
const stubPrint = (page) =>
  page.evaluate(
    () =>
      (window.print = () => (window.printed = document.querySelector('.number')?.textContent ?? 'nothing')),
  );

test.describe('a printed report of 24 tables', () => {
  // The widgets are staggered, so that every page break would cut a widget.
  const widgets = Array.from({ length: 24 }, (_, index) =>
    at(`w${index}x`, (index % 2) * 6, (index >> 1) * 3 + (index % 2), 6, 3, {
      type: 'table',
      params: { data: [{ first: `cell${index}x` }] },
    }),
  );
  const variables = [
    { name: 'site', label: 'Site', type: 'multiSelect', options: ['North', 'South', 'East'] },
  ];

  async function printReport(board) {
    await board.open(widgets, {
      cards: true,
      path: '/view/a?site=North&site=East',
      parentStyle: 'height: 700px; overflow: hidden',
      options: { title: 'Plant report', variables },
    });
    await expect(board.frame('w0x')).toContainText('cell0x');
    await board.scrollTo(300);
    return printedPages(board.page, test.info());
  }

  test('starts with the title and the filter values, and has no controls', async ({ board }) => {
    const pages = await printReport(board);
    expect(pages[0]).toMatch(/Plant report.*Site North, East/);
    expect(pages.join()).not.toMatch(/Add widget|Reset filters|Layout b|Filter rows|South/);
  });

  test('has each widget on one page, from its title to its footer', async ({ board }) => {
    const pages = await printReport(board);
    const isOnOnePage = (id, index) =>
      pages.some((text) => text.includes(`Widget ${id}`) && text.includes(`cell${index}x`));
    expect(widgets.filter(({ id }, index) => !isOnOnePage(id, index))).toEqual([]);
    // A table ends with its footer, so each page has as many footers as titles.
    expect(pages.map((text) => text.split('1–1 of 1').length)).toEqual(
      pages.map((text) => text.split('Widget w').length),
    );
  });

  test('leaves the scroll position and the layout on screen as they were', async ({ board }) => {
    await printReport(board);
    await board.rest();
    expect(await board.scrollTop()).toBe(300);
    expect(await board.stored()).toBeNull();
    await expect(board.frame('w1x')).toHaveAttribute('data-x', '6');
  });
});

/** Opens widgets that lie below the first screen, and waits for the code that loads while the page is idle. */
async function openBelowFirstScreen(board, widgets) {
  await board.open([at('a', 0, 0, 4, 12), ...widgets], { cards: true });
  await board.page.evaluate(() => new Promise(requestIdleCallback));
  await board.page.waitForLoadState('networkidle');
}

/** Runs in the page. Has `window.drawn` hold the chart's width and number of bars as they were printed. */
function measureChartAfterPrint() {
  function measure() {
    const canvas = document.querySelector('canvas');
    const pixels = canvas.getContext('2d').getImageData(0, canvas.height - 35, canvas.width, 1).data;
    const isBar = (x) => pixels[x * 4 + 3] === 255 && pixels[x * 4] === 0x3b;
    window.drawn = {
      width: canvas.width,
      bars: [...Array(canvas.width).keys()].filter((x) => isBar(x) && !isBar(x - 1)).length,
    };
  }
  addEventListener('afterprint', measure, { capture: true });
}

test("a chart that was never on screen is drawn at the paper's width, and then at the screen's", async ({
  board,
  page,
}, testInfo) => {
  await openBelowFirstScreen(board, [chart('far', 20)]);
  await page.evaluate(measureChartAfterPrint);
  await printedPages(page, testInfo);
  const { width, bars } = await page.evaluate(() => window.drawn);
  expect(width).toBeGreaterThan(600);
  expect(width).toBeLessThan(720);
  expect(bars).toBe(8);
  await board.scrollTo(1e4);
  await expect.poll(() => page.locator('canvas').evaluate(({ width }) => width)).toBeGreaterThan(1200);
});

test('a table that scrolls on screen prints its whole page of rows', async ({ board, page }, testInfo) => {
  const rows = Array.from({ length: 25 }, (_, index) => ({ name: `row${index}x` }));
  const table = at('table', 0, 0, 12, 3, { type: 'table', params: { data: rows } });
  await openBelowFirstScreen(board, [groupAt('g', 4, 12, 8, [table])]);
  const text = (await printedPages(page, testInfo)).join();
  expect(rows.filter(({ name }) => !text.includes(name))).toEqual([]);
});

const SLOW = [
  ...many(40),
  at('code', 0, 30, 4, 2, { type: 'slow' }),
  at('data', 4, 30, 4, 2, { type: 'stat', params: { source: 'held' } }),
];

test("in the browser's own Print, a widget that is not ready says so", async ({ board, page }, testInfo) => {
  await board.open(SLOW, { cards: true });
  expect((await printedPages(page, testInfo)).join().match(/Still loading/g)).toHaveLength(2);
});

for (const zone of [false, true]) {
  test.describe(zone ? 'with zone.js' : 'zoneless', () => {
    test.beforeEach(async ({ board, page }) => {
      await board.open(SLOW, { cards: true, zone, options: { toolbar: { print: true } } });
      await stubPrint(page);
      await board.action('print').click();
    });

    test('the Print button shows how many widgets are ready, and Cancel prints nothing', async ({
      board,
      page,
    }) => {
      const progress = page.getByRole('progressbar');
      await expect(board.frame('code')).toContainText('Count');
      await expect.poll(() => progress.evaluate(({ value }) => Math.round(value * 42))).toBe(41);
      await board.button('Cancel').click();
      await expect(progress).toHaveCount(0);
      expect(await page.evaluate(() => window.printed)).toBeUndefined();
    });

    test('after a cancelled print, `store.print` waits for the last data and then prints', async ({
      board,
      page,
    }) => {
      const progress = page.getByRole('progressbar');
      await expect(board.frame('code')).toContainText('Count');
      await board.button('Cancel').click();
      await progress.waitFor({ state: 'detached' });
      await page.evaluate(() => {
        window.result = app.store.print();
      });
      await expect(progress).toBeVisible();
      expect(await page.evaluate(() => window.printed)).toBeUndefined();
      await page.evaluate(() => app.release());
      expect(await page.evaluate(() => window.result)).toBe(true);
      expect(await page.evaluate(() => window.printed)).toBe('4,711');
      await expect(progress).toHaveCount(0);
    });
  });
}
