import { execSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { scriptsToStart } from '../scripts/serve.mjs';

export const folderOf = (entry) => `tmp/bench/${entry}`;

/** A production build of one entry in app/, against the built library. */
export function build(entry) {
  const configuration = entry === 'gridstack' ? '--configuration gridstack' : '';
  execSync(
    `npx ng build bench --browser bench/app/${entry}.ts --output-path ${folderOf(entry)} ${configuration}`,
    { stdio: 'pipe', encoding: 'utf8' },
  );
}

const reader = (entry) => (file) => readFileSync(`${folderOf(entry)}/browser/${file}`, 'utf8');

/** The texts of the scripts that load before the app starts. */
export function firstDownloadOf(entry) {
  return scriptsToStart(`${folderOf(entry)}/browser`).map(reader(entry));
}

/** Builds an entry. Returns the gzipped bytes of the JavaScript that loads before the app starts, and of the rest. */
export function weigh(entry) {
  build(entry);
  const bytes = (texts) => texts.reduce((sum, text) => sum + gzipSync(text, { level: 9 }).length, 0);
  const first = bytes(firstDownloadOf(entry));
  const all = readdirSync(`${folderOf(entry)}/browser`).filter((file) => file.endsWith('.js'));
  return { first, later: bytes(all.map(reader(entry))) - first };
}

/** What each entry point adds: the main one to a bare app, and the others to an app with a view. */
export function weighEntryPoints() {
  const [bare, view, cards, charts] = ['without', 'with', 'cards', 'charts'].map((name) =>
    weigh(`size-${name}`),
  );
  const added = (name, app, base) => ({ name, first: app.first - base.first, later: app.later - base.later });
  return [
    added('ngx-ftui', view, bare),
    added('ngx-ftui/cards', cards, view),
    added('ngx-ftui/charts', charts, view),
  ];
}
