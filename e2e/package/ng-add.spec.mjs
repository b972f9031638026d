// `ng add` on workspaces in memory: providers, packages, budgets and specs. package.spec.mjs builds what it writes.
import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { packedLibrary } from '../../scripts/pack.mjs';
import { add, CONFIG, configFile, routesFile, runOn, SRC, withSibling } from './in-memory.mjs';

// Packing builds the schematics.
test.beforeAll(packedLibrary);

const MAIN = `${SRC}/main.ts`;
const VIEW = `${SRC}/app/dashboard/dashboard-view.ts`;
const MATERIAL = { '@angular/material': '^21.0.0' };
const main = (config, statements = '') => ({
  [MAIN]: `import { bootstrapApplication } from '@angular/platform-browser';
    import { App } from './app/app';
    ${statements}
    bootstrapApplication(App${config});`,
});
const FROM_CONFIG = "import { appConfig } from './app/app.config';";

test('ng add gives a Material app the preset, and the CDK of its own major version', async () => {
  const { text, listed } = await add({ packages: { ...MATERIAL, '@angular/core': '^22.1.0' } });
  expect(text(VIEW)).toContain('theme: FTUI_THEMES.material');
  expect(listed['@angular/cdk']).toBe('^22.0.0');
});

test("no peer range can clash with, or update, an app's own Bootstrap, icons or chart.js", () => {
  const { peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(peerDependencies).toMatchObject({ bootstrap: '*', 'bootstrap-icons': '*', 'chart.js': '*' });
});

test('package.json keeps its indentation and line endings', async () => {
  const layOut = (text) => `${JSON.stringify(JSON.parse(text), null, '\t')}\n`.replaceAll('\n', '\r\n');
  const { text, listed } = await add({ files: { '/package.json': layOut } });
  expect(listed).toHaveProperty(['@angular/cdk']);
  expect(text('/package.json')).toBe(layOut(text('/package.json')));
});

/** The workspace of each case, the file with its root providers, their code afterwards, and the import there. */
const PROVIDERS = {
  'main.ts': [
    { files: main(', { providers: [mine] }') },
    MAIN,
    '[provideTranslations(), mine]',
    './app/translations',
  ],
  'a call with no config': [
    { files: main('') },
    MAIN,
    'App, { providers: [provideTranslations()] }',
    './app/translations',
  ],
  'src/app.config.ts': [
    {
      files: {
        ...main(', config', "import { config } from './app.config';"),
        [`${SRC}/app.config.ts`]: 'const providers = [...core];\nexport const config = { providers };',
      },
    },
    `${SRC}/app.config.ts`,
    '[provideTranslations(), ...core]',
    './app/translations',
  ],
  'a spread config': [
    { files: main(', { ...appConfig }', FROM_CONFIG) },
    CONFIG,
    'provideTranslations(),',
    './translations',
  ],
  'a merged config': [
    {
      files: main(
        ', mergeApplicationConfig(appConfig, browserConfig)',
        `${FROM_CONFIG}\nimport { mergeApplicationConfig } from '@angular/core';`,
      ),
    },
    CONFIG,
    'provideTranslations(),',
    './translations',
  ],
  'an NgModule that has none': [
    {
      application: { standalone: false },
      files: { [`${SRC}/app/app-module.ts`]: (text) => text.replace(/providers: \[[^\]]*\],/, '') },
    },
    `${SRC}/app/app-module.ts`,
    '@NgModule({\n  providers: [provideTranslations()],',
    './translations',
  ],
};
for (const [title, [given, path, providers, module]] of Object.entries(PROVIDERS)) {
  test(`ng add finds the root providers in ${title}`, async () => {
    const { text } = await add(given);
    expect(text(path)).toContain(providers);
    expect(text(path)).toContain(`import { provideTranslations } from '${module}';`);
  });
}

const UNSURE = {
  'a function makes the config': { files: main(', createConfig()') },
  'another app has the same config': withSibling("import '../../app/src/app/app.config';"),
};
for (const [title, given] of Object.entries(UNSURE)) {
  test(`where ${title}, ng add prints the provider and the sample needs none`, async () => {
    const { changed, output, text } = await add(given);
    expect(changed.filter((path) => path.endsWith('.ts'))).toEqual([]);
    expect(output).toContain('provideTranslations(),');
    expect(text(VIEW)).toContain("name: 'My first widget'");
  });
}

test("ng add keeps clear of the app's own translations.ts, i18n folder and names", async () => {
  const own = { [`${SRC}/app/translations.ts`]: 'export {};', [`${SRC}/app/i18n/en.json`]: '{}' };
  const { text, changed } = await add({
    files: { ...own, ...configFile('provideTranslations()', 'const provideTranslations = () => [];') },
  });
  expect(changed.filter((path) => path in own)).toEqual([]);
  expect(text(CONFIG)).toContain(
    "{ provideTranslations as provideTranslationsForFtui } from './ftui-translations'",
  );
  expect(text(`${SRC}/app/ftui-translations.ts`)).toContain("const en = { Counter: 'My first widget' };");
});

test('ng add sets up no translation beside that of a workspace library, a package, or Transloco', async () => {
  const results = [
    await add({}),
    await add({
      files: { '/projects/shared/src/lib/core.ts': 'export const core = [provideTranslateService()];' },
    }),
    await add({
      files: configFile('provideCompany()', "import { TranslateService } from '@ngx-translate/core';"),
    }),
    await add({ packages: { '@jsverse/transloco': '^8.0.0' } }),
  ];
  expect(results.map(({ tree }) => tree.exists(`${SRC}/app/translations.ts`))).toEqual([
    true,
    false,
    false,
    false,
  ]);
});

test('ng add raises each budget that counts what it adds, and says so', async () => {
  const budgets = [
    { type: 'initial', maximumError: '2mb' },
    { type: 'bundle', name: 'styles', baseline: '100kb', maximumWarning: '10%' },
    { type: 'bundle', name: 'polyfills', maximumError: '40kb' },
    { type: 'anyComponentStyle', maximumError: '4kb' },
  ];
  const { build, output } = await add({
    packages: MATERIAL,
    configure: ({ build }) => Object.assign(build.configurations.production, { budgets }),
  });
  expect(build.configurations.production.budgets).toEqual([
    { type: 'initial', maximumError: '2270kB' },
    { ...budgets[1], baseline: '190kB' },
    ...budgets.slice(2),
  ]);
  expect(output).toMatch(/Raised the "initial" budget.*maximumError 2mb to 2270kB/);
});

const NO_SPECS = {
  'has no tsconfig for specs': { '/projects/app/tsconfig.spec.json': null },
  'imports describe and expect': {
    '/projects/app/tsconfig.spec.json': (text) => text.replace('"vitest/globals"', ''),
  },
  'compiles every file': {
    '/projects/app/tsconfig.app.json': (text) => text.replace('"src/**/*.spec.ts"', ''),
  },
};
for (const [title, files] of Object.entries(NO_SPECS)) {
  test(`ng add writes no specs in an app that ${title}`, async () => {
    const { created, output } = await add({ files });
    expect(created.filter((path) => path.includes('.spec.'))).toEqual([]);
    expect(output).toContain('No specs were written');
  });
}

const TWICE = {
  'a fresh app': {},
  'an app with pages and a dark theme': {
    files: { ...routesFile("{ path: 'dashboard' }"), [`${SRC}/styles.css`]: '.dark { color: white; }' },
  },
  'an app where the lines were printed': { files: main(', createConfig()') },
};
for (const [title, given] of Object.entries(TWICE)) {
  test(`a second run changes nothing in ${title}`, async () => {
    const { changed, created, output } = await runOn((await add(given)).tree, 'ng-add');
    expect([...changed, ...created]).toEqual([]);
    expect(output).toContain('ngx-ftui changed nothing.');
  });
}

test('ng add says what to do in a workspace with no angular.json', async () => {
  await expect(add({ files: { '/angular.json': null } })).rejects.toThrow(/no angular\.json.*"By hand"/);
});
