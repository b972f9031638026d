// Compiles every `ts` block of the README and the manual, strictly and with templates.
// A block that starts with `// name.ts` is that file, which other blocks can import.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';

const FOLDER = 'tmp/samples';
rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER, { recursive: true });

const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
for (const page of pages) {
  for (const [index, [, code]] of [
    ...readFileSync(page, 'utf8').matchAll(/^```ts\n([^]*?)^```/gm),
  ].entries()) {
    const name = /^\/\/ ([\w.-]+\.ts)\n/.exec(code)?.[1] ?? `${basename(page, '.md')}-${index + 1}.ts`;
    writeFileSync(`${FOLDER}/${name}`, code, { flag: 'wx' });
  }
}
const config = {
  extends: '../../tsconfig.json',
  compilerOptions: { types: ['jasmine'] },
  include: ['*.ts'],
  exclude: [],
};
writeFileSync(`${FOLDER}/tsconfig.json`, JSON.stringify(config));
process.exit(
  spawnSync(`npx ngc -p ${FOLDER}/tsconfig.json --noEmit`, { stdio: 'inherit', shell: true }).status ?? 1,
);
