import { execSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

export const folderOf = (entry) => `tmp/bench/${entry}`;

/** A production build of one entry in app/, against the built library. */
export function build(entry) {
  const configuration = entry === 'gridstack' ? '--configuration gridstack' : '';
  execSync(
    `npx ng build bench --browser bench/app/${entry}.ts --output-path ${folderOf(entry)} ${configuration}`,
    { stdio: 'pipe', encoding: 'utf8' },
  );
}

/** The gzipped bytes of the JavaScript that loads before the app starts, and of the rest. */
function downloads(entry) {
  const folder = `${folderOf(entry)}/browser`;
  const read = (file) => readFileSync(`${folder}/${file}`, 'utf8');
  const files = new Set(read('index.html').match(/[\w-]+\.js/g));
  for (const file of files) {
    for (const [, imported] of read(file).matchAll(/(?:from|import)\s*"\.\/([\w-]+\.js)"/g))
      files.add(imported);
  }
  const weigh = (list) => list.reduce((sum, file) => sum + gzipSync(read(file), { level: 9 }).length, 0);
  const lazy = readdirSync(folder).filter((file) => file.endsWith('.js') && !files.has(file));
  return { first: weigh([...files]), later: weigh(lazy) };
}

/** What each entry point adds: the main one to a bare app, and the others to an app with a view. */
export function weighEntryPoints() {
  const [bare, view, cards, charts] = ['without', 'with', 'cards', 'charts'].map((name) => {
    build(`size-${name}`);
    return downloads(`size-${name}`);
  });
  const added = (name, app, base) => ({ name, first: app.first - base.first, later: app.later - base.later });
  return [
    added('ngx-ftui', view, bare),
    added('ngx-ftui/cards', cards, view),
    added('ngx-ftui/charts', charts, view),
  ];
}
