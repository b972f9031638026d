import * as ts from 'typescript';
import { App } from '../app';
import { declaredTypes, findRouteObstacle } from '../code/root-routes';
import { pathOf, propertyOf } from '../code/syntax';
import { hasOutlet, isBlankApp } from '../root-page';
import { displayPath, importPath } from '../workspace/files';
import { ServerRoute, serverRouteFor } from './server-routes';

const GUARDS = ['canActivate', 'canActivateChild', 'canMatch', 'canLoad'];

interface LazyRoute {
  /** The route's URL path, with no leading slash. */
  readonly path: string;
  /** The file that the route loads, with no extension. */
  readonly modulePath: string;
}

/**
 * Adds a lazy route in front of the app's top-level routes, so that no existing route hides it. If that edit might do
 * harm, the report gives the user the code to add instead. Returns whether the route was added.
 */
export function addRoute(app: App, route: LazyRoute): boolean {
  const serverRoute = serverRouteFor(app, route.path);
  const serverObstacle =
    serverRoute && !serverRoute.list ? 'the list of server routes was not found' : undefined;
  const obstacle = findRouteObstacle(app.code, app.routes) ?? serverObstacle;
  if (obstacle) {
    reportManualRoute(app, route, serverRoute, obstacle);
    reportMissingOutlet(app);
    return false;
  }
  insertRoute(app, route);
  insertServerRoute(app, route.path, serverRoute);
  reportMissingOutlet(app);
  reportBypassedLayoutsAndGuards(app, route.path);
  return true;
}

function lazyRouteCode({ path, modulePath }: LazyRoute, importingFile: string): string {
  return `{ path: '${path}', loadChildren: () => import('${importPath(importingFile, modulePath)}') }`;
}

/** Returns the list of top-level routes if it is in the app, or else the argument that passes routes to the router. */
function findRoutesNode({ code, routes }: App): ts.Node | undefined {
  const { calls, list } = routes;
  if (list && code.isInApp(list)) return list;
  return calls.length === 1 ? calls[0].arguments[0] : undefined;
}

function insertRoute(app: App, route: LazyRoute): void {
  const { code, routes, edits, report } = app;
  const routesArgument = routes.calls[0].arguments[0];
  const routesNode = findRoutesNode(app) ?? routesArgument;
  const file = routesNode.getSourceFile();
  const newRoutes = [lazyRouteCode(route, file.fileName)];
  const needsRedirect = isBlankApp(app);
  if (needsRedirect) {
    // In a variable with no stated type, TypeScript would widen 'full' to `string`, which `Route` rejects.
    const isUntypedVariable =
      ts.isVariableDeclaration(routesNode.parent) && declaredTypes(code.trace(routesArgument)).length === 0;
    const pathMatch = isUntypedVariable ? "'full' as const" : "'full'";
    newRoutes.push(`{ path: '', pathMatch: ${pathMatch}, redirectTo: '${route.path}' }`);
  }
  if (ts.isArrayLiteralExpression(routesNode)) {
    edits.prepend(routesNode, ...newRoutes);
  } else {
    // The list is in a library, which cannot import from an app. So the app's argument becomes `[route, ...list]`.
    edits.insert(file, routesNode.getStart(), `[${newRoutes.join(', ')}, ...`);
    edits.insert(file, routesNode.end, ']');
  }
  const redirectClause = needsRedirect ? ', and a redirect to it from /,' : '';
  report.addChange(`Added the lazy route /${route.path}${redirectClause} to ${displayPath(file.fileName)}.`);
}

function insertServerRoute({ edits, report }: App, path: string, serverRoute: ServerRoute | undefined): void {
  if (!serverRoute?.list) return;
  const file = serverRoute.list.getSourceFile();
  const renderModeName = edits.addImport(file, 'RenderMode', '@angular/ssr');
  edits.prepend(serverRoute.list, serverRoute.toCode(renderModeName));
  report.addChange(`Kept /${path} from being prerendered, in ${displayPath(file.fileName)}.`);
}

/** Tells the user why the route was not added, and which code to add by hand. */
function reportManualRoute(
  app: App,
  route: LazyRoute,
  serverRoute: ServerRoute | undefined,
  obstacle: string,
): void {
  const { project, code, routes, report } = app;
  const routesNode = findRoutesNode(app);
  const importingFile =
    routesNode && code.isInApp(routesNode) ? pathOf(routesNode) : `${project.appFolder}/app.config.ts`;
  const routeCode = lazyRouteCode(route, importingFile);
  const reason = `The route was not added, since ${obstacle}.`;
  const importHint = `The import is written for ${displayPath(importingFile)}:`;
  if (routes.calls.length) {
    report.addManualStep(`${reason} Put it first in the top-level routes. ${importHint}`, `${routeCode},`);
  } else {
    report.addManualStep(
      `${reason} Add the router to the root providers. ${importHint}`,
      "import { provideRouter } from '@angular/router';",
      `provideRouter([${routeCode}]),`,
    );
  }
  if (serverRoute) {
    const serverRouteCode = serverRoute.toCode('RenderMode');
    report.addManualStep('With the route, add this to the server routes:', `${serverRouteCode},`);
  }
}

function reportMissingOutlet(app: App): void {
  if (hasOutlet(app)) return;
  app.report.addManualStep(
    "Put an outlet where routes should show, and RouterOutlet from '@angular/router' in that component's imports:",
    '<router-outlet />',
  );
}

/** Tells the user that the new top-level route is outside the app's layout routes and guards, if the app has any. */
function reportBypassedLayoutsAndGuards({ code, report }: App, path: string): void {
  const routes = code
    .findAll(ts.isObjectLiteralExpression)
    .filter((object) => hasAnyProperty(object, ['path', 'matcher']));
  const hasGuards = routes.some((route) => hasAnyProperty(route, GUARDS));
  const bypassed: string[] = [];
  if (routes.some(isLayoutRoute)) bypassed.push('layout routes');
  if (hasGuards) bypassed.push('guards');
  if (!bypassed.length) return;
  const consequence = hasGuards ? ', so anyone can open it' : '';
  report.addNote(
    `/${path} is outside the app's ${bypassed.join(' and ')}${consequence}. To put it inside, move its line into the children of such a route.`,
  );
}

/** Whether a route shows a component around its child routes. */
function isLayoutRoute(route: ts.ObjectLiteralExpression): boolean {
  const hasComponent = hasAnyProperty(route, ['component', 'loadComponent']);
  const hasChildren = hasAnyProperty(route, ['children', 'loadChildren']);
  return hasComponent && hasChildren;
}

function hasAnyProperty(object: ts.ObjectLiteralExpression, names: readonly string[]): boolean {
  return names.some((name) => propertyOf(object, name));
}
