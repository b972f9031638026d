import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { Board, expect, test } from '../board.mjs';
import { run, Workspace } from '../package/workspace.mjs';

const RELEASED = 'a20b4e7';
const ROUTES = `import { Component } from '@angular/core';
import { viewRoutes } from 'ngx-ftui';
@Component({ selector: 'app-blank', template: '' })
class Blank {}
const layout = [...'abcd'].map((id) => ({ id, name: id, component: Blank, width: 6, height: 2 }));
export const routes = viewRoutes('', [{ name: 'A', segment: 'a', layout }], { id: 'shared' });`;

let workspace;
test.afterAll(() => workspace?.remove());

test("a tab on version 0.1.0 and one on today's edit side by side, and neither loses the other's edits", async ({
  board,
  page,
  context,
}) => {
  workspace = new Workspace({ app: '' });
  const old = join(workspace.parent, 'old');
  mkdirSync(old);
  run(`git archive ${RELEASED} | tar -x -C "${old}"`);
  const files = {
    old: join(old, run('npm pack --silent', old).trim().split('\n').at(-1)),
    new: workspace.pack().file,
  };
  workspace.addUsage('app');
  workspace.write('projects/app/src/app/app.routes.ts', ROUTES);
  for (const [name, file] of Object.entries(files)) {
    workspace.install(file);
    workspace.run(
      `npx ng cache clean && npx ng build app --base-href /${name}/browser/ --output-path dist/${name}`,
    );
  }
  const { url } = await workspace.serve('');
  const before = new Board(await context.newPage());
  const openBoth = async () => {
    await before.visit('/old/browser/', url);
    await board.visit('/new/browser/', url);
  };
  const rename = async (tab, id, title) => {
    await tab.page.bringToFront();
    await tab.choose(id, 'Rename');
    await tab.page.getByRole('textbox').fill(title);
    await tab.button('Apply').click();
  };

  await openBoth();
  await board.drag('a', 0, 1, 'bottom');
  await rename(board, 'a', 'From the new');
  await before.drag('d', 0, 3);
  await rename(before, 'd', 'From the old');
  await board.drag('b', -2, 0, 'end');
  await rename(before, 'c', 'Old again');
  await openBoth();
  await board.expectPlaces({ a: '0,0 6×3', b: '6,0 4×2', c: '0,3 6×2', d: '6,5 6×2' });
  for (const tab of [before.page, page]) {
    await expect(tab.locator('.ftui-widget-title')).toHaveText([
      'From the new',
      'b',
      'Old again',
      'From the old',
    ]);
    await expect(tab.getByRole('alert')).toHaveCount(0);
  }
  await before.page.bringToFront();
  await before.action('reset').click();
  await board.expectPlaces({ a: '0,0 6×2', b: '6,0 6×2', c: '0,2 6×2', d: '6,2 6×2' });
  expect(before.errors).toEqual([]);
});
