import { setTimeout as sleep } from 'node:timers/promises';

/** A fresh page with a cold cache, and the instruments on it. */
export async function openPage(browser, slowdown = 1) {
  const context = await browser.newContext({
    viewport: { width: 1440, height: 900 },
    reducedMotion: 'reduce',
  });
  const page = await context.newPage();
  page.setDefaultTimeout(180_000);
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  const cdp = await context.newCDPSession(page);
  await cdp.send('Performance.enable', { timeDomain: 'threadTicks' });
  await cdp.send('Emulation.setCPUThrottlingRate', { rate: slowdown });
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
  return { page, busy, quiet, cost, memory, close };
}

/** Resolves once the 24 widgets of the first screen show their tables, and that has been painted. */
export function filled(layout) {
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
