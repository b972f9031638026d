import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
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

/** The gzipped bytes of the JavaScript that loads before the app starts. */
export function firstDownload(entry) {
  const read = (file) => readFileSync(`${folderOf(entry)}/browser/${file}`, 'utf8');
  const files = new Set(read('index.html').match(/[\w-]+\.js/g));
  for (const file of files) {
    for (const [, imported] of read(file).matchAll(/(?:from|import)\s*"\.\/([\w-]+\.js)"/g))
      files.add(imported);
  }
  return [...files].reduce((sum, file) => sum + gzipSync(read(file), { level: 9 }).length, 0);
}
