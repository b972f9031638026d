// Apps that have pages of their own, in the shapes that admin templates have, and the check that `ng add` spares them.
import { expect, test } from '../board.mjs';
import { useFirstView } from './generated.mjs';

/** The file of a page with elements and classes that Bootstrap would restyle. */
const pageFile = (name) => `import { Component } from '@angular/core';
  @Component({
    selector: 'app-${name}',
    template: \`<h1>The app's ${name}</h1><p class="card">Text <a href="#">link</a></p>
      <button class="btn btn-primary">Save</button><input class="form-control" value="Typed" />
      <table class="table"><tbody><tr><th>Head</th><td>Cell</td></tr></tbody></table>\`,
  })
  export default class Page {}`;

const SHELL = `import { Component } from '@angular/core';
  import { RouterOutlet } from '@angular/router';
  @Component({ selector: 'app-shell', imports: [RouterOutlet], template: '<nav>Menu</nav><router-outlet />' })
  export class Shell {}`;

const DATED_VIEW = `import { provideFtui, viewRoutes } from 'ngx-ftui';
  import { withCards } from 'ngx-ftui/cards';
  const layout = [{ id: 1, type: 'table', params: { data: [{ day: '2025-03-04' }] } }];
  const children = viewRoutes('', [{ name: 'Orders', segment: 'all', layout }]);
  export default [{ path: '', providers: [provideFtui(withCards())], children }];`;

/**
 * For each app: the options of `ng generate application`, the files to write in its `src`, the paths of its pages with
 * the heading that each shows, what turns it dark, the path at which the sample belongs, and how a card writes a date.
 */
export const EXISTING_APPS = {
  guarded: {
    title: 'a guarded shell with its own /dashboard, providers in main.ts, hash URLs and a class for dark',
    options: '',
    files: {
      'main.ts': `import { LOCALE_ID } from '@angular/core';
        import { bootstrapApplication } from '@angular/platform-browser';
        import { provideRouter, withHashLocation } from '@angular/router';
        import { App } from './app/app';
        import { routes } from './app/app.routes';
        bootstrapApplication(App, {
          providers: [provideRouter(routes, withHashLocation()), { provide: LOCALE_ID, useValue: 'en-GB' }],
        });`,
      'styles.css': 'body { font-family: serif; }\nhtml.dark { background: #111; color: #eee; }\n',
      'app/app.html': '<router-outlet />',
      'app/app.routes.ts': `import { inject } from '@angular/core';
        import { CanActivateChildFn, Router, Routes } from '@angular/router';
        import { Shell } from './shell';
        const isSignedIn: CanActivateChildFn = (_, { url }) => url.includes('user=') || inject(Router).parseUrl('/login');
        export const routes: Routes = [
          { path: '', component: Shell, canActivateChild: [isSignedIn], loadChildren: () => import('./pages') },
          { path: 'login', loadComponent: () => import('./login') },
        ];`,
      'app/pages.ts': `import { Routes } from '@angular/router';
        export default [
          { path: '', pathMatch: 'full', redirectTo: 'dashboard' },
          { path: 'dashboard', loadComponent: () => import('./dashboard/page') },
        ] satisfies Routes;`,
      'app/shell.ts': SHELL,
      'app/login.ts': pageFile('login'),
      'app/dashboard/page.ts': pageFile('dashboard'),
    },
    pages: { '/': 'login', '/#/dashboard': 'login', '/#/dashboard?user=ann': 'dashboard' },
    turnDark: (root) => root.classList.add('dark'),
    sample: '/#/ftui-dashboard',
    date: '4 Mar 2025',
  },
  forked: {
    title: 'NgModules, a parameter at the top, and a fork of Bootstrap with an attribute for dark',
    options: '--standalone=false --zoneless=false --style=scss',
    files: {
      'styles.scss': `.btn { padding: 1rem; border: 0; background: teal; }
        .card, .table, .form-control { border: 2px solid; background: var(--fork-body-bg); color: inherit; }
        body { --fork-body-bg: ivory; background: var(--fork-body-bg); }
        [data-fork-theme='dark'] body { --fork-body-bg: navy; color: white; }`,
      'app/app.html': '<router-outlet />',
      'app/app-routing-module.ts': `import { NgModule } from '@angular/core';
        import { RouterModule } from '@angular/router';
        @NgModule({
          imports: [RouterModule.forRoot([{ path: '', loadChildren: () => import('./teams').then((m) => m.Teams) }])],
          exports: [RouterModule],
        })
        export class AppRoutingModule {}`,
      'app/teams.ts': `import { NgModule } from '@angular/core';
        import { RouterModule, Routes } from '@angular/router';
        import Home from './home';
        import Team from './team';
        const routes: Routes = [{ path: '', component: Home }, { path: ':team', component: Team }];
        @NgModule({ imports: [RouterModule.forChild(routes)] })
        export class Teams {}`,
      'app/home.ts': pageFile('home'),
      'app/team.ts': pageFile('team'),
    },
    pages: { '/': 'home', '/dashboard': 'team' },
    turnDark: (root) => root.setAttribute('data-fork-theme', 'dark'),
    sample: '/ftui-dashboard',
    date: 'Mar 4, 2025',
  },
  prerendered: {
    title: 'prerendered pages, its own /dashboard at the top, its config in src, and Bootstrap 5.3',
    options: '--ssr',
    ssr: true,
    files: {
      'app.config.ts': `import { ApplicationConfig } from '@angular/core';
        import { provideClientHydration } from '@angular/platform-browser';
        import { provideRouter } from '@angular/router';
        import Dashboard from './app/dashboard';
        import Home from './app/home';
        export const appConfig: ApplicationConfig = {
          providers: [
            provideClientHydration(),
            provideRouter([{ path: '', component: Home }, { path: 'dashboard', component: Dashboard }]),
          ],
        };`,
      'app/app.config.ts': "export { appConfig } from '../app.config';",
      'styles.css': "@import 'bootstrap/dist/css/bootstrap.css';",
      'app/app.html': '<router-outlet />',
      'app/home.ts': pageFile('home'),
      'app/dashboard.ts': pageFile('dashboard'),
    },
    pages: { '/': 'home', '/dashboard': 'dashboard' },
    turnDark: (root) => root.setAttribute('data-bs-theme', 'dark'),
    sample: '/ftui-dashboard',
    date: 'Mar 4, 2025',
  },
};

/** The apps as a `Workspace` takes them. */
export const EXISTING_APP_OPTIONS = Object.fromEntries(
  Object.entries(EXISTING_APPS).map(([name, { options }]) => [name, options]),
);

/** Builds the app, and takes a picture of each of its pages in light and in dark, into the test's output too. */
async function photograph(workspace, name, page, stage) {
  const { ssr, pages, turnDark } = EXISTING_APPS[name];
  // A page that stayed open would load its lazy parts from a build that is being replaced.
  await page.goto('about:blank');
  workspace.run(`npx ng build ${name}`);
  const { url } = await (ssr ? workspace.startServer(name) : workspace.serve(`${name}/browser`));
  // Bootstrap's buttons and fields would otherwise fade into dark.
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const pictures = {};
  const takePicture = async (title) => {
    const path = test.info().outputPath(`${stage}${title.replace(/\W+/g, '-')}.png`);
    pictures[title] = await page.screenshot({ animations: 'disabled', path });
  };
  for (const [path, heading] of Object.entries(pages)) {
    await page.goto('about:blank');
    await page.goto(url + path);
    await expect(page.getByRole('heading')).toHaveText(`The app's ${heading}`);
    await takePicture(`${path} in light`);
    await page.locator('html').evaluate(turnDark);
    await takePicture(`${path} in dark`);
  }
  return { url, pictures };
}

/** The largest difference, out of 255, between two pictures of one size in any channel of any pixel. */
function largestDifference(page, ...pictures) {
  return page.evaluate(
    async (files) => {
      const decode = async (file) => {
        const image = new Image();
        image.src = `data:image/png;base64,${file}`;
        await image.decode();
        const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
        context.drawImage(image, 0, 0);
        return context.getImageData(0, 0, image.width, image.height).data;
      };
      const [first, second] = await Promise.all(files.map(decode));
      return first.reduce((largest, value, index) => Math.max(largest, Math.abs(value - second[index])), 0);
    },
    pictures.map((picture) => picture.toString('base64')),
  );
}

/** The path in the URL that a schematic's output ends with. */
const pathToOpen = (output) => /open http:\/\/localhost:4200(\S+)\s*$/.exec(output)?.[1];

/** The files and the settings of the workspace's other projects. */
function otherProjects(workspace, name) {
  const files = workspace.snapshot();
  const { projects } = JSON.parse(files['angular.json']);
  const isOther = ([path]) => path.startsWith('projects/') && !path.startsWith(`projects/${name}/`);
  return {
    files: Object.fromEntries(Object.entries(files).filter(isOther)),
    settings: { ...projects, [name]: undefined },
  };
}

/**
 * Runs `ng add` and the view generator on one of the apps. Its pages must keep every pixel, and the other projects
 * every file. The views must work, turn dark with the app and follow its locale.
 */
export async function tryExisting(workspace, name, board) {
  const { page } = board;
  const { files, turnDark, sample, date } = EXISTING_APPS[name];
  for (const [path, text] of Object.entries(files)) workspace.write(`projects/${name}/src/${path}`, text);
  const { pictures: before } = await photograph(workspace, name, page, 'before');
  const others = otherProjects(workspace, name);
  const output = workspace.run(`npx ng add ngx-ftui --project ${name} --skip-confirmation 2>&1`);
  expect(pathToOpen(output), output).toBe(sample);
  expect(output).not.toContain('Left for you');
  const orders = pathToOpen(workspace.run(`npx ng generate ngx-ftui:view orders --project ${name}`));
  expect(otherProjects(workspace, name)).toEqual(others);
  workspace.write(`projects/${name}/src/app/orders/orders-view.ts`, DATED_VIEW);
  const { url, pictures: after } = await photograph(workspace, name, page, 'after');
  await page.goto('about:blank');
  for (const title of Object.keys(before)) {
    // From one load to the next, Chromium may shade a rounded corner differently by 1.
    expect(await largestDifference(page, before[title], after[title]), title).toBeLessThanOrEqual(1);
  }
  expect(await largestDifference(page, after['/ in light'], after['/ in dark'])).toBeGreaterThan(100);

  await useFirstView(board, url + sample);
  await expect(board.frame(1)).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await page.locator('html').evaluate(turnDark);
  await expect(board.frame(1)).toHaveCSS('background-color', 'rgb(33, 37, 41)');
  await page.goto(url + orders);
  await expect(board.frame(1).locator('tbody td')).toHaveText(date);
}
