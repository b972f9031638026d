import { readFileSync } from 'node:fs';
import { expect } from '../board.mjs';

/** Follows the README's quick start in a fresh app, with the README's own files. The build must have no warning. */
export async function tryQuickStart(workspace, name, board) {
  const [section] = /^## Quick start$[^]*?^## /m.exec(readFileSync('README.md', 'utf8'));
  const files = [...section.matchAll(/`(src\/\S+)`:\n\n```ts\n([^]*?)^```/gm)];
  expect(files.map(([, file]) => file)).toEqual(['src/app/fleet.ts', 'src/app/app.routes.ts']);
  const output = workspace.run(`npx ng add ngx-ftui --project ${name} --skip-confirmation 2>&1`);
  expect(output).toContain('Raised the "initial" budget');
  for (const [, file, code] of files) workspace.write(`projects/${name}/${file}`, code);
  const built = workspace.run(`npx ng build ${name} 2>&1`);
  expect(built).not.toMatch(/warning/i);
  const [initialFiles] = /Initial chunk files[^]*Initial total/.exec(built);
  const initialCode = initialFiles
    .match(/\S+\.js/g)
    .map((file) => workspace.read(`dist/${name}/browser/${file}`));
  expect(initialCode.filter((code) => /Pump|ftui-grid/.test(code)).length).toBe(0);
  await board.page.goto((await workspace.serve(`${name}/browser`)).url);
  await board.frame(1).getByRole('button', { name: 'Next' }).click();
  await expect(board.frame(1)).toContainText('Pump 8');
}
