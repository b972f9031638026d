import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { Board, expect, test } from '../board.mjs';
import { run, Workspace } from '../package/workspace.mjs';

const ROUTES = `import { Component } from '@angular/core';
import { viewRoutes } from 'ngx-ftui';
@Component({ selector: 'app-blank', template: '' })
class Blank {}
const layout = [...'abcd'].map((id) => ({ id, name: id, component: Blank, width: 6, height: 2 }));
export const routes = viewRoutes('', [{ name: 'A', segment: 'a', layout }], { id: 'shared' });`;

let workspace;
test.afterEach(() => workspace?.remove());

/** Serves one app on the release with that commit under `/old/browser/`, and on today's source under `/new/browser/`. */
async function serveBoth(commit) {
  workspace = new Workspace({ app: '' });
  const old = join(workspace.parent, 'old');
  mkdirSync(old);
  run(`git archive ${commit} | tar -x -C "${old}"`);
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
  return (await workspace.serve('')).url;
}

const rename = async (tab, id, title) => {
  await tab.page.bringToFront();
  await tab.choose(id, 'Rename');
  await tab.page.getByRole('textbox').fill(title);
  await tab.button('Apply').click();
};

test("a tab on version 0.1.0 and one on today's edit side by side, and neither loses the other's edits", async ({
  board,
  page,
  context,
}) => {
  const url = await serveBoth('a20b4e7');
  const before = new Board(await context.newPage());
  const openBoth = async () => {
    await before.visit('/old/browser/', url);
    await board.visit('/new/browser/', url);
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

test("a tab on version 0.2.0 shows an order that today's saved on a phone, and keeps it through its own edits", async ({
  board,
  page,
  context,
}) => {
  const url = await serveBoth('552d4ca');
  const before = new Board(await context.newPage());
  const titlesIn = (tab) => tab.locator('.ftui-widget-title');
  const resizeBoth = (width) =>
    Promise.all([page, before.page].map((tab) => tab.setViewportSize({ width, height: 1100 })));

  await resizeBoth(400);
  await board.visit('/new/browser/', url);
  await page.bringToFront();
  await board.drag('b', 0, -2);
  await board.expectPlaces({ b: '0,0 1×2', a: '0,2 1×2', c: '0,4 1×2', d: '0,6 1×2' });
  await before.visit('/old/browser/', url);
  await expect(titlesIn(before.page)).toHaveText(['b', 'a', 'c', 'd']);

  await resizeBoth(1280);
  await rename(before, 'c', 'From the old');
  await before.drag('a', 0, 1, 'bottom');
  await resizeBoth(400);
  await board.visit('/new/browser/', url);
  await board.expectPlaces({ b: '0,0 1×2', a: '0,2 1×3', c: '0,5 1×2', d: '0,7 1×2' });
  await expect(titlesIn(page)).toHaveText(['b', 'a', 'From the old', 'd']);
  for (const tab of [before.page, page]) await expect(tab.getByRole('alert')).toHaveCount(0);
  expect(before.errors).toEqual([]);
});
