// node scripts/install-packed.mjs <folder>: installs an example's own dependencies, and then the packed library.
// The library is in no lock file, since its checksum changes with each build.
import { execSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { packedLibrary } from './pack.mjs';

const root = resolve(import.meta.dirname, '..');
const folder = resolve(root, process.argv[2]);
const run = (command, cwd) => execSync(command, { cwd, stdio: ['ignore', 'ignore', 2] });
const { name } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

run(`node scripts/install.mjs "${folder}"`, root);
const { file } = packedLibrary();
rmSync(join(folder, 'node_modules', name), { recursive: true, force: true });
run(`npm install --no-save --ignore-scripts --no-audit --no-fund --prefer-offline "${file}"`, folder);
