import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '../board.mjs';
import { EXISTING_APP_OPTIONS, EXISTING_APPS, tryExisting } from '../package/existing-apps.mjs';
import { tryGenerated, useFirstView } from '../package/generated.mjs';
import { tryQuickStart } from '../package/quick-start.mjs';
import { run, Workspace } from '../package/workspace.mjs';

const APPS = {
  standalone: '',
  modules: '--standalone=false --zoneless=false --test-runner=karma',
  server: '--ssr',
  strict: '',
  quick: '',
  ...EXISTING_APP_OPTIONS,
};
const POLICY =
  "default-src 'self'; script-src 'self' 'nonce-once'; style-src 'self' 'nonce-once'; img-src 'self' data:; require-trusted-types-for 'script'; trusted-types angular";

const FAILING_EFFECT = `import { Component, effect, signal } from '@angular/core';
  import { viewRoutes } from 'ngx-ftui';
  const count = signal(0);
  Object.assign(window, { count });
  @Component({ selector: 'app-one', template: '' })
  class One { check = effect(() => { if (count()) throw new Error('In an effect'); }); }
  @Component({ selector: 'app-two', template: 'Count {{ count() }}' })
  class Two { count = count; }
  const layout = [{ id: 1, component: One }, { id: 2, component: Two }];
  export const routes = viewRoutes('view', [{ name: 'A', segment: 'a', layout }]);`;

/** A repository of the working tree as it is now, committed or not. */
function gitUrlIn(folder) {
  const repository = join(folder, 'repository');
  const deleted = run('git ls-files --deleted').split('\n');
  for (const file of run('git ls-files --cached --others --exclude-standard').split('\n')) {
    if (!deleted.includes(file)) cpSync(file, join(repository, file));
  }
  run(
    'git init -q && git add -A && git -c user.name=test -c user.email=test@example.com commit -qm Test',
    repository,
  );
  return `git+${pathToFileURL(repository)}`;
}

const SETUPS = {
  'Angular 21, from a git URL': { source: (workspace) => gitUrlIn(workspace.parent) },
  'Angular 22 on Node 24, from the packed file': {
    cli: 22,
    node: 24,
    source: (workspace) => workspace.pack().file,
  },
};

for (const [title, { source, ...versions }] of Object.entries(SETUPS)) {
  test.describe(title, () => {
    let workspace;
    test.describe.configure({ mode: 'serial' });
    test.beforeAll(() => {
      workspace = new Workspace(APPS, versions);
      workspace.install(source(workspace));
    });
    test.afterAll(() => workspace?.remove());

    test('standalone and zoneless, with its specs under Vitest', async ({ board }) => {
      await tryGenerated(workspace, 'standalone', board);
      expect(workspace.run('npx ng test standalone --watch=false')).toMatch(/Tests.*7 passed/);
    });

    test("an error in a widget's effect is reported once, and from Angular 22.2 stays in its frame", async ({
      board,
      page,
    }) => {
      workspace.write('projects/standalone/src/app/app.routes.ts', FAILING_EFFECT);
      workspace.run('npx ng build standalone');
      board.expectedErrors = /In an effect/;
      await page.goto(`${(await workspace.serve('standalone/browser')).url}/view`);
      await expect(board.frame(2)).toContainText('Count 0');
      await page.evaluate(() => window.count.set(1));
      await expect(board.frame(2)).toContainText('Count 1');
      await expect(board.action('retry', 1)).toHaveCount(versions.cli ? 1 : 0);
      expect(board.errors).toHaveLength(1);
    });

    test('NgModules and zone.js, with its specs under Karma', async ({ board }) => {
      await tryGenerated(workspace, 'modules', board);
      expect(await board.page.evaluate(() => 'Zone' in window)).toBe(true);
      expect(workspace.runKarma('modules')).toContain('Executed 7 of 7 SUCCESS');
    });

    test("npm ls is clean, with the manual's line on 22, and there is one CDK, the app's", () => {
      if (versions.cli)
        workspace.run(/^npm pkg set .*$/m.exec(readFileSync('docs/getting-started.md', 'utf8'))[0]);
      const copies = workspace.run('npm ls --all --parseable --long').match(/(?<=:@angular\/cdk@)\d+/g);
      expect(copies).toEqual([`${versions.cli ?? 21}`]);
    });

    test('server rendering', ({ board }) => tryGenerated(workspace, 'server', board, { ssr: true }));

    test("the README's quick start builds with no warning", ({ board }) =>
      tryQuickStart(workspace, 'quick', board));

    for (const [name, app] of Object.entries(EXISTING_APPS))
      test(`ng add changes no page of an app with ${app.title}`, ({ board }) =>
        tryExisting(workspace, name, board));

    test('hash URLs below a base href, with a strict Content-Security-Policy and Trusted Types', async ({
      board,
      page,
    }) => {
      workspace.run('npx ng add ngx-ftui --project strict --skip-confirmation');
      workspace.edit('projects/strict/src/app/app.config.ts', (text) =>
        text
          .replace('provideRouter(routes', '$&, withHashLocation()')
          .replace('{ provideRouter', '$&, withHashLocation'),
      );
      workspace.edit('projects/strict/src/index.html', (text) =>
        text
          .replace('<head>', `$&<meta http-equiv="Content-Security-Policy" content="${POLICY}">`)
          .replace('<app-root', '$& ngCspNonce="once"'),
      );
      workspace.run('npx ng build strict --base-href /browser/');
      const server = await workspace.serve('strict');
      await useFirstView(board, `${server.url}/browser/`);
      await expect(board.tab('Overview')).toHaveAttribute('href', '#/dashboard/overview');
      const [popOut] = await Promise.all([page.waitForEvent('popup'), board.action('pop-out').click()]);
      await expect(popOut.locator('gridster-item')).toContainText('Mine');
      await board.action('add').click();
      await expect(page.locator('ftui-dialog')).toHaveCSS('display', 'flex');
    });
  });
}
