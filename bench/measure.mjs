import { setTimeout as sleep } from 'node:timers/promises';
import { filled, openPage } from './probe.mjs';

const COLUMN = 118;
const ROW = 70;
const STEP_MS = 60;
const repeat = (count, step) => Array(count).fill(step);
const DRAG = [...repeat(9, [1, 0]), ...repeat(4, [0, 1]), ...repeat(6, [-1, 0]), ...repeat(1, [0, -1])];
const RESIZE = [...repeat(6, [1, 0]), ...repeat(3, [0, 1]), ...repeat(3, [-1, 0])];

async function switchTo(page, layout) {
  await page.evaluate(() => window.switchLayout());
  await page.evaluate(filled, layout);
}

/** The cost per cell of a gesture on the first widget. It fails if the widget did not follow. */
async function gesture({ page, cost }, item, grip, path) {
  const box = () =>
    page.evaluate(
      (selector) => document.getElementById('table-0').closest(selector).getBoundingClientRect().toJSON(),
      item,
    );
  const before = await box();
  let { x, y } = grip(before);
  await page.mouse.move(x - 20, y - 5);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 6, y + 6, { steps: 3 });
  const total = await cost(async () => {
    for (const [columns, rows] of path) {
      await page.mouse.move((x += columns * COLUMN), (y += rows * ROW));
      await sleep(STEP_MS);
    }
  });
  const after = await box();
  await page.mouse.up();
  if (after.right - before.right < COLUMN) throw new Error(`${item} did not follow the pointer.`);
  return total / path.length;
}

/** Runs in the page: scrolls 1,800 px at 600 a second. Resolves to the number of frames in which a widget in sight was blank. */
function scrollOn(selector) {
  const scroller = document.querySelector(selector);
  const height = scroller?.clientHeight ?? innerHeight;
  let [start, blank] = [0, 0];
  return new Promise((resolve) => {
    const step = (now) => {
      const top = Math.min((now - (start ||= now)) * 0.6, 1800);
      (scroller ?? window).scrollTo({ top, behavior: 'instant' });
      // The last widget of the lowest row whose body shows.
      const row = Math.floor((top + height - 50) / 140);
      if (!document.getElementById(`table-${100_000 + row * 4 + 3}`)) blank++;
      if (top < 1800) requestAnimationFrame(step);
      else resolve(blank);
    };
    requestAnimationFrame(step);
  });
}

/** Scrolls into unseen rows at reading speed. */
async function readOn(browser, { page }, scroller = 'none') {
  await browser.startTracing(page, { categories: ['disabled-by-default-devtools.timeline'] });
  const blank = await page.evaluate(scrollOn, scroller);
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const main = new Set(
    traceEvents.filter(({ args }) => args?.name === 'CrRendererMain').map(({ pid, tid }) => `${pid} ${tid}`),
  );
  const tasks = traceEvents.filter(({ name, pid, tid }) => name === 'RunTask' && main.has(`${pid} ${tid}`));
  if (!tasks.length) throw new Error('The trace has no tasks.');
  return { blank, scrollTask: Math.max(...tasks.map(({ tdur = 0 }) => tdur)) / 1000 };
}

/** One repeat of every figure for one contender and count. Times are main-thread CPU milliseconds. */
export async function measure(browser, url, count, { item, scroller, corner = 8 }) {
  const probe = await openPage(browser);
  const { page, quiet, cost, memory } = probe;
  await page.goto(url, { waitUntil: 'commit' });
  await page.evaluate(filled, 0);
  const result = { open: await quiet(), ...(await memory()) };
  if (item) {
    result.resize = await gesture(
      probe,
      item,
      ({ right, bottom }) => ({ x: right - corner, y: bottom - corner }),
      RESIZE,
    );
    result.switch = await cost(() => switchTo(page, 1));
    if (count > 24) Object.assign(result, await readOn(browser, probe, scroller));
    // On a page of its own, so that the drag meets the declared layout.
    await page.evaluate(() => localStorage.clear());
    await page.goto(`${url}&again`, { waitUntil: 'commit' });
    await page.evaluate(filled, 0);
    await quiet();
    result.drag = await gesture(probe, item, ({ left, top }) => ({ x: left + 150, y: top + 24 }), DRAG);
  }
  await probe.close();
  return result;
}

/** Heap, nodes and listeners before and after 50 layout switches. Earlier switches let the compiler warm up. */
export async function measureSwitches(browser, url) {
  const { page, quiet, memory, close } = await openPage(browser);
  await page.goto(url);
  await page.evaluate(filled, 0);
  const after = async (switches) => {
    for (let index = 1; index <= switches; index++) await switchTo(page, index % 2);
    await quiet();
    return memory();
  };
  const result = { before: await after(50), after: await after(50) };
  await close();
  return result;
}
