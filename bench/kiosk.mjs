// npm run bench:kiosk: a day of a wall display under a fast clock, and what it leaves behind.
import { chromium } from '@playwright/test';
import { launchOptions } from '../scripts/browser.cjs';
import { serve } from '../scripts/serve.mjs';
import { build, folderOf } from './build.mjs';

/** At 30 seconds each. */
const TURNS_AN_HOUR = 120;
const MAX_GROWTH = 1.05;

/** Runs in the page. Timers of a second or more run 500 times as fast, and all that wait are counted. */
function speedUp() {
  const waiting = (window.timers = new Set());
  for (const [set, clear] of [
    ['setTimeout', 'clearTimeout'],
    ['setInterval', 'clearInterval'],
  ]) {
    const [start, stop] = [window[set], window[clear]];
    window[set] = (action, ms) => {
      const id = start(
        () => (set === 'setTimeout' && waiting.delete(id), action()),
        ms >= 1000 ? ms / 500 : ms,
      );
      return (waiting.add(id), id);
    };
    window[clear] = (id) => (waiting.delete(id), stop(id));
  }
}

build('kiosk');
const server = await serve(`${folderOf('kiosk')}/browser`);
const browser = await chromium.launch(launchOptions());
const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
await page.addInitScript(speedUp);
await page.goto(`${server.url}/wall/a?kiosk`);
const cdp = await page.context().newCDPSession(page);

/** At that hour, with the turns held by a dashboard of one layout, so that both samples see the same widgets. */
async function sample(hour) {
  await page.waitForFunction((turns) => window.wall.turns >= turns, hour * TURNS_AN_HOUR, {
    timeout: 1_200_000,
    polling: 200,
  });
  await page.evaluate(() => window.wall.held.set(true));
  await page.waitForTimeout(2000);
  const figures = [];
  for (let round = 0; round < 5; round++) {
    await cdp.send('HeapProfiler.collectGarbage');
    const [{ nodes, jsEventListeners }, { usedSize }] = [
      await cdp.send('Memory.getDOMCounters'),
      await cdp.send('Runtime.getHeapUsage'),
    ];
    figures.push([
      Math.round(usedSize / 1000),
      nodes,
      jsEventListeners,
      await page.evaluate(() => window.timers.size),
    ]);
  }
  await page.evaluate(() => window.wall.held.set(false));
  // The least of each, since a refresh may be under way.
  return figures[0].map((_, index) => Math.min(...figures.map((one) => one[index])));
}

const [first, last] = [await sample(4), await sample(28)];
const { turns, loads, polls } = await page.evaluate(() => ({ ...window.wall, held: undefined }));
await browser.close();
server.stop();
console.log(
  `${turns} turns, ${loads} loads of data and ${polls} polls.\n\n| | After 4 hours | A day later | Level |\n| - | -: | -: | - |`,
);
['Heap, kB', 'Nodes', 'Listeners', 'Timers'].forEach((name, index) =>
  console.log(
    `| ${name} | ${first[index]} | ${last[index]} | ${last[index] <= first[index] * MAX_GROWTH ? 'yes' : 'no'} |`,
  ),
);
