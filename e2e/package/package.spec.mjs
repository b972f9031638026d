import { expect, test } from '../board.mjs';
import { EXISTING_APPS, tryExisting } from './existing-apps.mjs';
import { tryGenerated } from './generated.mjs';
import { tryQuickStart } from './quick-start.mjs';
import { Workspace } from './workspace.mjs';

let workspace;
let packed;

test.describe.configure({ mode: 'serial' });
test.beforeAll(() => {
  workspace = new Workspace({
    standalone: '',
    modules: '--standalone=false --zoneless=false',
    server: '--ssr',
    added: '',
    zoned: '--zoneless=false',
    own: '',
    quick: '',
    guarded: EXISTING_APPS.guarded.options,
  });
  packed = workspace.pack();
  workspace.install(packed.file);
  ['standalone', 'modules', 'server'].forEach((name) => workspace.addUsage(name));
  workspace.edit('projects/modules/src/app/app-routing-module.ts', (text) =>
    text.replace('const routes: Routes = [];', "import { routes } from './app.routes';"),
  );
});
test.afterAll(() => workspace?.remove());

async function tryUsage(name, board) {
  const { page } = board;
  workspace.run(`npx ng build ${name}`);
  const server = await workspace.serve(`${name}/browser`);
  await page.goto(`${server.url}/fleet/overview`);
  await expect(page.getByText('Pump 7')).toHaveClass('col-4 col-xl-2');
  await expect(page.locator('.ftui-widget-footer')).toHaveText('Running');
  await page.locator('.ftui-widget-header').getByText('fleet.nextPump').click();
  await board.drag(1, -8, -6, 'bottom end');
  await board.tab('fleet.alarms').click();
  await board.choose(1, 'Hide');
  await page.goBack();
  await board.reload();
  await board.expectPlaces({ 1: '0,0 4×6' });
  await expect(page.getByText('Pump 8')).toHaveClass('col-6');
  expect(await page.evaluate(() => 'Zone' in window)).toBe(name === 'modules');
}

test('the packed file holds the library and its types, and nothing else', () => {
  expect(packed.paths).toEqual(
    expect.arrayContaining(['dist/fesm2022/ngx-ftui.mjs', 'dist/types/ngx-ftui.d.ts', 'LICENSE']),
  );
  // The generators' templates include those for the specs that they write.
  const sources = packed.paths.filter((path) => !/^dist\/schematics\/files\/.*\.template$/.test(path));
  expect(sources.filter((path) => /spec|fixture|^(src|e2e|bench)\//.test(path))).toEqual([]);
  expect(workspace.read('node_modules/ngx-ftui/dist/types/ngx-ftui.d.ts')).not.toContain('angular-gridster2');
});

test("an app that lists none of the peers gets them all, with one CDK of Angular's own version", () => {
  expect(workspace.read('package.json')).not.toMatch(/cdk|bootstrap|translate/);
  expect(workspace.run('npm ls --all --parseable --long').match(/(?<=:@angular\/cdk@)\d+/g)).toEqual(['21']);
});

test('it works in a strict standalone app', ({ board }) => tryUsage('standalone', board));

test('it works in an NgModule app with zone.js', ({ board }) => tryUsage('modules', board));

test('a server renders the first screen in place, and it hydrates with saved params', async ({
  board,
  page,
  browser,
}) => {
  workspace.edit('projects/server/src/app/app.routes.server.ts', (text) =>
    text.replace('Prerender', 'Server'),
  );
  // The development build is the one that reports hydration errors.
  workspace.run('npx ng build server --configuration development');
  const server = await workspace.startServer('server');
  const url = `${server.url}/fleet/overview`;
  const still = await browser.newPage({ javaScriptEnabled: false, viewport: page.viewportSize() });
  await still.goto(url);
  await expect(still.locator('a[aria-current=page]')).toHaveText('fleet.overview');
  await expect(still.locator('[data-ftui-widget="1"]')).toHaveText(
    /fleet.pump.*fleet.nextPump.*Pump 7.*Running/s,
  );
  const rendered = await still.locator('[data-ftui-widget="1"]').boundingBox();

  const logs = [];
  page.on('console', (message) => logs.push(`${message.type()}: ${message.text()}`));
  // The server's widgets stay in the page, inert, until the real ones exist.
  await page.addInitScript(() => {
    const inert = Object.getOwnPropertyDescriptor(HTMLElement.prototype, 'inert');
    function set(value) {
      window.keptServerCopy ||= this.matches('.ftui-canvas:has([data-ftui-widget])');
      inert.set.call(this, value);
    }
    Object.defineProperty(HTMLElement.prototype, 'inert', { ...inert, set });
  });
  await page.goto(url);
  await page.locator('gridster-item').waitFor();
  expect(await page.evaluate(() => window.keptServerCopy)).toBe(true);
  const built = await board.frame(1).boundingBox();
  for (const side of Object.keys(built))
    expect(Math.abs(built[side] - rendered[side])).toBeLessThan(side === 'height' ? 60 : 5);
  await page.getByText('fleet.nextPump').click();
  await page.reload();
  await expect(page.locator('gridster-item')).toContainText('Pump 8');
  await expect(page.locator('[data-ftui-widget]')).toHaveCount(1);
  expect(logs.filter((log) => !log.startsWith('log:'))).toEqual([]);
  expect(logs.join()).toContain('Angular hydrated');

  // Each request starts from the declared params, whatever a widget stored in an earlier one.
  for (let request = 0; request < 2; request++) {
    await still.goto(`${server.url}/fleet/alarms`);
    await expect(still.locator('[data-ftui-widget="1"]')).toContainText('Start 1, loaded');
  }
  await still.close();
  expect(server.errors()).toBe('');
});

test('ng add and ng generate write a working app whose specs pass under Vitest', async ({ board }) => {
  await tryGenerated(workspace, 'added', board);
  expect(workspace.run('npx ng test added --watch=false')).toMatch(/Tests.*7 passed/);
});

test('the generated specs pass under Vitest with zone.js too', () => {
  workspace.run('npx ng add ngx-ftui --project zoned --skip-confirmation');
  workspace.run('npx ng generate ngx-ftui:widget fleet/PumpLoad --project zoned');
  workspace.run('npx ng generate ngx-ftui:view night-shift --project zoned');
  workspace.write(
    'projects/zoned/src/app/zone.spec.ts',
    "it('runs with zone.js', () => expect('Zone' in globalThis).toBe(true));",
  );
  expect(workspace.run('npx ng test zoned --watch=false')).toMatch(/Tests.*8 passed/);
});

test("ng add leaves an app's own Bootstrap and ngx-translate alone", () => {
  workspace.write('projects/own/src/styles.css', "@import 'bootstrap/dist/css/bootstrap.css';");
  workspace.edit('projects/own/src/app/app.config.ts', (text) =>
    text.replace('provideRouter(routes)', '$&, provideTranslateService()'),
  );
  const before = workspace.snapshot();
  workspace.run('npx ng add ngx-ftui --project own --skip-confirmation');
  const after = workspace.snapshot();
  const changed = Object.keys(after).filter(
    (file) => after[file] !== before[file] && !file.includes('/dashboard/'),
  );
  expect(changed.sort()).toEqual([
    'angular.json',
    'projects/own/src/app/app.html',
    'projects/own/src/app/app.routes.ts',
  ]);
  expect(JSON.parse(after['angular.json']).projects.own.architect.build.options.styles).toEqual([
    'bootstrap-icons/font/bootstrap-icons.css',
    'projects/own/src/styles.css',
  ]);
});

test("the README's quick start builds with no warning", ({ board }) =>
  tryQuickStart(workspace, 'quick', board));

// The other apps take longer to build, and are in the compat suite.
test(`ng add changes no page of an app with ${EXISTING_APPS.guarded.title}`, ({ board }) =>
  tryExisting(workspace, 'guarded', board));
