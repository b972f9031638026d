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
import { chart, figuresTable, sizesTable, targetsTable } from './report.mjs';

const text = { type: 'string' };
const { values: flags } = parseArgs({
  options: { repeats: { ...text, default: '5' }, only: text, counts: text, write: { type: 'boolean' } },
});
const chosen = (list, value) => !list || list.split(',').includes(String(value));
const contenders = CONTENDERS.filter(({ build }) => build === 'ours' || chosen(flags.only, build));
const entries = [...new Set(contenders.map(({ build }) => build))];
entries.forEach(build);
const sizes = weighEntryPoints();

const servers = new Map(
  await Promise.all(entries.map(async (entry) => [entry, await serve(`${folderOf(entry)}/browser`)])),
);
const urlOf = ({ build, query = '' }, count) => `${servers.get(build).url}/?count=${count}${query}`;
const runs = contenders.flatMap((contender) =>
  contender.counts
    .filter((count) => chosen(flags.counts, count))
    .map((count) => ({ contender, count, samples: [] })),
);

const browser = await chromium.launch(launchOptions());
for (let repeat = 1; repeat <= Number(flags.repeats); repeat++) {
  for (const { contender, count, samples } of runs.toSorted((a, b) => a.count - b.count)) {
    samples.push(await measure(browser, urlOf(contender, count), contender));
    console.error(
      `${repeat}/${flags.repeats} ${contender.name} ${count}:`,
      Object.entries(samples.at(-1))
        .map(([key, value]) => `${key} ${value.toFixed(1)}`)
        .join(', '),
    );
  }
}
const switches = await measureSwitches(browser, urlOf(contenders[0], 1000));
const machine = `Chromium ${browser.version()} without a GPU, on ${cpus().length} cores of ${cpus()[0].model.trim()}`;
await browser.close();
servers.forEach(({ stop }) => stop());

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
const rows = runs.map(({ contender, count, samples }) => ({
  name: contender.name,
  count,
  ...Object.fromEntries(
    Object.keys(samples[0]).map((key) => [key, median(samples.map((sample) => sample[key]))]),
  ),
}));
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
  targetsTable(rows, switches, sizes[0].first),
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
