import { setTimeout as sleep } from 'node:timers/promises';
import { scriptsToStart } from '../scripts/serve.mjs';

export const CHART = 'ftui-chart canvas[style*=width]';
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
 * the page asks for no more, so the count does not depend on any speed.
 */
export async function countWaves(page, url, folder) {
  const [held, first] = [[], new Set(scriptsToStart(folder))];
  const isLater = (request) =>
    request.url().includes('/api/') ||
    (request.resourceType() === 'script' && !first.has(new URL(request.url()).pathname.slice(1)));
  await serveSlowly(page, (request) => isLater(request) && new Promise((release) => held.push(release)));
  await page.goto(url, { waitUntil: 'commit' });
  await page.locator('ftui-dashboard').waitFor({ state: 'attached' });
  for (let waves = 0; waves < 10; waves++) {
    for (let before = -1; held.length !== before;) {
      before = held.length;
      await page.evaluate(() => new Promise((resolve) => requestIdleCallback(resolve)));
      await sleep(300);
    }
    if (await page.locator(CHART).count()) return waves;
    held.splice(0).forEach((release) => release());
  }
  throw new Error('No chart was drawn.');
}
