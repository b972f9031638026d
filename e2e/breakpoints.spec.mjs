import { at, expect, many, test } from './board.mjs';

const TRIO = [at('a', 0, 0, 3, 2), at('b', 3, 0, 3, 2), at('c', 6, 0, 6, 2)];
const resize = async (board, width) => {
  await board.page.setViewportSize({ width, height: 800 });
  await board.rest();
};

test('a narrower grid reflows in visual order, and saves nothing', async ({ board }) => {
  await board.open(TRIO);
  await resize(board, 768);
  await board.expectPlaces({ a: '0,0 3×2', b: '3,0 3×2', c: '0,2 6×2' });
  expect(await board.stored()).toBeNull();
});

test('the same widget instances keep a separate arrangement for each breakpoint', async ({ board }) => {
  await board.open(TRIO);
  await resize(board, 768);
  await board.drag('a', 3, 0);
  await resize(board, 1280);
  await board.expectPlaces({ a: '0,0 3×2', b: '3,0 3×2', c: '6,0 6×2' });
  await board.drag('c', -6, 0);
  await resize(board, 375);
  expect((await board.places()).c).toBe('0,0 1×2');
  await resize(board, 768);
  expect(await board.created()).toEqual(['a', 'b', 'c']);
  await board.reload();
  expect(await board.places()).toMatchObject({ a: '3,0 3×2', b: '0,0 3×2' });
});

test("the container's width selects the app's breakpoint, and a widget's geometry for that breakpoint applies", async ({
  board,
}) => {
  const widgets = [
    ...TRIO.slice(0, 2),
    { ...TRIO[2], breakpoints: { slim: { x: 0, y: 0, width: 1, height: 1 } } },
  ];
  await board.open(widgets, {
    parentStyle: 'width: 950px',
    options: { breakpoints: { slim: { below: 1000, columns: 4 } } },
  });
  await board.expectPlaces({ c: '0,0 1×1', a: '0,1 2×2', b: '2,1 2×2' });
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 375, height: 700 } });

  test('a stack of 1,000 creates only a screen of widgets, at a readable height', async ({ board }) => {
    await board.open(many(1000), { options: { rows: 8 } });
    expect((await board.created()).length).toBeLessThan(10);
    expect((await board.frame(0).boundingBox()).height).toBeGreaterThan(100);
  });

  test("a swipe on a widget's body scrolls the stack, and saves nothing", async ({ board }) => {
    await board.open(many(1000), { options: { rows: 8 } });
    const { x, y } = await board.frame(2).getByText('Count').boundingBox();
    await board.trace('touch', { x: x + 200, y }, { x: x + 200, y: y - 300 });
    await expect.poll(() => board.scrollTop()).toBeGreaterThan(200);
    expect(await board.stored()).toBeNull();
  });

  test('a finger on the grip moves a widget without a hold', async ({ board }) => {
    await board.open(many(20));
    const grip = await board.action('move', 0).boundingBox();
    await board.trace('touch', { x: grip.x + 10, y: grip.y + 10 }, { x: grip.x + 10, y: grip.y + 190 });
    await expect(board.frame(0)).toHaveAttribute('data-y', '2');
  });

  test('a quick swipe from a header scrolls, and moves no widget', async ({ board }) => {
    await board.open(many(20));
    const title = await board.hold(2);
    await board.trace('touch', title(0, 0), title(0, -3));
    await expect.poll(() => board.scrollTop()).toBeGreaterThan(150);
    await expect(board.frame(2)).toHaveAttribute('data-y', '4');
    expect(await board.stored()).toBeNull();
  });

  test('a finger on a title reorders after a short hold, and the order is saved', async ({ board }) => {
    await board.open(TRIO);
    const title = await board.hold('a');
    await board.trace('touch', title(0, 0), title(0, 2), { hold: true });
    await board.reload();
    await board.expectPlaces({ b: '0,0 1×2', a: '0,2 1×2', c: '0,4 1×2' });
  });
});
