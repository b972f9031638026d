// npm run bench -- [--repeats 5] [--only ours,gridster] [--counts 24,1000] [--write]
import { chromium } from '@playwright/test';
import { execSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { launchOptions } from '../scripts/browser.cjs';
import { serve } from '../scripts/serve.mjs';
import { build, folderOf, weighEntryPoints } from './build.mjs';
import { CONTENDERS } from './contenders.mjs';
import { measure, measureSwitches } from './measure.mjs';
import { chart, figuresTable, sizesTable, targetsTable, waitsTable } from './report.mjs';
import { OURS, targetsOf } from './targets.mjs';
import { measureSavedStart, measureWaiting, measureWaves } from './waiting.mjs';

const text = { type: 'string' };
const { values: flags } = parseArgs({
  options: { repeats: { ...text, default: '3' }, only: text, counts: text, write: { type: 'boolean' } },
});
const chosen = (list, value) => !list || list.split(',').includes(String(value));
const contenders = CONTENDERS.filter(({ build }) => build === 'ours' || chosen(flags.only, build));
const entries = [...new Set(contenders.map(({ build }) => build)), 'saved'];
entries.forEach(build);
const sizes = weighEntryPoints();

const servers = new Map(
  await Promise.all(entries.map(async (entry) => [entry, await serve(`${folderOf(entry)}/browser`)])),
);
const urlOf = ({ build, query = '' }, count) => `${servers.get(build).url}/?count=${count}${query}`;
const browser = await chromium.launch(launchOptions());
const savedUrl = `${servers.get('saved').url}/view/a`;
const sized = contenders.flatMap((contender) =>
  contender.counts
    .filter((count) => chosen(flags.counts, count))
    .map((count) => ({
      name: contender.name,
      count,
      sample: () => measure(browser, urlOf(contender, count), count, contender),
    })),
);
const slowed = [1, 4].flatMap((slowdown) => [
  ...contenders.map((contender) => ({
    name: contender.name,
    slowdown,
    sample: () => measureWaiting(browser, urlOf(contender, 24), slowdown),
  })),
  {
    name: `${OURS}, saved, 150 ms away`,
    slowdown,
    sample: () => measureSavedStart(browser, savedUrl, slowdown),
  },
]);
const samples = new Map([...sized.toSorted((a, b) => a.count - b.count), ...slowed].map((run) => [run, []]));
for (let repeat = 1; repeat <= Number(flags.repeats); repeat++) {
  for (const [{ name, count, slowdown, sample }, list] of samples) {
    list.push(await sample());
    const figures = Object.entries(list.at(-1)).map(([key, value]) => `${key} ${value.toFixed(1)}`);
    console.error(`${repeat}/${flags.repeats} ${name} ${count ?? `${slowdown}×`}:`, figures.join(', '));
  }
}
const waves = await measureWaves(browser, savedUrl);
const switches = await measureSwitches(browser, urlOf(contenders[0], 1000));
const machine = `Chromium ${browser.version()} without a GPU, on ${cpus().length} cores of ${cpus()[0].model.trim()}`;
await browser.close();
servers.forEach(({ stop }) => stop());

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
const withMedians = (run) => ({
  ...run,
  ...Object.fromEntries(
    Object.keys(samples.get(run)[0]).map((key) => [
      key,
      median(samples.get(run).map((sample) => sample[key])),
    ]),
  ),
});
const [rows, waits] = [sized.map(withMedians), slowed.map(withMedians)];
const versionOf = (folder) => JSON.parse(readFileSync(`${folder}/package.json`, 'utf8')).version;
const peers = [
  'node_modules/angular-gridster2',
  'bench/node_modules/@katoid/angular-grid-layout',
  'bench/node_modules/gridstack',
]
  .map((folder) => `${folder.split('node_modules/')[1]} ${versionOf(folder)}`)
  .join(', ');
const report = [
  `Median of ${flags.repeats}, in ${machine}, against ${peers}. Times are milliseconds.`,
  figuresTable(rows),
  waitsTable(waits),
  targetsTable(targetsOf({ rows, waits, switches, waves, addedBytes: sizes[0].first })),
  sizesTable(sizes),
].join('\n\n');
console.log(report);

if (flags.write) {
  const page = 'docs/performance.md';
  writeFileSync(
    page,
    readFileSync(page, 'utf8').replace(/(<!-- figures -->)[^]*(<!-- \/figures -->)/, `$1\n\n${report}\n\n$2`),
  );
  writeFileSync('docs/performance.svg', chart(rows));
  execSync(`npx prettier --write ${page}`);
}
