import { setTimeout as sleep } from 'node:timers/promises';
import { scriptsToStart } from '../scripts/serve.mjs';

export const CHART = 'ftui-chart canvas[style*=width]';
const MAX_WAVES = 10;
const SAVED = {
  format: 1,
  edits: [{ layout: 'a', widget: '0', field: 'title', value: 'Saved', stamp: 1, origin: 'user' }],
};
const ROWS = Array.from({ length: 50 }, (_, index) => ({
  day: `2026-01-${`${(index % 28) + 1}`.padStart(2, '0')}`,
  load: index,
}));

/** Plays the server for a saved document and for `/api/rows`. Every request first waits for `delay(request)`. */
export function serveSlowly(page, delay) {
  return page.route('**', async (route) => {
    const url = route.request().url();
    await delay(route.request());
    if (url.includes('/api/'))
      await route.fulfill({ json: url.endsWith('rows') ? ROWS : SAVED, headers: { ETag: '"1"' } });
    else await route.continue();
  });
}

/**
 * How many requests follow one another from the app's start to its first chart. They are held, and let go together once
 * the page can get no further without them, so the count does not depend on any speed.
 */
export async function countWaves(page, url, folder) {
  const firstScripts = new Set(scriptsToStart(folder));
  const isLater = (request) =>
    request.url().includes('/api/') ||
    (request.resourceType() === 'script' && !firstScripts.has(new URL(request.url()).pathname.slice(1)));
  const held = [];
  await serveSlowly(
    page,
    (request) => isLater(request) && new Promise((release) => held.push({ request, release })),
  );
  await page.goto(url, { waitUntil: 'commit' });
  await page.locator('ftui-dashboard').waitFor({ state: 'attached' });

  for (let waves = 0; waves < MAX_WAVES; waves++) {
    await untilStalled(page, () => held.length);
    if (await page.locator(CHART).count()) return waves;
    await Promise.all(held.splice(0).map(deliver));
  }
  throw new Error('No chart was drawn.');
}

/** Lets a held request go, and resolves when its whole response has arrived. */
async function deliver({ request, release }) {
  release();
  const response = await request.response();
  await response?.finished();
}

/** Resolves once the page has neither made a request nor changed its DOM during a whole `pause`. */
async function untilStalled(page, countRequests) {
  const progress = async () => `${countRequests()} ${await page.content()}`;
  let before;
  let after = await progress();
  while (after !== before) {
    before = after;
    await pause(page);
    after = await progress();
  }
}

/**
 * Gives the page time to go on. The library spreads its work over frames, so the pause is counted in frames and idle
 * periods as well as in time. It thus grows when the machine is busy.
 */
async function pause(page) {
  await sleep(300);
  await page.evaluate(async () => {
    for (let round = 0; round < 5; round++) {
      await new Promise((resolve) => requestAnimationFrame(resolve));
      await new Promise((resolve) => requestIdleCallback(resolve));
    }
  });
}
