// Builds all that `npm pack` takes: the entry points, and the schematics beside them.
import { execSync } from 'node:child_process';
import { cpSync } from 'node:fs';

execSync('npx ng build ngx-ftui && npx tsc -p src/framework/schematics', { stdio: ['ignore', 2, 2] });
cpSync('src/framework/schematics', 'dist/schematics', {
  recursive: true,
  filter: (path) => !/\.ts$|tsconfig/.test(path),
});
