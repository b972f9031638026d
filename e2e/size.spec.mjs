import { at, expect, many, test } from './board.mjs';

const bottomOf = async (locator) => {
  const { y, height } = await locator.boundingBox();
  return Math.round(y + height);
};
const overflowOf = (locator) =>
  locator.evaluate((element) => [
    element.scrollWidth - element.clientWidth,
    element.scrollHeight - element.clientHeight,
  ]);

/** For each style of the parent, where the grid has to end, in pixels from the top of the window. */
const PARENTS = {
  '': 800,
  'height: 500px': 540,
  'height: 500px; display: flex; flex-direction: column': 540,
};
for (const [parentStyle, bottom] of Object.entries(PARENTS)) {
  test(`the rows fill a parent styled "${parentStyle}"`, async ({ board, page }) => {
    await board.open([at('a', 0, 0, 12, 12)], { parentStyle, options: { rows: 12 } });
    expect(await bottomOf(board.scroller)).toBe(bottom);
    expect(await bottomOf(board.frame('a'))).toBe(bottom - 10);
    expect(await overflowOf(board.scroller)).toEqual([0, 0]);
    expect(await overflowOf(page.locator('html'))).toEqual([0, 0]);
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
  expect(Math.round(x + width)).toBe(1490);
  expect(await board.stored()).toBeNull();
});

test("a frame's size is stable at each window size around the point where a scrollbar appears", async ({
  board,
  page,
}) => {
  await board.open([at('a', 0, 0, 12, 7)]);
  const scrollbarStates = new Set();
  for (let step = 0; step < 14; step++) {
    await page.setViewportSize({ width: 1270 + step, height: 718 + step });
    await board.rest();
    const first = await board.frame('a').boundingBox();
    await board.rest();
    const inner = await board.scroller.evaluate((element) => element.clientWidth);
    expect(await board.frame('a').boundingBox()).toEqual(first);
    expect(Math.round(first.width)).toBe(inner - 20);
    scrollbarStates.add(inner < 1270 + step);
  }
  expect(scrollbarStates.size).toBe(2);
});

test('the grid keeps its gap below the last row', async ({ board }) => {
  await board.open(many(100));
  await board.scrollTo(1e6);
  expect(await bottomOf(board.frame(99))).toBe(790);
});
