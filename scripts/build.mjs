// Builds all that `npm pack` takes: the entry points, the schematics, the stylesheet, and the English labels as a file.
import { execSync } from 'node:child_process';
import { cpSync, writeFileSync } from 'node:fs';
import { englishLabels } from './labels.mjs';

execSync(
  'npx ng build ngx-ftui && npx tsc -p src/framework/schematics && node scripts/styles.mjs dist/styles.css',
  { stdio: ['ignore', 2, 2] },
);
cpSync('src/framework/schematics', 'dist/schematics', {
  recursive: true,
  filter: (path) => !/\.ts$|tsconfig/.test(path),
});
writeFileSync('dist/i18n/en.json', `${JSON.stringify({ ftui: await englishLabels() }, null, 2)}\n`);
