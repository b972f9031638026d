// npm run bench:rows -- [--write]: how long cards block the page, and how long they take, with many rows.
import { execSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { chromium } from '@playwright/test';
import { launchOptions } from '../scripts/browser.cjs';
import { serve } from '../scripts/serve.mjs';
import { build, folderOf } from './build.mjs';

const COUNTS = [100_000, 1_000_000];
const REPEATS = 3;
const TARGETS = { blockMs: 100, ratio: 15 };

/** Runs in the page. Each step's longest gap between two messages, and its time until the result shows. */
async function run() {
  const find = (selector) => document.querySelector(selector);
  const isIdle = () => !find('[aria-busy=true], .ftui-loading');
  const time = (action, isDone) =>
    new Promise((resolve, reject) => {
      const { port1, port2 } = new MessageChannel();
      const start = performance.now();
      let [last, block] = [start, 0];
      port1.onmessage = () => {
        const now = performance.now();
        [block, last] = [Math.max(block, now - last), now];
        if (isDone() && isIdle()) resolve({ block, total: now - start });
        else if (now - start > 30_000)
          reject(new Error(`No result of ${action}: ${document.body.innerText.slice(0, 300)}`));
        else port2.postMessage(0);
      };
      action();
      port2.postMessage(0);
    });
  const changes = (action) => {
    const before = find('ftui-widget').textContent;
    return time(action, () => find('ftui-widget').textContent !== before);
  };
  const drawn = () => find('canvas[style*=width]') && find('ftui-chart th[scope=row]');
  // The code of both is loaded and run once, with little data.
  await time(
    () => window.show('table', { data: [{ a: 1 }] }),
    () => find('td'),
  );
  await time(() => window.show('chart', { data: [{ a: 'x', b: 1 }] }), drawn);
  const steps = {};
  steps['Open a table'] = await time(
    () => window.show('table', { source: 'rows' }),
    () => find('ftui-table td'),
  );
  steps['Sort by text'] = await changes(() => find('th:nth-child(1) button').click());
  steps['Sort by number'] = await changes(() => find('th:nth-child(3) button').click());
  steps['Filter'] = await changes(() =>
    Object.assign(find('[type=search]'), { value: 'pump 1p' }).dispatchEvent(new Event('input')),
  );
  steps['Group into a chart'] = await time(
    () =>
      window.show('chart', { source: 'rows', x: 'at', bucket: 'day', splitBy: 'site', aggregate: 'mean' }),
    drawn,
  );
  return steps;
}

build('rows');
const server = await serve(`${folderOf('rows')}/browser`);
const browser = await chromium.launch(launchOptions());
const samples = COUNTS.map(() => []);
for (let repeat = 0; repeat < REPEATS; repeat++) {
  for (const [index, count] of COUNTS.entries()) {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    await page.goto(`${server.url}/?count=${count}`);
    samples[index].push(await page.evaluate(run));
    await page.close();
  }
}
const machine = `Chromium ${browser.version()} without a GPU, on ${cpus().length} cores of ${cpus()[0].model.trim()}`;
await browser.close();
server.stop();

const median = (index, step, figure) =>
  samples[index].map((steps) => steps[step][figure]).sort((a, b) => a - b)[REPEATS >> 1];
const lines = Object.keys(samples[0][0]).map((step) => {
  const [block, total, largeBlock, large] = [0, 1].flatMap((index) =>
    ['block', 'total'].map((figure) => median(index, step, figure)),
  );
  const met = block < TARGETS.blockMs && large / total <= TARGETS.ratio;
  return `| ${step} | ${[block, total, largeBlock, large].map(Math.round).join(' | ')} | ${(large / total).toFixed(1)}× | ${met ? 'yes' : 'no'} |`;
});
const report = [
  `Median of ${REPEATS}, in ${machine}. Times are milliseconds.\n`,
  `| | 100,000: longest block | In all | 1,000,000: longest block | In all | Ratio | Block < ${TARGETS.blockMs}, ratio ≤ ${TARGETS.ratio} |`,
  '| - | -: | -: | -: | -: | -: | - |',
  ...lines,
].join('\n');
console.log(report);
if (process.argv.includes('--write')) {
  const page = 'docs/performance.md';
  writeFileSync(
    page,
    readFileSync(page, 'utf8').replace(/(<!-- rows -->)[^]*(<!-- \/rows -->)/, `$1\n\n${report}\n\n$2`),
  );
  execSync(`npx prettier --write ${page}`);
}
