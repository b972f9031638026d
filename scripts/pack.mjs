// Builds the library and packs it into tmp/, once for all the tests and examples that install it.
import { execSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

const ROOT = resolve(import.meta.dirname, '..');
const FOLDER = join(ROOT, 'tmp');
const REPORT = join(FOLDER, 'packed.json');

function pack() {
  mkdirSync(FOLDER, { recursive: true });
  const output = execSync('npm pack --json --loglevel=error --pack-destination tmp', {
    cwd: ROOT,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 2],
  });
  // What the build has printed may come before npm's report.
  writeFileSync(REPORT, output.slice(output.search(/^\[$/m)));
}

/**
 * Returns the path of the packed library and the paths in it. It builds and packs first, unless `LIBRARY_IS_PACKED`
 * says that this process, or the `npm test` that started it, has done so.
 */
export function packedLibrary() {
  if (!process.env.LIBRARY_IS_PACKED) pack();
  process.env.LIBRARY_IS_PACKED = 'true';
  const [{ filename, files }] = JSON.parse(readFileSync(REPORT, 'utf8'));
  return { file: join(FOLDER, filename), paths: files.map(({ path }) => path) };
}
