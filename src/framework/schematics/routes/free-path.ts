import * as ts from 'typescript';
import { App } from '../app';
import { AppCode } from '../code/app-code';
import { hasUnlistedRoutes } from '../code/root-routes';
import { findNodes, metadataOf, propertyOf } from '../code/syntax';
import { firstFreeName } from '../workspace/files';

/**
 * Chooses the URL path for a new view. The result is `preferredPath` if no route uses that segment at any depth and no
 * dynamic route could match it. Otherwise the path gets the prefix `ftui-`, which a route parameter is unlikely to hold.
 */
export function findFreePath(app: App, preferredPath: string): string {
  const takenSegments = findUsedSegments(app.code);
  if (mayHaveDynamicRoute(app)) takenSegments.add(preferredPath);
  return firstFreeName(preferredPath, (path) => !takenSegments.has(path));
}

/** Collects every segment of every path and redirect that the app's code spells out, in lower case. */
function findUsedSegments(code: AppCode): Set<string> {
  const routePaths = code
    .findAll(ts.isObjectLiteralExpression)
    .flatMap((route) => [propertyOf(route, 'path'), propertyOf(route, 'redirectTo')]);
  const viewPaths = code.callsOf('viewRoutes').map((call) => call.arguments[0]);
  const segments = [...routePaths, ...viewPaths]
    .filter((node) => node !== undefined)
    .flatMap((node) => stringsIn(code, node))
    .flatMap((path) => path.toLowerCase().split(/[/?#;]/));
  return new Set(segments);
}

/** Returns the value of a string expression, or every string literal inside it if the value is unknown. */
function stringsIn(code: AppCode, node: ts.Node): string[] {
  const value = code.stringOf(node);
  if (value !== undefined) return [value];
  return findNodes(node, ts.isStringLiteralLike).map(({ text }) => text);
}

function mayHaveDynamicRoute(app: App): boolean {
  const { code, routes } = app;
  const search = new DynamicRouteSearch(code);
  return (
    hasUnlistedRoutes(code) ||
    routes.calls.some((call) => search.isInRoutes(call.arguments[0])) ||
    findEagerImports(app).some((imports) => search.isInImports(imports))
  );
}

/** Finds the NgModules that the app imports at its start. The router adds their routes to the top-level routes. */
function findEagerImports({ code, bootstrap }: App): (ts.Node | undefined)[] {
  const config = bootstrap?.config;
  const rootModuleImports =
    config && ts.isObjectLiteralExpression(config) ? propertyOf(config, 'imports') : undefined;
  const providerImports = code.callsOf('importProvidersFrom').flatMap((call) => [...call.arguments]);
  return [rootModuleImports, ...providerImports];
}

/**
 * Searches for a dynamic route, which is a route that may match any first segment of a URL. It starts with a parameter,
 * has a matcher, or cannot be analysed. The search descends only through routes with an empty path. A wildcard route
 * does not count, because it only serves paths that lead nowhere else.
 */
class DynamicRouteSearch {
  private readonly visited = new Set<ts.Node>();

  constructor(private readonly code: AppCode) {}

  /** Whether a list of routes, or an NgModule that provides routes, contains a dynamic route. */
  isInRoutes(node: ts.Node | undefined): boolean {
    const routes = this.code.resolve(node);
    if (!routes) return true;
    if (this.visited.has(routes)) return false;
    this.visited.add(routes);
    if (ts.isArrayLiteralExpression(routes)) {
      return routes.elements.some((element) =>
        ts.isSpreadElement(element) ? this.isInRoutes(element.expression) : this.isInRoute(element),
      );
    }
    if (ts.isConditionalExpression(routes)) {
      return this.isInRoutes(routes.whenTrue) || this.isInRoutes(routes.whenFalse);
    }
    if (ts.isCallExpression(routes) && this.code.isImported(routes.expression, 'viewRoutes')) {
      // A view at the empty path starts with the parameter for its dashboards.
      const viewPath = this.code.stringOf(routes.arguments[0]);
      return !viewPath || viewPath.startsWith(':');
    }
    const moduleMetadata = metadataOf(routes);
    if (!moduleMetadata) return true;
    return this.isInImports(propertyOf(moduleMetadata, 'imports'));
  }

  /**
   * Whether an NgModule's `imports` bring in a dynamic route through `RouterModule.forChild`, either directly or through
   * the workspace's other modules.
   */
  isInImports(node: ts.Node | undefined): boolean {
    const imported = this.code.resolve(node);
    if (!imported) return false;
    if (ts.isSpreadElement(imported)) return this.isInImports(imported.expression);
    if (ts.isArrayLiteralExpression(imported)) {
      return imported.elements.some((element) => this.isInImports(element));
    }
    if (ts.isCallExpression(imported) && this.code.isImported(imported.expression, 'RouterModule.forChild')) {
      return this.isInRoutes(imported.arguments[0]);
    }
    const isWorkspaceModule = !!metadataOf(imported);
    return isWorkspaceModule && this.isInRoutes(imported);
  }

  /** Whether a route is dynamic, or has an empty path and a dynamic route among its children. */
  private isInRoute(node: ts.Node): boolean {
    const route = this.code.resolveObject(node);
    if (!route) return true;
    const path = this.code.stringOf(propertyOf(route, 'path'));
    if (path === undefined || path.startsWith(':')) return true;
    if (path !== '') return false;
    // A spread could add children that the search cannot see.
    if (route.properties.some(ts.isSpreadAssignment)) return true;
    const children = propertyOf(route, 'children');
    if (children && this.isInRoutes(children)) return true;
    const loadChildren = propertyOf(route, 'loadChildren');
    return !!loadChildren && this.isInRoutes(this.findLazyExport(loadChildren));
  }

  /**
   * Finds the export that `() => import('./a')` or `() => import('./a').then((m) => m.routes)` loads. Returns
   * `undefined` for a more complex function.
   */
  private findLazyExport(loadChildren: ts.Node): ts.Node | undefined {
    const loader = this.code.resolve(loadChildren) ?? loadChildren;
    const importCalls = findNodes(loader, ts.isCallExpression).filter(
      ({ expression }) => expression.kind === ts.SyntaxKind.ImportKeyword,
    );
    const accessedNames = findNodes(loader, ts.isPropertyAccessExpression)
      .map(({ name }) => name.text)
      .filter((name) => name !== 'then');
    if (importCalls.length !== 1 || accessedNames.length > 1) return undefined;
    const [binding] = findNodes(loader, ts.isBindingElement);
    const destructuredName = binding && (binding.propertyName ?? binding.name).getText();
    const exportName = accessedNames[0] ?? destructuredName ?? 'default';
    return this.code.exportOf(importCalls[0].arguments[0], exportName);
  }
}
