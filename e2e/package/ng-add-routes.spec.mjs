// Where `ng add` and the generators put a route, in workspaces in memory. package.spec.mjs builds what they write.
import { expect, test } from '@playwright/test';
import { packedLibrary } from '../../scripts/pack.mjs';
import {
  add,
  CONFIG,
  configFile,
  ROUTES,
  routesFile,
  runOn,
  SRC,
  withSibling,
  workspaceWith,
} from './in-memory.mjs';

// Packing builds the schematics.
test.beforeAll(packedLibrary);

const HOME = "{ path: 'home', component: Home }";
const LIBRARY = '/projects/shared/src/public-api.ts';
const routeTo = (folder) =>
  `{ path: 'dashboard', loadChildren: () => import('${folder}/dashboard/dashboard-view') }`;
const importing = (statement, argument = 'routes') => configFile(`provideRouter(${argument})`, statement);
const FROM_ROUTES = "import { routes } from './app.routes';";

/** The files of each case, the one that has the top-level list, and the way from there to the app's folder. */
const LISTS = {
  'an inline list': [configFile(`provideRouter([${HOME}])`), CONFIG, '.'],
  'a constant beside a list of children': [
    importing(`const childRoutes: Routes = [];\nconst top = [${HOME}] as Routes;`, 'top'),
    CONFIG,
    '.',
  ],
  'a file with its children first': [routesFile(HOME, 'const adminRoutes: Routes = [];'), ROUTES, '.'],
  'a default export through a barrel': [
    {
      ...importing("import { all as routes } from '../routing';"),
      [`${SRC}/routing/index.ts`]: "export { default as all } from './top';",
      [`${SRC}/routing/top.ts`]: `export default [${HOME}] satisfies Routes;`,
    },
    `${SRC}/routing/top.ts`,
    '../app',
  ],
  'a path of the tsconfig': [
    {
      ...importing("import * as pages from '@pages';", 'pages.routes'),
      '/tsconfig.json': (text) =>
        text.replace('"paths": {', '$& "@pages": ["./projects/app/src/app/pages/all.ts"],'),
      [`${SRC}/app/pages/all.ts`]: `export const routes: Route[] = [${HOME}];`,
    },
    `${SRC}/app/pages/all.ts`,
    '..',
  ],
  'the baseUrl of the tsconfig': [
    {
      ...importing("import { routes } from 'projects/app/src/top';"),
      '/tsconfig.json': (text) => text.replace('"paths": {', '"baseUrl": ".", $&'),
      [`${SRC}/top.ts`]: `export const routes: Routes = [${HOME}];`,
    },
    `${SRC}/top.ts`,
    './app',
  ],
  'forRoot under an alias, beside a forChild': [
    {
      [CONFIG]: `import { RouterModule as Router } from '@angular/router';
        const feature: Routes = [];
        const top: Routes = [${HOME}];
        export const appConfig = { providers: [importProvidersFrom(Router.forChild(feature), Router.forRoot(top))] };`,
    },
    CONFIG,
    '.',
  ],
};
for (const [title, [files, path, folder]] of Object.entries(LISTS)) {
  test(`ng add puts its route first in ${title}`, async () => {
    const { text, changed } = await add({ files });
    expect(text(path)).toContain(`[${routeTo(folder)}, ${HOME}]`);
    expect(changed.filter((file) => file.endsWith('.ts')).sort()).toEqual(
      [...new Set([CONFIG, path])].sort(),
    );
  });
}

for (const declaration of [
  'appRoutes: Route[] = []',
  'routes: Array<Route> = []',
  'routes = [] satisfies Routes',
]) {
  test(`ng add finds the routes in "${declaration}"`, async () => {
    const [name] = /^\w+/.exec(declaration);
    const config = importing(`import { ${name} } from './app.routes';`, name);
    const { text } = await add({ files: { ...config, [ROUTES]: `export const ${declaration};` } });
    expect(text(ROUTES)).toMatch(/\[\s*\{ path: 'dashboard', loadChildren/);
  });
}

test("ng add joins its route to a library's list, and leaves the library alone", async () => {
  const files = {
    ...importing("import { routes } from 'shared';"),
    [LIBRARY]: `export const routes = [${HOME}];`,
  };
  const { text, changed } = await add({ files });
  expect(text(CONFIG)).toContain(`provideRouter([${routeTo('.')}, ...routes])`);
  expect(changed).not.toContain(LIBRARY);
});

test('ng add keeps the byte order mark, line endings, quotes and indentation of a file', async () => {
  const file = (...routes) =>
    [
      '\uFEFFimport { Routes } from "@angular/router";',
      'export const routes: Routes = [ // Größe',
      ...routes,
      '];',
    ].join('\r\n');
  const { text } = await add({ files: { [ROUTES]: file('\t{ path: "home" },') } });
  expect(text(ROUTES)).toBe(file(`\t${routeTo('.').replaceAll("'", '"')},`, '\t{ path: "home" },'));
});

const sibling = withSibling("import { routes } from '../../app/src/app/app.routes';");
const DOUBTS = {
  'come from a function': { files: importing('', 'createRoutes()') },
  'depend on a condition': { files: importing(FROM_ROUTES, 'isAdmin ? routes : []') },
  'are given twice': {
    files: configFile('isAdmin ? provideRouter(routes) : provideRouter([])', FROM_ROUTES),
  },
  'come from a package': { files: importing("import { routes } from '@acme/shell';") },
  "have a type of the app's own": { files: { [ROUTES]: `export const routes: MenuRoute[] = [${HOME}];` } },
  'make a menu too': { files: importing(`${FROM_ROUTES}\nexport const menu = routes.map(toItem);`) },
  'are replaced at run time': {
    files: importing(`${FROM_ROUTES}\nconst load = () => router.resetConfig([]);`),
  },
  'are shared with another app': sibling,
  'are replaced in a configuration': {
    configure: ({ build }) => {
      const replace = ROUTES.slice(1);
      build.configurations.production.fileReplacements = [
        { replace, with: replace.replace('.ts', '.prod.ts') },
      ];
    },
  },
};
for (const [title, given] of Object.entries(DOUBTS)) {
  test(`ng add prints the route where the routes ${title}`, async () => {
    const { text, changed, output } = await add(given);
    expect(changed.filter((file) => /\.(ts|html)$/.test(file) && file !== CONFIG)).toEqual([]);
    expect(text(CONFIG)).not.toContain('dashboard');
    expect(output).toMatch(/was not added[^]*loadChildren: \(\) => import\('.\/dashboard\/dashboard-view'\)/);
  });
}

test('ng add prints the router and the outlet for an app with neither', async () => {
  const { output, changed } = await add({ application: { routing: false } });
  expect(output).toContain(`provideRouter([${routeTo('.')}]),`);
  expect(output).toContain('<router-outlet />');
  expect(changed).not.toContain(`${SRC}/app/app.html`);
});

const ROOT_PAGES = {
  'content of its own': '<h2>Shop</h2><router-outlet />',
  'no outlet': '<app-shop />',
  'content after the welcome page': (text) => `${text}<footer>Mine</footer>`,
  'a changed welcome page': (text) => text.replace('Your app is running.', 'Welcome to the shop.'),
};
for (const [title, template] of Object.entries(ROOT_PAGES)) {
  test(`/ stays as it is in an app with no routes and ${title}`, async () => {
    const { text, changed, output } = await add({ files: { [`${SRC}/app/app.html`]: template } });
    expect(text(ROUTES)).toContain(routeTo('.'));
    expect(text(ROUTES)).not.toContain('redirectTo');
    expect(changed).not.toContain(`${SRC}/app/app.html`);
    expect(output.includes('Put an outlet')).toBe(title === 'no outlet');
  });
}

for (const application of [{}, { standalone: false }, { inlineTemplate: true }, { ssr: true }]) {
  test(`/ leads to the sample in a fresh app with ${JSON.stringify(application)}`, async () => {
    const { text, build } = await add({ application });
    const routes = text(application.standalone === false ? `${SRC}/app/app-routing-module.ts` : ROUTES);
    expect(routes).toContain("{ path: '', pathMatch: 'full', redirectTo: 'dashboard' }");
    expect(build.options.styles).toContain('bootstrap/dist/css/bootstrap.min.css');
  });
}

const featureWith = (list) =>
  `import { RouterModule } from '@angular/router';
  @NgModule({ imports: [RouterModule.forChild([${list}])] }) export class Feature {}`;
const EAGER_FEATURES = {
  'the root NgModule': (list) => ({
    application: { standalone: false },
    files: {
      [`${SRC}/app/feature.ts`]: featureWith(list),
      [`${SRC}/app/app-module.ts`]: (text) =>
        `import { Feature } from './feature';\n${text.replace('imports: [', '$&Feature, ')}`,
    },
  }),
  importProvidersFrom: (list) => ({
    files: {
      [`${SRC}/app/feature.ts`]: featureWith(list),
      ...configFile(
        'provideRouter([]), importProvidersFrom(Feature)',
        "import { importProvidersFrom } from '@angular/core';\nimport { Feature } from './feature';",
      ),
    },
  }),
};
for (const [title, appWith] of Object.entries(EAGER_FEATURES)) {
  test(`an app whose routes all come from a feature module in ${title} is not taken for a fresh one`, async () => {
    const { output, build } = await add(appWith("{ path: '', component: Home }"));
    expect(output).toContain('Added the lazy route /dashboard to');
    expect(build.options.styles[0]).toBe('ngx-ftui/styles.css');
  });

  test(`ng add keeps clear of a parameter in a feature module in ${title}`, async () => {
    expect((await add(appWith("{ path: ':slug' }"))).output).toContain(
      'Added the lazy route /ftui-dashboard',
    );
  });
}

test('ng add starts from src/main.ts where the build names no entry point', async () => {
  const { text } = await add({ configure: ({ build }) => delete build.options.browser });
  expect(text(ROUTES)).toContain(routeTo('.'));
});

const lazily = (content, then = '') => ({
  ...routesFile(`{ path: '', loadChildren: () => import('./pages')${then} }`),
  [`${SRC}/app/pages.ts`]: content,
});
const moduleWith = (list) =>
  lazily(
    `import { RouterModule } from '@angular/router';
    @NgModule({ imports: [RouterModule.forChild([${list}])] }) class Routing {}
    @NgModule({ imports: [CommonModule, Routing] }) export class Pages {}`,
    '.then((m) => m.Pages)',
  );
const PATHS = {
  'a top-level route': [routesFile("{ path: 'dashboard' }"), 'ftui-dashboard'],
  'a guarded child': [
    routesFile("{ path: '', canActivate: [], children: [{ path: 'dashboard' }] }"),
    'ftui-dashboard',
  ],
  'a route in a lazy file': [lazily("export default [{ path: 'dashboard' }];"), 'ftui-dashboard'],
  'a route in a library': [
    {
      ...routesFile("{ path: 'admin', loadChildren: () => import('shared') }"),
      [LIBRARY]: "export default [{ path: 'dashboard' }];",
    },
    'ftui-dashboard',
  ],
  'a longer path': [routesFile("{ path: 'dashboard/:id' }"), 'ftui-dashboard'],
  'a redirect': [routesFile("{ path: 'old', redirectTo: '/dashboard' }"), 'ftui-dashboard'],
  'a path from an enum': [
    routesFile('{ path: Page.Main }', "enum Page { Main = 'dashboard' }"),
    'ftui-dashboard',
  ],
  'a path from constants': [
    routesFile('{ path: `${PATHS.main}/all` }', "const PATHS = { main: 'dash' + 'board' } as const;"),
    'ftui-dashboard',
  ],
  'a parameter': [lazily("export const all = [{ path: ':slug' }];", '.then((m) => m.all)'), 'ftui-dashboard'],
  'a parameter in a lazy NgModule': [moduleWith("{ path: ':slug' }"), 'ftui-dashboard'],
  'a matcher': [routesFile('{ matcher: pageMatcher }'), 'ftui-dashboard'],
  'routes that cannot be read': [routesFile('...pluginRoutes()'), 'ftui-dashboard'],
  'both usual paths': [routesFile("{ path: 'dashboard' }, { path: 'ftui-dashboard' }"), 'ftui-dashboard-2'],
  'a parameter further down, and a wildcard': [
    routesFile("{ path: 'users/:id' }, { path: '**' }"),
    'dashboard',
  ],
  'other pages in a lazy NgModule': [moduleWith(HOME), 'dashboard'],
  'other pages in a lazy file': [lazily(`export default [${HOME}];`), 'dashboard'],
  'other paths from an enum': [routesFile('{ path: Page.Main }', "enum Page { Main = 'main' }"), 'dashboard'],
};
for (const [title, [files, path]] of Object.entries(PATHS)) {
  test(`ng add takes /${path} in an app with ${title}`, async () => {
    const { text, output } = await add({ files });
    expect(text(ROUTES)).toContain(`routes: Routes = [{ path: '${path}', loadChildren`);
    expect(output.split('\n').at(-1)).toBe(`Run "ng serve" and open http://localhost:4200/${path}`);
  });
}

test("ng add writes to a folder of its own where the app's has that name", async () => {
  const { text, created } = await add({ files: { [`${SRC}/app/Dashboard/dashboard-widget.ts`]: '' } });
  expect(created).toContain(`${SRC}/app/ftui-dashboard/dashboard-widget.ts`);
  expect(text(ROUTES)).toContain("import('./ftui-dashboard/dashboard-view')");
});

test("a generated view does not hide the app's page of that name", async () => {
  const tree = await workspaceWith({ files: routesFile("{ path: '', children: [{ path: 'reports' }] }") });
  const { text, output } = await runOn(tree, 'view', { name: 'reports' });
  expect(text(ROUTES)).toContain(
    "[{ path: 'ftui-reports', loadChildren: () => import('./reports/reports-view') }",
  );
  expect(output).toContain('http://localhost:4200/ftui-reports');
});

for (const [schematic, file] of [
  ['view', 'pump/pump-view.ts'],
  ['widget', 'pump-widget.spec.ts'],
]) {
  test(`the ${schematic} generator refuses to overwrite a file`, async () => {
    const tree = await workspaceWith({ files: { [`${SRC}/app/${file}`]: '// Mine' } });
    await expect(runOn(tree, schematic, { name: 'pump' })).rejects.toThrow(`${file} exists already`);
  });
}

const SERVER_ROUTES = `${SRC}/app/app.routes.server.ts`;
for (const [outputMode, mode] of [
  ['server', 'Server'],
  ['static', 'Client'],
]) {
  test(`the sample renders in the mode ${mode} where the output mode is ${outputMode}`, async () => {
    const configure = ({ build }) => Object.assign(build.options, { outputMode });
    const { text } = await add({ application: { ssr: true }, configure });
    expect(text(SERVER_ROUTES)).toContain(
      `= [\n  { path: 'dashboard/**', renderMode: RenderMode.${mode} },\n`,
    );
  });
}

test('ng add prints both routes where the server routes come from a function', async () => {
  const files = { [SERVER_ROUTES]: 'export const serverRoutes = createServerRoutes();' };
  const { changed, output } = await add({ application: { ssr: true }, files });
  expect(changed).not.toContain(ROUTES);
  expect(output).toContain("{ path: 'dashboard/**', renderMode: RenderMode.Server },");
});

test('the URL has the port, the base href and the hash of the app', async () => {
  const { output } = await add({
    files: importing(
      `${FROM_ROUTES}\nimport { withHashLocation } from '@angular/router';`,
      'routes, withHashLocation()',
    ),
    configure: ({ build, serve }) => {
      build.configurations.development.baseHref = '/admin/';
      build.configurations.production.baseHref = '/live/';
      serve.options = { port: 4300 };
    },
  });
  expect(output).toMatch(/open http:\/\/localhost:4300\/admin\/#\/dashboard$/);
});

test("ng add says that the sample is outside the app's shell and guards", async () => {
  const files = routesFile(`{ path: '', component: Shell, canActivate: [signedIn], children: [${HOME}] }`);
  expect((await add({ files })).output).toContain("/dashboard is outside the app's layout routes and guards");
});
