import { at, expect, groupAt, many, test } from './board.mjs';
import { printedPages } from './pdf.mjs';

const BARS = [...'ABCDEFGH'].map((name, index) => ({ name, load: index + 1 }));
const chart = (id, y) => at(id, 0, y, 12, 3, { type: 'chart', params: { kind: 'bar', data: BARS } });
const watchPrint = (page) =>
  page.evaluate(
    () =>
      (window.print = () => (window.printed = document.querySelector('.number')?.textContent ?? 'nothing')),
  );

test('every widget is on one page from its title to its end, under the title and filters and with no controls', async ({
  board,
  page,
}, testInfo) => {
  // Staggered, so that no row is free of widgets.
  const widgets = Array.from({ length: 24 }, (_, index) =>
    at(`w${index}x`, (index % 2) * 6, (index >> 1) * 3 + (index % 2), 6, 3, {
      type: 'table',
      params: { data: [{ first: `cell${index}x` }] },
    }),
  );
  const variables = [
    { name: 'site', label: 'Site', type: 'multiSelect', options: ['North', 'South', 'East'] },
  ];
  await board.open(widgets, {
    cards: true,
    path: '/view/a?site=North&site=East',
    parentStyle: 'height: 700px; overflow: hidden',
    options: { title: 'Plant report', variables },
  });
  await expect(board.frame('w0x')).toContainText('cell0x');
  await board.scrollTo(300);
  const pages = await printedPages(page, testInfo);
  expect(pages[0]).toMatch(/Plant report.*Site North, East/);
  expect(pages.join()).not.toMatch(/Add widget|Reset filters|Layout b|Filter rows|South/);
  expect(
    widgets.filter(
      ({ id }, index) =>
        !pages.some((text) => text.includes(`Widget ${id}`) && text.includes(`cell${index}x`)),
    ),
  ).toEqual([]);
  // A table's footer is its last line.
  expect(pages.map((text) => text.split('1–1 of 1').length)).toEqual(
    pages.map((text) => text.split('Widget w').length),
  );
  await board.rest();
  expect([await board.scrollTop(), await board.stored()]).toEqual([300, null]);
  await expect(board.frame('w1x')).toHaveAttribute('data-x', '6');
});

test("charts, also one that was never seen, are drawn at the paper's width, and a long table prints its whole page of rows", async ({
  board,
  page,
}, testInfo) => {
  const rows = Array.from({ length: 25 }, (_, index) => ({ name: `row${index}x` }));
  const table = at('table', 0, 0, 12, 3, { type: 'table', params: { data: rows } });
  await board.open([at('a', 0, 0, 4, 12), groupAt('g', 4, 12, 8, [table]), chart('far', 20)], {
    cards: true,
  });
  await page.evaluate(() => new Promise(requestIdleCallback));
  await page.waitForLoadState('networkidle');
  await page.evaluate(() =>
    addEventListener(
      'afterprint',
      () => {
        const canvas = document.querySelector('canvas');
        const line = canvas.getContext('2d').getImageData(0, canvas.height - 35, canvas.width, 1).data;
        const isBar = (x) => line[x * 4 + 3] === 255 && line[x * 4] === 0x3b;
        window.drawn = {
          width: canvas.width,
          bars: [...Array(canvas.width).keys()].filter((x) => isBar(x) && !isBar(x - 1)).length,
        };
      },
      { capture: true },
    ),
  );
  const text = (await printedPages(page, testInfo)).join();
  const { width, bars } = await page.evaluate(() => window.drawn);
  expect([width > 600 && width < 720, bars]).toEqual([true, 8]);
  expect(rows.filter(({ name }) => !text.includes(name))).toEqual([]);
  await board.scrollTo(1e4);
  await expect.poll(() => page.locator('canvas').evaluate(({ width }) => width)).toBeGreaterThan(1200);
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
  test(`the Print button waits for all code and data, shows progress, and can be cancelled${zone ? ', with zone.js' : ''}`, async ({
    board,
    page,
  }) => {
    await board.open(SLOW, { cards: true, zone, options: { toolbar: { print: true } } });
    await watchPrint(page);
    const progress = page.getByRole('progressbar');
    await board.action('print').click();
    await expect(board.frame('code')).toContainText('Count');
    await expect.poll(() => progress.evaluate(({ value }) => Math.round(value * 42))).toBe(41);
    await board.button('Cancel').click();
    await expect(progress).toHaveCount(0);
    await page.evaluate(() => void (window.result = app.store.print()));
    await expect(progress).toBeVisible();
    expect(await page.evaluate(() => window.printed)).toBeUndefined();
    await page.evaluate(() => app.release());
    expect(await page.evaluate(async () => [await window.result, window.printed])).toEqual([true, '4,711']);
    await expect(progress).toHaveCount(0);
  });
}
