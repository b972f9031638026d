import { at, expect, many, test } from './board.mjs';

const bottomOf = async (locator) => {
  const { y, height } = await locator.boundingBox();
  return Math.round(y + height);
};
const overflowOf = (locator) =>
  locator.evaluate((e) => [e.scrollWidth - e.clientWidth, e.scrollHeight - e.clientHeight]);

const PARENTS = {
  '': 800,
  'height: 500px': 540,
  'height: 500px; display: flex; flex-direction: column': 540,
};
for (const [parentStyle, bottom] of Object.entries(PARENTS)) {
  test(`the rows fill a parent styled "${parentStyle}"`, async ({ board, page }) => {
    await board.open([at('a', 0, 0, 12, 12)], { parentStyle, options: { rows: 12 } });
    expect([await bottomOf(board.scroller), await bottomOf(board.frame('a'))]).toEqual([bottom, bottom - 10]);
    expect([await overflowOf(board.scroller), await overflowOf(page.locator('html'))]).toEqual([
      [0, 0],
      [0, 0],
    ]);
  });
}

test('with a footer under the dashboard, only the grid scrolls', async ({ board, page }) => {
  await board.open(many(100), { footer: 60 });
  const expectFit = async (footerTop, windowHeight) => {
    await expect.poll(() => bottomOf(board.scroller)).toBe(footerTop);
    expect(await bottomOf(page.locator('footer'))).toBe(windowHeight);
    expect(await overflowOf(page.locator('html'))).toEqual([0, 0]);
  };
  await expectFit(740, 800);
  await board.scrollTo(1e6);
  await page.setViewportSize({ width: 1200, height: 800 });
  await board.rest();
  expect(await bottomOf(board.frame(99))).toBe(730);
  await page.setViewportSize({ width: 1200, height: 700 });
  await expectFit(640, 700);
  await page.locator('footer').evaluate((footer) => (footer.style.height = '30px'));
  await expectFit(670, 700);
});

test('the dashboard gives up no height to long content under it', async ({ board }) => {
  await board.open(many(100), { footer: 500 });
  expect(await bottomOf(board.scroller)).toBe(800);
});

test('the grid and the breakpoint classes follow a sidebar, and nothing is saved', async ({
  board,
  page,
}) => {
  await page.setViewportSize({ width: 1500, height: 800 });
  await board.open([at('a', 8, 0, 4, 2)]);
  await expect(page.getByText('Count')).toHaveClass('m-0 wide');
  await page.evaluate(() => app.sidebar.set(true));
  await expect(page.getByText('Count')).toHaveClass('m-0 narrow');
  const { x, width } = await board.frame('a').boundingBox();
  expect([Math.round(x + width), await board.stored()]).toEqual([1490, null]);
});

test('the layout settles at each size around where a scrollbar appears', async ({ board, page }) => {
  await board.open([at('a', 0, 0, 12, 7)]);
  const bars = new Set();
  for (let step = 0; step < 14; step++) {
    await page.setViewportSize({ width: 1270 + step, height: 718 + step });
    await board.rest();
    const first = await board.frame('a').boundingBox();
    await board.rest();
    const inner = await board.scroller.evaluate((element) => element.clientWidth);
    expect([await board.frame('a').boundingBox(), Math.round(first.width)]).toEqual([first, inner - 20]);
    bars.add(inner < 1270 + step);
  }
  expect(bars.size).toBe(2);
});

test('the gap below the last row is there', async ({ board }) => {
  await board.open(many(100));
  await board.scrollTo(1e6);
  expect(await bottomOf(board.frame(99))).toBe(790);
});
