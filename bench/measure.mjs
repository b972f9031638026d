import { setTimeout as sleep } from 'node:timers/promises';

const COLUMN = 118;
const ROW = 70;
const STEP_MS = 60;
const repeat = (count, step) => Array(count).fill(step);
const DRAG = [...repeat(9, [1, 0]), ...repeat(4, [0, 1]), ...repeat(6, [-1, 0]), ...repeat(1, [0, -1])];
const RESIZE = [...repeat(6, [1, 0]), ...repeat(3, [0, 1]), ...repeat(3, [-1, 0])];
const SCROLL_STEPS = 20;

/** A fresh page with a cold cache, and the instruments on it. */
async function openPage(browser, reducedMotion) {
  const context = await browser.newContext({ viewport: { width: 1440, height: 900 }, reducedMotion });
  const page = await context.newPage();
  page.setDefaultTimeout(180_000);
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  const cdp = await context.newCDPSession(page);
  await cdp.send('Performance.enable', { timeDomain: 'threadTicks' });
  const metrics = async () =>
    Object.fromEntries(
      (await cdp.send('Performance.getMetrics')).metrics.map(({ name, value }) => [name, value]),
    );
  const busy = async () => (await metrics()).TaskDuration * 1000;

  /**
   * Waits until the main thread is quiet, so that work that was put off counts too. A library that polls on every frame
   * of a gesture never is: a trickle that goes on for a second is not counted against it.
   */
  const quiet = async () => {
    let trickle = [];
    for (let before = await busy(); ;) {
      await sleep(150);
      const now = await busy();
      if (now - before < 1.5) return now;
      trickle = now - before < 15 ? [...trickle, before] : [];
      if (trickle.length > 6) return trickle[0];
      before = now;
    }
  };
  const cost = async (action) => {
    await quiet();
    const before = await busy();
    await action();
    return (await quiet()) - before;
  };
  const memory = async () => {
    for (let round = 0; round < 3; round++) await cdp.send('HeapProfiler.collectGarbage');
    const { Nodes, JSHeapUsedSize, JSEventListeners } = await metrics();
    return { nodes: Nodes, heap: JSHeapUsedSize / 1e6, listeners: JSEventListeners };
  };
  const close = async () => {
    await context.close();
    if (errors.length) throw errors[0];
  };
  return { page, quiet, cost, memory, close };
}

/** Resolves once the 24 widgets of the first screen show their tables, and that has been painted. */
function filled(layout) {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(
      () => reject(new Error(`${location.search} did not fill its first screen.`)),
      60_000,
    );
    const shows = (_, index) =>
      document.getElementById(`table-${layout * 100_000 + index}`)?.checkVisibility();
    const done = () => resolve(clearTimeout(timer));
    const check = () =>
      Array.from({ length: 24 }).every(shows) ? setTimeout(done) : requestAnimationFrame(check);
    requestAnimationFrame(check);
  });
}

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

/** One repeat of every figure for one contender and count. Times are main-thread CPU milliseconds. */
export async function measure(browser, url, { item, scroller, corner = 8, reducedMotion }) {
  const probe = await openPage(browser, reducedMotion);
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
    const scroll = (selector) =>
      (document.querySelector(selector) ?? window).scrollBy({ top: 140, behavior: 'instant' });
    const scrolling = await cost(async () => {
      for (let step = 0; step < SCROLL_STEPS; step++) {
        await page.evaluate(scroll, scroller ?? 'none');
        await sleep(STEP_MS);
      }
    });
    result.scroll = scrolling / SCROLL_STEPS;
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
