import { at, Board, expect, test as base } from '../board.mjs';
import { scratchFolder, startServer } from './processes.mjs';

const PAIR = [at('a', 0, 0, 4, 2), at('b', 4, 0, 4, 2)];

let server;
let scratch;
base.describe.configure({ mode: 'default' });
base.beforeAll(async () => {
  base.slow();
  scratch = scratchFolder();
  server = await startServer({
    DATA_FOLDER: scratch.folder,
    ALLOW_ORIGIN: process.env.APP_URL,
    PUBLISHERS: 'ann,bob',
  });
});
base.afterAll(async () => {
  await server.stop();
  scratch.remove();
});

const test = base.extend({
  /** Opens that user's browser, on a dashboard of this test's own, with a clock that the test can put forward. */
  as: async ({ browser }, use, { testId }) => {
    const boards = [];
    await use(async (user, canPublish = true) => {
      const board = new Board(await (await browser.newContext()).newPage());
      await board.page.clock.install();
      await board.open(PAIR, {
        options: { id: testId },
        http: { url: server.url, user },
        publishing: { url: new URL('/published', server.url).href, canPublish },
      });
      boards.push(board);
      return board;
    });
    expect(
      boards
        .flatMap(({ errors }) => errors)
        .filter((error) => !/Failed to load resource|could not load/.test(error)),
    ).toEqual([]);
    await Promise.all(boards.map(({ page }) => page.context().close()));
  },
});

const dialogOf = ({ page }) => page.getByRole('dialog');
async function publish(board, note) {
  await board.action('publish').click();
  await dialogOf(board).getByLabel('Note').fill(note);
  await board.page.keyboard.press('Enter');
  await expect(dialogOf(board)).toHaveCount(0);
}
/** Lets a minute pass. Resolves to the HTTP status of the poll for the published document. */
async function nextPoll({ page }) {
  const [response] = await Promise.all([page.waitForResponse(/published/), page.clock.fastForward(60_000)]);
  return response.status();
}

test('a user who may not publish has no Publish button', async ({ as }) => {
  const eve = await as('eve', false);
  await expect(eve.action('publish')).toHaveCount(0);
});

test('the Publish dialog is accessible, lists the changes, and is followed by a notice', async ({ as }) => {
  const ann = await as('ann');
  await ann.drag('a', 4, 0);
  await ann.action('publish').click();
  await expect(dialogOf(ann)).toContainText(/Widget b: moved\s*Widget a: moved/);
  expect(await ann.violations()).toEqual([]);
  await ann.page.keyboard.press('Enter');
  await expect(ann.page.locator('ftui-notices')).toContainText('was published');
});

test("a conditional poll brings a first version to an open dashboard once, under its user's edits", async ({
  as,
}) => {
  const ann = await as('ann');
  const eve = await as('eve', false);
  await eve.drag('b', 0, 1, 'bottom');
  await ann.drag('a', 4, 0);
  await publish(ann, '');
  expect(await nextPoll(eve)).toBe(200);
  await eve.expectPlaces({ b: '0,0 4×3', a: '4,0 4×2' });
  expect(await nextPoll(eve)).toBe(304);
  expect(await eve.created()).toEqual(['a', 'b']);
  await eve.action('reset').click();
  await eve.expectPlaces({ b: '0,0 4×2', a: '4,0 4×2' });
});

/** Ann moves widget a and publishes, while Bob, who has moved widget b, has his Publish dialog open. Then Bob publishes. */
async function publishConcurrently(as) {
  const ann = await as('ann');
  const bob = await as('bob');
  await ann.drag('a', 0, 3);
  await bob.drag('b', 4, 0);
  await bob.action('publish').click();
  await publish(ann, '<b>Lower</b>');
  await dialogOf(bob).getByRole('button', { name: 'Publish' }).click();
  await bob.expectPlaces({ a: '0,3 4×2', b: '8,0 4×2' });
  return { ann, bob };
}

test("two publishers' changes are merged, and an accessible list shows both versions", async ({ as }) => {
  const { bob } = await publishConcurrently(as);
  await bob.action('versions').click();
  await expect(dialogOf(bob).getByRole('group')).toContainText(['Version 2 (current)', '<b>Lower</b>']);
  expect(await bob.violations()).toEqual([]);
});

test('an earlier version is previewed read-only, and restored as a new version', async ({ as }) => {
  const { ann, bob } = await publishConcurrently(as);
  await bob.action('versions').click();
  await expect(dialogOf(bob).getByRole('group')).toHaveCount(3);
  await bob.button('Preview').nth(1).click();
  await bob.expectPlaces({ a: '0,3 4×2', b: '4,0 4×2' });
  await expect(bob.action('move')).toHaveCount(0);
  await bob.button('Restore for everyone').click();
  await expect(bob.action('move')).toBeVisible();
  await ann.action('versions').click();
  await expect(dialogOf(ann).getByRole('group').first()).toContainText(/Version 3.*Version 1 was restored/);
});

test('a change that is unticked by keys stays personal, and both partners of a swap go together', async ({
  as,
}) => {
  const ann = await as('ann');
  await ann.drag('a', 4, 0);
  await ann.choose('a', 'Colour', 'Green');
  await ann.action('publish').click();
  await expect(dialogOf(ann).getByLabel('Note')).toBeFocused();
  for (const key of ['Tab', 'Tab', 'Space']) await ann.page.keyboard.press(key);
  await expect(dialogOf(ann).getByRole('checkbox', { name: 'Widget a: moved' })).not.toBeChecked();
  await expect(dialogOf(ann).getByRole('status')).toHaveText('1 of 3');
  await dialogOf(ann).getByRole('button', { name: 'Publish' }).click();
  await expect(dialogOf(ann)).toHaveCount(0);
  await ann.expectPlaces({ b: '0,0 4×2', a: '4,0 4×2' });
  const eve = await as('eve', false);
  await eve.expectPlaces({ a: '0,0 4×2', b: '4,0 4×2' });
  await expect(eve.frame('a')).toHaveAttribute('data-ftui-color', 'success');
});

test('params that a widget stored are listed in the Publish dialog, and are published only if ticked', async ({
  as,
}) => {
  const ann = await as('ann');
  await ann.page.evaluate(() =>
    ['a', 'b'].forEach((id) => app.probes[id].setWidgetConfig({ params: { text: `Note of ${id}` } })),
  );
  await ann.action('publish').click();
  await dialogOf(ann).getByRole('checkbox', { name: 'Note of b' }).check();
  await dialogOf(ann).getByRole('button', { name: 'Publish' }).click();
  await expect(dialogOf(ann)).toHaveCount(0);
  const eve = await as('eve', false);
  await expect(eve.page.locator('output')).toHaveText(['{}', /Note of b/]);
});

test('the server refuses a user who is not a publisher, who is told why and keeps the edits', async ({
  as,
}) => {
  const eve = await as('eve');
  await eve.drag('a', 0, 3);
  await eve.action('publish').click();
  await dialogOf(eve).getByRole('button', { name: 'Publish' }).click();
  await expect(dialogOf(eve).getByRole('alert')).toHaveText(
    'Nothing was published: you are signed out, or not allowed to.',
  );
  await eve.page.keyboard.press('Escape');
  await eve.expectPlaces({ a: '0,3 4×2', b: '4,0 4×2' });
});

test("a new version, and the user's edit on another device, wait for a drag to end", async ({ as }) => {
  const ann = await as('ann');
  const eve = await as('eve', false);
  const tablet = await as('eve', false);
  await ann.drag('b', 4, 0);
  await publish(ann, '');
  await tablet.drag('a', 0, 1, 'bottom');
  await expect(tablet.page.locator('ftui-save-status')).toHaveText('Saved');
  const moveBy = await eve.grab('a');
  await moveBy(0, 3);
  expect(await nextPoll(eve)).toBe(200);
  await eve.rest();
  expect(await eve.places()).toMatchObject({ b: '4,0 4×2' });
  await eve.page.keyboard.press('Escape');
  await eve.page.mouse.up();
  await eve.expectPlaces({ a: '0,0 4×3', b: '8,0 4×2' });
});

test('a new version waits for a dialog to close', async ({ as }) => {
  const ann = await as('ann');
  const eve = await as('eve', false);
  await ann.choose('b', 'Hide');
  await publish(ann, '');
  await eve.choose('b', 'Settings');
  await dialogOf(eve).waitFor();
  expect(await nextPoll(eve)).toBe(200);
  await eve.rest();
  await expect(eve.frame('b')).toBeVisible();
  await eve.button('Cancel').click();
  await expect(eve.frame('b')).toHaveCount(0);
});

test('with the published document out of reach, the last copy shows with a warning, until a poll succeeds', async ({
  as,
}) => {
  const ann = await as('ann');
  await ann.drag('b', 4, 0);
  await publish(ann, '');
  await expect(ann.page.locator('ftui-save-status')).toHaveText('Saved');
  await ann.page.route(/published/, (route) => route.abort());
  await ann.reload();
  await ann.expectPlaces({ a: '0,0 4×2', b: '8,0 4×2' });
  await expect(ann.page.getByRole('alert')).toContainText('the last one seen here');
  await ann.page.unrouteAll();
  await nextPoll(ann);
  await expect(ann.page.getByRole('alert')).toHaveCount(0);
});
