// `ng add` on workspaces in memory, as apps really have them. package.spec.mjs builds and runs what it writes.
import { createRequire } from 'node:module';
import { expect, test } from '@playwright/test';
import { run } from './workspace.mjs';

const { SchematicTestRunner } = createRequire(import.meta.url)('@angular-devkit/schematics/testing');
const BOOTSTRAP = ['bootstrap/dist/css/bootstrap.min.css', 'bootstrap-icons/font/bootstrap-icons.css'];
const STANDALONE = ['ngx-ftui/styles.css'];
const APP = '/projects/app/src';

test.beforeAll(() => run('node scripts/build.mjs'));

async function add({ packages = {}, files = {}, options = {} }) {
  const runner = new SchematicTestRunner('ngx-ftui', `${process.cwd()}/dist/schematics/collection.json`);
  const angular = (name, given, tree) =>
    runner.runExternalSchematic('@schematics/angular', name, given, tree);
  let tree = await angular('workspace', { name: 'apps', version: '21.2.0', newProjectRoot: 'projects' });
  tree = await angular('application', { name: 'app' }, tree);
  tree = await angular('library', { name: 'shared' }, tree);
  const manifest = tree.readJson('/package.json');
  tree.overwrite(
    '/package.json',
    JSON.stringify({ ...manifest, dependencies: { ...manifest.dependencies, ...packages } }),
  );
  for (const [path, content] of Object.entries(files))
    tree[tree.exists(path) ? 'overwrite' : 'create'](path, content);
  tree = await runner.runSchematic('ng-add', options, tree);
  return {
    tree,
    styles: tree.readJson('/angular.json').projects.app.architect.build.options.styles.slice(0, -1),
    listed: tree.readJson('/package.json').dependencies,
  };
}

const MATERIAL = { '@angular/material': '^21.0.0' };
const sheet = (content) => ({ [`${APP}/theme.scss`]: content });
const STYLES = {
  'a plain app': [{}, BOOTSTRAP],
  Material: [{ packages: MATERIAL }, STANDALONE],
  Tailwind: [{ packages: { tailwindcss: '^4.0.0' } }, STANDALONE],
  'Material beside Bootstrap': [
    { packages: MATERIAL, files: sheet("@import 'bootstrap/scss/bootstrap';") },
    BOOTSTRAP.slice(1),
  ],
  'Material and --styles=bootstrap': [{ packages: MATERIAL, options: { styles: 'bootstrap' } }, BOOTSTRAP],
  '--styles=standalone': [{ options: { styles: 'standalone' } }, STANDALONE],
  "Bootstrap's mixins alone": [
    { files: sheet("@import 'bootstrap/scss/functions', 'bootstrap/scss/mixins';") },
    BOOTSTRAP,
  ],
  "Bootstrap's grid alone": [{ files: sheet("@import 'bootstrap/dist/css/bootstrap-grid.css';") }, BOOTSTRAP],
  'Bootstrap in a comment': [{ files: sheet("// @import 'bootstrap/scss/bootstrap';") }, BOOTSTRAP],
  'Bootstrap in a Latin-1 file': [
    { files: sheet(Buffer.from("/* Größe */ @use 'bootstrap';", 'latin1')) },
    BOOTSTRAP.slice(1),
  ],
};
for (const [title, [given, expected]] of Object.entries(STYLES)) {
  test(`ng add chooses the styles for ${title}`, async () => {
    const { styles, listed } = await add(given);
    expect([styles, 'bootstrap' in listed]).toEqual([expected, expected !== STANDALONE]);
  });
}

test('ng add gives a Material app the preset, and the CDK of its own major version', async () => {
  const { tree, listed } = await add({ packages: { ...MATERIAL, '@angular/core': '^22.1.0' } });
  expect(tree.readText(`${APP}/app/dashboard/dashboard-view.ts`)).toContain('theme: FTUI_THEMES.material');
  expect(listed['@angular/cdk']).toBe('^22.0.0');
});

for (const declaration of [
  'appRoutes: Route[] = []',
  'routes: Array<Route> = []',
  'routes = [] satisfies Routes',
]) {
  test(`ng add finds the routes in "${declaration}"`, async () => {
    const { tree } = await add({ files: { [`${APP}/app/app.routes.ts`]: `export const ${declaration};` } });
    expect(tree.readText(`${APP}/app/app.routes.ts`)).toMatch(/\[\s*\{ path: 'dashboard', loadChildren/);
  });
}

test('ng add sets up no translation beside that of a workspace library, or Transloco', async () => {
  const files = { '/projects/shared/src/lib/core.ts': 'export const core = [provideTranslateService()];' };
  const results = [
    await add({}),
    await add({ files }),
    await add({ packages: { '@jsverse/transloco': '^8.0.0' } }),
  ];
  expect(results.map(({ tree }) => tree.exists(`${APP}/app/translations.ts`))).toEqual([true, false, false]);
});
