// What a person waits for. Times here are by the clock, from the app's start.
import { setTimeout as sleep } from 'node:timers/promises';
import { CHART, countWaves, serveSlowly } from '../e2e/waves.mjs';
import { folderOf } from './build.mjs';
import { filled, openPage } from './probe.mjs';

const LATENCY_MS = 150;

function watchTasks() {
  window.tasks = [];
  new PerformanceObserver((list) => window.tasks.push(...list.getEntries())).observe({ type: 'longtask' });
}

/** The browser reports no task under 50 ms. */
const longestTask = () =>
  Math.max(
    50,
    ...window.tasks
      .filter((task) => task.startTime + task.duration > window.times.start)
      .map((task) => task.duration),
  );

/** 24 charts, and then 24 tables, on a processor that is so many times slower. */
export async function measureWaiting(browser, url, slowdown) {
  const charts = await openPage(browser, slowdown);
  await charts.page.addInitScript(watchTasks);
  await charts.page.goto(`${url}&charts`, { waitUntil: 'commit' });
  await charts.page.waitForFunction(() => window.times?.painted.length === 24, undefined, { polling: 500 });
  const { start, painted } = await charts.page.evaluate(() => window.times);
  const task = await charts.page.evaluate(longestTask);
  await charts.close();

  const tables = await openPage(browser, slowdown);
  await tables.page.addInitScript(`(${filled})(0).then(() => (window.filledAt = performance.now()))`);
  await tables.page.goto(url, { waitUntil: 'commit' });
  const full = await tables.page.waitForFunction(() => window.filledAt - window.times?.start, undefined, {
    polling: 500,
  });
  const result = {
    first: painted[0] - start,
    last: painted[23] - start,
    task,
    tables: await full.jsonValue(),
  };
  await tables.close();
  return result;
}

/** A route with saved state and 24 of our charts, over a slow link. */
export async function measureSavedStart(browser, url, slowdown) {
  const { page, close } = await openPage(browser, slowdown);
  await serveSlowly(page, () => sleep(LATENCY_MS));
  await page.addInitScript(watchTasks);
  await page.addInitScript((selector) => {
    const look = () => {
      const count = document.querySelectorAll(selector).length;
      setTimeout(() => count && (window.times.painted[count < 24 ? 0 : 1] ??= performance.now()));
      if (count < 24) requestAnimationFrame(look);
    };
    requestAnimationFrame(look);
  }, CHART);
  await page.goto(url, { waitUntil: 'commit' });
  await page.waitForFunction(() => window.times?.painted[1], undefined, { polling: 500 });
  const { start, painted } = await page.evaluate(() => window.times);
  const task = await page.evaluate(longestTask);
  await page.unrouteAll({ behavior: 'ignoreErrors' });
  await close();
  return { first: (painted[0] ?? painted[1]) - start, last: painted[1] - start, task };
}

export async function measureWaves(browser, url) {
  const { page, close } = await openPage(browser);
  const waves = await countWaves(page, url, `${folderOf('saved')}/browser`);
  await page.unrouteAll({ behavior: 'ignoreErrors' });
  await close();
  return waves;
}
