import { at, Board, expect, test as base } from './board.mjs';

const PAIR = [at('a', 0, 0, 4, 2), at('b', 4, 0, 4, 2)];
const DECLARED = { a: '0,0 4×2', b: '4,0 4×2' };

const test = base.extend({
  /** Opens the view in two tabs, and returns the second. */
  openTwoTabs: ({ board, context }, use) =>
    use(async (widgets, scenario) => {
      await board.open(widgets, scenario);
      const other = new Board(await context.newPage());
      await other.visit('/view');
      return other;
    }),
});

const countWrites = ({ page }) =>
  page.evaluate(() => {
    const { setItem } = Storage.prototype;
    window.writes = 0;
    Storage.prototype.setItem = function (...args) {
      window.writes++;
      setItem.apply(this, args);
    };
  });

async function popOut(board, open) {
  const [popup] = await Promise.all([board.page.waitForEvent('popup'), open()]);
  const other = new Board(popup);
  await other.loaded();
  return other;
}

test('a change shows in the other tab, which writes nothing, creates no instance and gets no undo step', async ({
  board,
  openTwoTabs,
}) => {
  const other = await openTwoTabs(PAIR);
  await countWrites(other);
  await board.drag('a', 0, 3);
  await other.expectPlaces({ ...DECLARED, a: '0,3 4×2' });
  await expect(other.action('undo')).toBeDisabled();
  expect(await other.created()).toEqual(['a', 'b']);
  expect(await other.page.evaluate(() => window.writes)).toBe(0);
});

test("Undo takes back this tab's change, and keeps the other tab's later change", async ({
  board,
  openTwoTabs,
}) => {
  const other = await openTwoTabs(PAIR);
  await board.drag('a', 0, 3);
  await other.expectPlaces({ ...DECLARED, a: '0,3 4×2' });
  await other.drag('b', 4, 0);
  await board.expectPlaces({ a: '0,3 4×2', b: '8,0 4×2' });
  await board.action('undo').click();
  await other.expectPlaces({ ...DECLARED, b: '8,0 4×2' });
});

test('a widget that stores a value on each start is re-created once in each tab by new settings, with no loop', async ({
  board,
  openTwoTabs,
}) => {
  const other = await openTwoTabs([at('a', 0, 0, 4, 2, { type: 'starter' })]);
  const started = ({ page }) => page.evaluate(() => app.store.widgets()[0].params.started);
  const agree = () => expect.poll(async () => (await started(board)) === (await started(other))).toBe(true);
  await agree();
  await board.page.evaluate(() => app.store.updateWidget('a', { params: { label: 'set' } }));
  await expect(other.frame('a').locator('output')).toHaveText('set');
  await agree();
  await Promise.all([board.rest(), other.rest()]);
  expect(await board.created()).toEqual(['a', 'a']);
  expect(await other.created()).toEqual(['a', 'a']);
});

test('two tabs that write in the same instants lose nothing', async ({ board, openTwoTabs }) => {
  const other = await openTwoTabs(PAIR);
  const start = Date.now() + 300;
  const write = ({ page }, id) =>
    page.evaluate(
      async ([widget, from]) => {
        for (let n = 0; n < 25; n++) {
          while (Date.now() < from + n * 20);
          app.store.updateWidget(widget, { params: { [`n${n}`]: n } });
          await new Promise((resolve) => setTimeout(resolve));
        }
      },
      [id, start],
    );
  await Promise.all([write(board, 'a'), write(other, 'b')]);
  for (const tab of [board, other]) {
    await expect.poll(async () => JSON.parse(await tab.stored()).edits.length).toBe(50);
  }
});

test('a save that another tab overwrote is made again', async ({ board, openTwoTabs }) => {
  const other = await openTwoTabs(PAIR);
  await board.drag('b', 4, 0);
  const earlier = await board.stored();
  await board.drag('a', 0, 3);
  await other.page.evaluate((text) => localStorage.setItem('ftui:view', text), earlier);
  await expect.poll(() => other.stored()).toContain('"y":3');
});

test('changes from another tab are merged with a running drag and with its unsaved result', async ({
  board,
  openTwoTabs,
}) => {
  const other = await openTwoTabs(PAIR, { options: { editMode: 'toggle' } });
  await board.action('edit').click();
  const moveBy = await board.grab('a');
  await moveBy(0, 3);
  await other.page.evaluate(() => app.store.updateWidget('b', { x: 8 }));
  await board.expectPlaces({ a: '0,3 4×2', b: '8,0 4×2' });
  await moveBy(0, 4);
  await board.page.mouse.up();
  await other.page.evaluate(() => app.store.updateWidget('b', { y: 1 }));
  await other.expectPlaces({ ...DECLARED, b: '8,1 4×2' });
  await board.button('Save').click();
  for (const tab of [board, other]) await tab.expectPlaces({ a: '0,4 4×2', b: '8,1 4×2' });
});

test('a tab that was frozen catches up', async ({ board, openTwoTabs, context }) => {
  const other = await openTwoTabs(PAIR);
  const cdp = await context.newCDPSession(other.page);
  await cdp.send('Page.setWebLifecycleState', { state: 'frozen' });
  await board.drag('a', 0, 3);
  await cdp.send('Page.setWebLifecycleState', { state: 'active' });
  await other.expectPlaces({ ...DECLARED, a: '0,3 4×2' });
});

test('a page that returns from the back/forward cache reads the changes that it missed', async ({
  board,
  page,
}) => {
  await board.open(PAIR);
  await board.drag('a', 0, 3);
  await page.evaluate(() => {
    const document = JSON.parse(localStorage['ftui:view']);
    document.edits.push({ ...document.edits[0], widget: 'b', field: 'draw', value: false });
    localStorage['ftui:view'] = JSON.stringify(document);
    dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }));
  });
  await board.expectPlaces({ a: '0,3 4×2' });
});

test.describe('a popped-out layout', () => {
  async function popOutLayout(board) {
    await board.open(PAIR, { parentStyle: 'padding: 30px; transform: scale(1)' });
    return popOut(board, () => board.action('pop-out').click());
  }

  test("fills its window, without the app's navigation or the tabs", async ({ board }) => {
    const other = await popOutLayout(board);
    await expect(other.page.getByRole('link')).toHaveCount(0);
    expect(await other.page.locator('ftui-dashboard').boundingBox()).toMatchObject({
      x: 0,
      y: 0,
      width: 1280,
    });
  });

  test('shares the arrangement, except between "Own arrangement" and Reset', async ({ board }) => {
    const other = await popOutLayout(board);
    await other.drag('b', 4, 0);
    await board.expectPlaces({ ...DECLARED, b: '8,0 4×2' });

    await other.page.getByRole('switch', { name: 'Own arrangement' }).check();
    await other.drag('a', 0, 3);
    await board.drag('b', 0, 1);
    await board.page.evaluate(() => app.store.updateWidget('a', { title: 'Shared' }));
    await other.reload();
    await expect(other.frame('a')).toContainText('Shared');
    await other.expectPlaces({ a: '0,3 4×2', b: '8,0 4×2' });
    await board.expectPlaces({ a: '0,0 4×2', b: '8,1 4×2' });

    await other.action('reset').click();
    await other.expectPlaces({ a: '0,0 4×2', b: '8,1 4×2' });
  });
});

test.describe('a popped-out widget', () => {
  async function popOutWidget(board) {
    await board.open(PAIR);
    return popOut(board, () => board.choose('b', 'Open in a window'));
  }

  test('stays alone in its window and in sync, through a reload and Escape', async ({ board }) => {
    const other = await popOutWidget(board);
    await other.reload();
    await other.page.keyboard.press('Escape');
    await board.page.evaluate(() => app.store.updateWidget('b', { params: { shared: 1 } }));
    await expect(other.frame('b')).toContainText('"shared": 1');
    expect(await other.created()).toEqual(['b']);
    expect(await other.frame('b').boundingBox()).toMatchObject({ x: 10, y: 10 });
  });

  test('gives way to a message when it is hidden on the dashboard, and returns on Undo', async ({
    board,
  }) => {
    const other = await popOutWidget(board);
    await board.choose('b', 'Hide');
    await expect(other.page.getByText('no longer on the dashboard')).toBeVisible();
    await board.action('undo').click();
    await expect(other.frame('b')).toBeVisible();
  });
});

test('when the browser blocks the window, nothing disappears and the user is told', async ({
  board,
  page,
}) => {
  await board.open(PAIR);
  await page.evaluate(() => (window.open = () => null));
  await board.choose('b', 'Open in a window');
  await expect(page.getByRole('alert')).toContainText('blocked');
  await board.expectPlaces(DECLARED);
});
