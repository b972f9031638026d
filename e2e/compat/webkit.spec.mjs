// Debian's WebKitGTK, through its WebDriver on a virtual display.
import { spawn } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { freePort } from '../server/processes.mjs';
import { tryMainFlows } from './flows.mjs';

const KEYS = { Enter: '\uE007', Escape: '\uE00C', ArrowRight: '\uE014' };
const binary = readdirSync('/usr/lib')
  .flatMap((folder) =>
    ['4.1', '4.0'].map((version) => `/usr/lib/${folder}/webkit2gtk-${version}/MiniBrowser`),
  )
  .find(existsSync);

test('the main flows work in WebKit', async () => {
  expect(binary, 'Install webkit2gtk-driver, xvfb and xauth.').toBeTruthy();
  const port = await freePort();
  // In a group of its own, so that the display and the browser end with it.
  const driver = spawn(
    'xvfb-run',
    ['-a', '-s', '-screen 0 1600x1100x24', 'WebKitWebDriver', `--port=${port}`],
    { detached: true, stdio: 'ignore' },
  );
  let base = `http://127.0.0.1:${port}`;
  const call = async (path, body) => {
    const { value } = await (
      await fetch(base + path, body && { method: 'POST', body: JSON.stringify(body) })
    ).json();
    if (value?.error) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  };
  const open = async (url) => {
    const { handle } = await call('/window/new', { type: 'window' });
    const there = async (path, body) => (await call('/window', { handle }), call(path, body));
    const run = (script, argument = null) =>
      there('/execute/sync', { script: `return (${script})(arguments[0])`, args: [argument] });
    const resize = (width, height) => there('/window/rect', { width, height });
    await resize(1440, 950);
    await there('/url', { url });
    return {
      run,
      resize,
      trace: (points) => {
        const [first, ...rest] = points.map(([x, y]) => ({ type: 'pointerMove', x, y, duration: 50 }));
        const actions = [
          first,
          { type: 'pointerDown', button: 0 },
          ...rest,
          { type: 'pointerUp', button: 0 },
        ];
        return there('/actions', { actions: [{ type: 'pointer', id: 'mouse', actions }] });
      },
      press: (key) =>
        there('/actions', {
          actions: [
            {
              type: 'key',
              id: 'keys',
              actions: ['keyDown', 'keyUp'].map((type) => ({ type, value: KEYS[key] })),
            },
          ],
        }),
      reload: () => there('/refresh', {}),
    };
  };

  try {
    await expect
      .poll(
        () =>
          call('/status').then(
            ({ ready }) => ready,
            () => false,
          ),
        { timeout: 30_000 },
      )
      .toBe(true);
    const alwaysMatch = { 'webkitgtk:browserOptions': { binary, args: ['--automation'] } };
    base += `/session/${(await call('/session', { capabilities: { alwaysMatch } })).sessionId}`;
    await tryMainFlows(open);
  } finally {
    process.kill(-driver.pid);
  }
});
