import { setTimeout as sleep } from 'node:timers/promises';
import { at, Board, expect, test as base } from '../board.mjs';
import { scratchFolder, startServer } from './processes.mjs';

const PAIR = [at('a', 0, 0, 4, 2), at('b', 4, 0, 4, 2)];
const DECLARED = { a: '0,0 4×2', b: '4,0 4×2' };
const NETWORK = /Failed to load resource|could not (save|load)/;
const statusOf = ({ page }) => page.locator('ftui-save-status');

let server;
let scratch;
base.describe.configure({ mode: 'default' });
base.beforeAll(async () => {
  base.slow();
  scratch = scratchFolder();
  server = await startServer({ DATA_FOLDER: scratch.folder, ALLOW_ORIGIN: process.env.APP_URL });
});
base.afterAll(async () => {
  await server.stop();
  scratch.remove();
});

const test = base.extend({
  /** Each test is a user of its own, named by the app's interceptor. */
  scenario: ({ board }, use, { testId }) => {
    board.expectedErrors = NETWORK;
    return use({ http: { url: server.url, user: testId } });
  },
  /** The same user in another browser. */
  elsewhere: async ({ browser, scenario }, use) => {
    const context = await browser.newContext();
    await use(async () => {
      const other = new Board(await context.newPage());
      await other.open(PAIR, scenario);
      return other;
    });
    await context.close();
  },
});

test('two browsers edit different widgets from one revision; both edits survive, and a window that gets focus shows them', async ({
  board,
  scenario,
  elsewhere,
}) => {
  await board.open(PAIR, scenario);
  const other = await elsewhere();
  await board.drag('a', 0, 3);
  await expect(statusOf(board)).toHaveText('Saved');
  await other.drag('b', 4, 0);
  await other.expectPlaces({ a: '0,3 4×2', b: '8,0 4×2' });
  await expect(statusOf(other)).toHaveText('Saved');
  await board.page.evaluate(() => dispatchEvent(new Event('focus')));
  await board.expectPlaces({ a: '0,3 4×2', b: '8,0 4×2' });
  expect(await board.created()).toEqual(['a', 'b']);
});

test.describe('on a slow link', () => {
  /** Saves an edit in the user's other browser, and returns that browser's board. */
  async function saveElsewhere(elsewhere) {
    const other = await elsewhere();
    await other.page.evaluate(() => app.store.updateWidget('a', { y: 4, params: { saved: true } }));
    await expect(statusOf(other)).toHaveText('Saved');
    return other;
  }

  test('no widget shows before the saved layout has arrived', async ({
    board,
    page,
    scenario,
    elsewhere,
  }) => {
    await saveElsewhere(elsewhere);
    const placesBeforeLoad = [];
    await page.route(`${server.url}/*`, async (route) => {
      await sleep(2000);
      placesBeforeLoad.push(await board.places());
      await route.continue();
    });
    await board.open(PAIR, scenario);
    expect(placesBeforeLoad).toEqual([{}]);
    expect(await board.created()).toEqual(['b', 'a']);
  });

  test('edits that are made while a save is under way are saved in turn, with no conflict', async ({
    board,
    page,
    scenario,
    elsewhere,
  }) => {
    const other = await saveElsewhere(elsewhere);
    const statuses = [];
    page.on('response', (response) => {
      if (response.url().startsWith(server.url)) statuses.push(response.status());
    });
    await board.open(PAIR, scenario);
    await page.route(`${server.url}/*`, async (route) => {
      await sleep(700);
      await route.continue();
    });
    for (const y of [1, 2, 3]) {
      const sent = page.waitForRequest((request) => request.method() === 'PUT');
      await page.evaluate((row) => app.store.updateWidget('b', { y: row }), y);
      await expect(statusOf(board)).toHaveText('Saving…');
      await sent;
    }
    await expect(statusOf(board)).toHaveText('Saved');
    expect(statuses).toEqual([200, 204, 204, 204]);
    await other.reload();
    await other.expectPlaces({ a: '0,4 4×2', b: '4,3 4×2' });
  });
});

test('a server that is killed in the middle of saves, and started again, ends with all of them', async ({
  board,
  page,
  scenario,
  elsewhere,
}) => {
  test.slow();
  await board.open(PAIR, { http: { ...scenario.http, debounceMs: 1 } });
  const editing = page.evaluate(async () => {
    for (let n = 0; n < 40; n++) {
      app.store.updateWidget('a', { params: { [`n${n}`]: n } });
      await new Promise((resolve) => setTimeout(resolve, 40));
    }
  });
  await page.waitForResponse((response) => response.status() === 204);
  await page.waitForRequest((request) => request.method() === 'PUT');
  await server.stop('SIGKILL');
  await editing;
  await expect(statusOf(board)).toHaveText('Offline');
  await expect(page.getByRole('alert')).toHaveCount(0);
  server = await server.restart();
  await expect(statusOf(board)).toHaveText('Saved', { timeout: 40_000 });
  const other = await elsewhere();
  expect(await other.page.evaluate(() => Object.keys(app.store.widgets()[0].params))).toHaveLength(40);
});

test('edits that a closed tab left unsent are sent at the next start', async ({
  board,
  page,
  context,
  scenario,
  elsewhere,
}) => {
  await board.open(PAIR, scenario);
  await context.route(`${server.url}/*`, (route) => route.abort());
  await board.drag('a', 0, 3);
  await expect(statusOf(board)).toHaveText('Offline');
  await page.close();
  await context.unrouteAll();
  const next = new Board(await context.newPage());
  await next.visit('/view');
  await expect(statusOf(next)).toHaveText('Saved');
  await (await elsewhere()).expectPlaces({ ...DECLARED, a: '0,3 4×2' });
  expect(await next.page.evaluate(() => Object.keys(localStorage))).toEqual([]);
});

test('a layout from localStorage is uploaded once the app uses the server', async ({
  board,
  scenario,
  elsewhere,
}) => {
  await board.open(PAIR);
  await board.drag('a', 0, 3);
  await board.open(PAIR, scenario);
  await expect(statusOf(board)).toHaveText('Saved');
  await (await elsewhere()).expectPlaces({ ...DECLARED, a: '0,3 4×2' });
});

test('a pop-out follows an edit, and only the tab that made the edit saves it', async ({
  board,
  page,
  context,
  scenario,
}) => {
  await board.open(PAIR, scenario);
  const [popup] = await Promise.all([page.waitForEvent('popup'), board.action('pop-out').click()]);
  const popOut = new Board(popup);
  await popOut.loaded();
  const savingPages = [];
  context.on('request', (request) => {
    if (request.method() === 'PUT')
      savingPages.push(request.frame().page() === page ? 'main tab' : 'pop-out');
  });
  await board.drag('a', 0, 3);
  await popOut.expectPlaces({ ...DECLARED, a: '0,3 4×2' });
  await expect(statusOf(board)).toHaveText('Saved');
  expect(savingPages).toEqual(['main tab']);
});

test('a user whom the server refuses is told that they are signed out, and that nothing is saved', async ({
  board,
  page,
}) => {
  board.expectedErrors = NETWORK;
  await board.open(PAIR, { http: { url: server.url, user: '' } });
  await expect(page.getByRole('alert')).toContainText('signed out');
  await expect(statusOf(board)).toHaveText('Not saved');
});

test('a user whose save is redirected to a sign-in page on another origin is told that they may need to sign in', async ({
  board,
  page,
  context,
  scenario,
}) => {
  board.expectedErrors = /CORS|Failed to load resource|could not save/;
  await board.open(PAIR, scenario);
  // The demo's server is on another origin, and sends no CORS headers.
  const headers = { Location: process.env.DEMO_URL, 'Access-Control-Allow-Origin': process.env.APP_URL };
  await context.route(`${server.url}/*`, (route) => route.fulfill({ status: 302, headers }));
  await board.drag('a', 0, 3);
  await expect(page.getByRole('alert')).toContainText('may need to sign in');
  await context.unrouteAll();
  await board.button('Retry').click();
  await expect(statusOf(board)).toHaveText('Saved');
});

test('closing a tab asks first if localStorage is blocked and a save has failed', async ({
  board,
  page,
  context,
  scenario,
}) => {
  await context.addInitScript(() => {
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('The operation is insecure.', 'SecurityError');
      },
    });
  });
  await board.open(PAIR, scenario);
  await context.route(`${server.url}/*`, (route) => route.abort());
  await board.drag('a', 0, 3);
  await expect(page.getByRole('alert')).toContainText('Your changes are not saved');
  const [dialog] = await Promise.all([page.waitForEvent('dialog'), page.close({ runBeforeUnload: true })]);
  expect(dialog.type()).toBe('beforeunload');
  await dialog.dismiss();
});
