import * as ts from 'typescript';
import { App } from '../app';
import { pathOf, propertyOf } from '../code/syntax';
import { hasOutlet, isBlankApp } from '../root-page';
import { displayPath, importPath } from '../workspace/files';
import { declaredType, findRouteObstacle } from '../code/root-routes';
import { ServerRoute, serverRouteFor } from './server-routes';

const GUARDS = ['canActivate', 'canActivateChild', 'canMatch', 'canLoad'];

/**
 * Adds a lazy route before the app's top-level routes, so that none of them hides it. Where that is not sure to be
 * harmless, it reports the lines instead. Returns whether it added the route.
 */
export function addRoute(app: App, path: string, module: string): boolean {
  const { code, routes, edits, report } = app;
  const server = serverRouteFor(app, path);
  const serverDoubt = server && !server.list ? 'the list of server routes was not found' : undefined;
  const doubt = findRouteObstacle(code, routes) ?? serverDoubt;
  if (doubt) leaveRoute(app, path, module, server, doubt);
  else {
    insertRoute(app, path, module);
    if (server?.list) {
      const renderMode = edits.addImport(server.list.getSourceFile(), 'RenderMode', '@angular/ssr');
      edits.prepend(server.list, server.entry(renderMode));
      report.addChange(`Kept /${path} from being prerendered, in ${displayPath(pathOf(server.list))}.`);
    }
  }
  if (!hasOutlet(app))
    report.addManualStep(
      "Put an outlet where routes should show, and RouterOutlet from '@angular/router' in that component's imports:",
      '<router-outlet />',
    );
  if (!doubt) noteShell(app, path);
  return !doubt;
}

function lazyRoute(path: string, from: string, module: string): string {
  return `{ path: '${path}', loadChildren: () => import('${importPath(from, module)}') }`;
}

/** The app's own list, or else the argument through which it gets one. */
function placeOfRoutes({ code, routes }: App): ts.Node | undefined {
  const { calls, list } = routes;
  if (list && code.isInApp(list)) return list;
  return calls.length === 1 ? calls[0].arguments[0] : undefined;
}

function insertRoute(app: App, path: string, module: string): void {
  const { code, routes, edits, report } = app;
  const [given] = routes.calls[0].arguments;
  const place = placeOfRoutes(app) ?? given;
  const file = place.getSourceFile();
  const added = [lazyRoute(path, file.fileName, module)];
  const startsHere = isBlankApp(app);
  if (startsHere) {
    const isTyped =
      !ts.isVariableDeclaration(place.parent) || code.trace(given).flatMap(declaredType).length > 0;
    added.push(`{ path: '', pathMatch: 'full'${isTyped ? '' : ' as const'}, redirectTo: '${path}' }`);
  }
  if (ts.isArrayLiteralExpression(place)) edits.prepend(place, ...added);
  else {
    // A library cannot import from an app, so the route joins the library's list where the app passes it on.
    edits.insert(file, place.getStart(), `[${added.join(', ')}, ...`);
    edits.insert(file, place.end, ']');
  }
  const redirect = startsHere ? ', and a redirect to it from /,' : '';
  report.addChange(`Added the lazy route /${path}${redirect} to ${displayPath(file.fileName)}.`);
}

function leaveRoute(
  app: App,
  path: string,
  module: string,
  server: ServerRoute | undefined,
  doubt: string,
): void {
  const { project, routes, report } = app;
  const place = placeOfRoutes(app);
  const file = place && app.code.isInApp(place) ? pathOf(place) : `${project.appFolder}/app.config.ts`;
  const route = lazyRoute(path, file, module);
  const intro = `The route was not added, since ${doubt}.`;
  const origin = `The import is written for ${displayPath(file)}:`;
  if (routes.calls.length)
    report.addManualStep(`${intro} Put it first in the top-level routes. ${origin}`, `${route},`);
  else
    report.addManualStep(
      `${intro} Add the router to the root providers. ${origin}`,
      "import { provideRouter } from '@angular/router';",
      `provideRouter([${route}]),`,
    );
  if (server)
    report.addManualStep('With the route, add this to the server routes:', `${server.entry('RenderMode')},`);
}

function noteShell({ code, report }: App, path: string): void {
  const has = (route: ts.ObjectLiteralExpression, names: string[]): boolean =>
    names.some((name) => propertyOf(route, name));
  const routes = code
    .findAll(ts.isObjectLiteralExpression)
    .filter((route) => has(route, ['path', 'matcher']));
  const isGuarded = routes.some((route) => has(route, GUARDS));
  const hasShell = routes.some(
    (route) => has(route, ['component', 'loadComponent']) && has(route, ['children', 'loadChildren']),
  );
  const outside = [hasShell && 'layout routes', isGuarded && 'guards'].filter(Boolean).join(' and ');
  if (outside)
    report.addNote(
      `/${path} is outside the app's ${outside}${isGuarded ? ', so anyone can open it' : ''}. To put it inside, move its line into the children of such a route.`,
    );
}
