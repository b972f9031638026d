import { at, expect, test } from '../board.mjs';
import { scratchFolder, startServer } from './processes.mjs';
import { hasProxy, startProxy } from './proxies.mjs';

/** What an ETag looks like after each proxy has compressed the response. */
const ALTERED_ETAGS = { nginx: /^W\/"/, apache: /-gzip"$/ };
const WIDGETS = [at('a', 0, 0, 4, 2), at('b', 4, 0, 4, 2)];

for (const [name, alteredEtag] of Object.entries(ALTERED_ETAGS)) {
  test.describe(`behind ${name} with compression`, () => {
    let data;
    let server;
    let proxy;
    test.skip(!hasProxy(name), `Debian's ${name} is not installed`);
    test.describe.configure({ mode: 'serial' });
    test.beforeAll(async () => {
      data = scratchFolder();
      server = await startServer({ DATA_FOLDER: data.folder });
      proxy = await startProxy(name, process.env.APP_URL, new URL(server.url).origin);
    });
    test.afterAll(async () => {
      await proxy?.stop();
      await server?.stop();
      data?.remove();
    });

    const open = (board, id, httpOptions) => {
      board.expectedErrors = /404|could not load/;
      return board.open(WIDGETS, {
        origin: proxy.url,
        options: { id },
        http: { url: '/layouts', user: 'test', debounceMs: 1, ...httpOptions },
      });
    };
    const moveAndReload = async (board, columns) => {
      const saved = board.page.waitForResponse((response) => response.request().method() === 'PUT');
      await board.drag('b', columns, 0);
      expect((await saved).ok()).toBe(true);
      await expect(board.page.locator('ftui-save-status')).toHaveText('Saved');
      await board.reload();
    };

    test('each save after a reload succeeds at once, although the proxy changes the ETag', async ({
      board,
      page,
    }) => {
      const tags = [];
      page.on('response', (response) => {
        if (response.request().method() === 'GET') tags.push(response.headers()['etag']);
      });
      await open(board, 'plain');
      for (let round = 0; round < 3; round++) await moveAndReload(board, 1);
      await board.expectPlaces({ a: '0,0 4×2', b: '7,0 4×2' });
      expect(tags.filter(Boolean).at(-1)).toMatch(alteredEtag);
    });

    test('a key with a slash is saved and loaded with keyEncoding: base64url', async ({ board }) => {
      await open(board, 'admin/fleet', { keyEncoding: 'base64url' });
      await moveAndReload(board, 2);
      await board.expectPlaces({ a: '0,0 4×2', b: '6,0 4×2' });
    });

    if (name !== 'apache') return;
    test('when Apache refuses %2F, the user sees the cause as the view opens, and the console names the remedy', async ({
      board,
      page,
    }) => {
      await open(board, 'admin/fleet');
      await expect(page.getByRole('alert')).toContainText('%2F');
      expect(board.errors.join()).toContain("keyEncoding: 'base64url'");
    });
  });
}
