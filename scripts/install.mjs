// node scripts/install.mjs [folder…]: installs where a dependency is missing or differs from the lock file.
// It needs nothing but Node.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

function install(folder) {
  const read = (...path) => JSON.parse(readFileSync(join(folder, ...path), 'utf8'));
  const isInstalled = ([path, { version, optional, link }]) =>
    !path ||
    optional ||
    link ||
    (existsSync(join(folder, path, 'package.json')) && read(path, 'package.json').version === version);
  if (Object.entries(read('package-lock.json').packages).every(isInstalled)) return;

  // Settings from the npm command that called us, such as the --dry-run of `npm pack`, are not meant for this one.
  const flags = ['--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--dry-run=false'];
  const { status } = spawnSync(`npm ci ${flags.join(' ')}`, {
    cwd: folder,
    stdio: ['ignore', 2, 2],
    shell: true,
  });
  if (status !== 0) process.exit(status ?? 1);
}

const folders = process.argv.length > 2 ? process.argv.slice(2) : ['.'];
folders.forEach((folder) => install(resolve(import.meta.dirname, '..', folder)));
