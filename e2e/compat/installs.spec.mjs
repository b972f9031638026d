// Other versions of the peers, other package managers, and another test runner.
import { expect, test } from '../board.mjs';
import { tryGenerated } from '../package/generated.mjs';
import { Workspace } from '../package/workspace.mjs';

let workspace;
test.afterEach(() => workspace?.remove());

const TRANSLATED = `import { Component, inject } from '@angular/core';
import { RouterOutlet } from '@angular/router';
import { TranslateService } from '@ngx-translate/core';
import de from 'ngx-ftui/i18n/de.json';
@Component({ selector: 'app-root', imports: [RouterOutlet], template: '<button (click)="german()">Deutsch</button><router-outlet />' })
export class App {
  service = inject(TranslateService);
  german() {
    this.service.setTranslation('de', { ...de, fleet: { pump: 'Pumpe' } });
    this.service.use('de');
  }
}`;

for (const version of [16, 17, 18]) {
  test(`ngx-translate ${version} translates, and need not be set up`, async ({ board, page }) => {
    workspace = new Workspace({ app: '' });
    workspace.install(`@ngx-translate/core@${version}`);
    workspace.install(workspace.pack().file);
    workspace.addUsage('app');
    const show = async () => {
      // A page that stayed open would load its menus, when idle, from a build that is being replaced.
      await page.goto('about:blank');
      workspace.run('npx ng build app --configuration development');
      await page.goto(`${(await workspace.serve('app/browser')).url}/fleet/overview`);
      await expect(board.frame(1).locator('.ftui-widget-title')).toHaveText('fleet.pump');
    };
    await show();
    workspace.write('projects/app/src/app/app.ts', TRANSLATED);
    workspace.edit(
      'projects/app/src/app/app.config.ts',
      (text) =>
        `import { provideTranslateService } from '@ngx-translate/core';\n${text.replace('provideRouter(routes)', '$&, provideTranslateService()')}`,
    );
    await show();
    await board.button('Deutsch').click();
    await expect(board.frame(1).locator('.ftui-widget-title')).toHaveText('Pumpe');
    await expect(board.action('add')).toHaveText('Widget hinzufügen');
  });
}

const MANAGERS = { pnpm: 'pnpm@10', yarn: 'yarn@1' };
for (const [name, version] of Object.entries(MANAGERS)) {
  test(`${name} installs it, and ng add sets it up`, async ({ board }) => {
    workspace = new Workspace({ app: '' });
    workspace.useManager(name, version);
    workspace.run(`${name} add "${workspace.pack().file}"`);
    await tryGenerated(workspace, 'app', board);
    expect(workspace.run('npx ng test app --watch=false')).toMatch(/Tests.*7 passed/);
  });
}

test('the generated specs pass under Jest', () => {
  workspace = new Workspace({ app: '' });
  workspace.install(workspace.pack().file);
  workspace.run('npx ng add ngx-ftui --skip-confirmation');
  workspace.run(
    'npm install --no-audit --no-fund -D jest@30 jest-environment-jsdom@30 jest-preset-angular@16 @types/jest@30',
  );
  workspace.write(
    'setup-jest.ts',
    "import { setupZonelessTestEnv } from 'jest-preset-angular/setup-env/zoneless';\nsetupZonelessTestEnv();",
  );
  workspace.write(
    'tsconfig.spec.json',
    JSON.stringify({
      extends: './tsconfig.json',
      compilerOptions: {
        types: ['jest'],
        module: 'commonjs',
        moduleResolution: 'bundler',
        esModuleInterop: true,
      },
    }),
  );
  workspace.write(
    'jest.config.json',
    JSON.stringify({ preset: 'jest-preset-angular', setupFilesAfterEnv: ['./setup-jest.ts'] }),
  );
  expect(workspace.run('npx jest dashboard 2>&1')).toMatch(/Tests: +2 passed, 2 total/);
});
