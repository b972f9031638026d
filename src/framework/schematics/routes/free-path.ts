import * as ts from 'typescript';
import { App } from '../app';
import { AppCode } from '../code/app-code';
import { findNodes, metadataOf, propertyOf } from '../code/syntax';
import { firstFreeName } from '../workspace/files';
import { hasUnlistedRoutes } from '../code/root-routes';

/**
 * `wanted` if no route has that segment at any depth and none could be serving it. Otherwise a path with our prefix,
 * which no parameter of the app is likely to hold.
 */
export function findFreePath(app: App, wanted: string): string {
  const { code, routes } = app;
  const used = usedSegments(code);
  const search = new OpenRouteSearch(code);
  const isOpen =
    hasUnlistedRoutes(code) ||
    routes.calls.some((call) => search.inList(call.arguments[0])) ||
    eagerImports(app).some((imports) => search.inImports(imports));
  return firstFreeName(wanted, (path) => !used.has(path) && !(isOpen && path === wanted));
}

/** The NgModules that the app starts with. Their routes join the top-level ones. */
function eagerImports({ code, bootstrap }: App): (ts.Node | undefined)[] {
  const config = bootstrap?.config;
  const ofRootModule =
    config && ts.isObjectLiteralExpression(config) ? propertyOf(config, 'imports') : undefined;
  return [ofRootModule, ...code.callsOf('importProvidersFrom').flatMap((call) => [...call.arguments])];
}

/** Each segment of each path and redirect that the app's code spells out. */
function usedSegments(code: AppCode): Set<string> {
  const values = [
    ...code
      .findAll(ts.isObjectLiteralExpression)
      .flatMap((route) => [propertyOf(route, 'path'), propertyOf(route, 'redirectTo')]),
    ...code.callsOf('viewRoutes').map((call) => call.arguments[0]),
  ];
  const texts = values.flatMap((value) =>
    value ? (code.stringOf(value) ?? findNodes(value, ts.isStringLiteralLike).map(({ text }) => text)) : [],
  );
  return new Set(texts.flatMap((text) => text.toLowerCase().split(/[/?#;]/)));
}

/**
 * Looks for a route that may match any first segment of a URL: a parameter, a matcher, or one that cannot be read.
 * It descends only through empty paths. A wildcard does not count, since it is there for paths that lead nowhere.
 */
class OpenRouteSearch {
  private readonly visited = new Set<ts.Node>();

  constructor(private readonly code: AppCode) {}

  inList(node: ts.Node | undefined): boolean {
    const list = this.code.resolve(node);
    if (!list) return true;
    if (this.visited.has(list)) return false;
    this.visited.add(list);
    if (ts.isArrayLiteralExpression(list))
      return list.elements.some((item) =>
        ts.isSpreadElement(item) ? this.inList(item.expression) : this.inRoute(item),
      );
    if (ts.isConditionalExpression(list)) return this.inList(list.whenTrue) || this.inList(list.whenFalse);
    if (ts.isCallExpression(list) && this.code.isImported(list.expression, 'viewRoutes'))
      return !/^[^:]/.test(this.code.stringOf(list.arguments[0]) ?? '');
    const module = metadataOf(list);
    return module ? this.inImports(propertyOf(module, 'imports')) : true;
  }

  private inRoute(node: ts.Node): boolean {
    const route = this.code.resolve(node);
    if (!route || !ts.isObjectLiteralExpression(route)) return true;
    const path = this.code.stringOf(propertyOf(route, 'path'));
    if (path === undefined || path.startsWith(':')) return true;
    if (path !== '') return false;
    const children = propertyOf(route, 'children');
    const loader = propertyOf(route, 'loadChildren');
    return (
      route.properties.some(ts.isSpreadAssignment) ||
      (!!children && this.inList(children)) ||
      (!!loader && this.inList(this.loadedBy(loader)))
    );
  }

  /** The routes that an NgModule gets from `RouterModule.forChild`, itself or through the workspace's other modules. */
  inImports(node: ts.Node | undefined): boolean {
    const item = this.code.resolve(node);
    if (!item) return false;
    if (ts.isSpreadElement(item)) return this.inImports(item.expression);
    if (ts.isArrayLiteralExpression(item)) return item.elements.some((element) => this.inImports(element));
    if (ts.isCallExpression(item) && this.code.isImported(item.expression, 'RouterModule.forChild'))
      return this.inList(item.arguments[0]);
    return !!metadataOf(item) && this.inList(item);
  }

  /** What `() => import('./a')` or `() => import('./a').then((m) => m.routes)` gives. */
  private loadedBy(node: ts.Node): ts.Node | undefined {
    const loader = this.code.resolve(node) ?? node;
    const imports = findNodes(loader, ts.isCallExpression).filter(
      ({ expression }) => expression.kind === ts.SyntaxKind.ImportKeyword,
    );
    const names = findNodes(loader, ts.isPropertyAccessExpression)
      .map(({ name }) => name.text)
      .filter((name) => name !== 'then');
    if (imports.length !== 1 || names.length > 1) return undefined;
    const [binding] = findNodes(loader, ts.isBindingElement);
    const destructured = binding && (binding.propertyName ?? binding.name).getText();
    return this.code.exportOf(imports[0].arguments[0], names[0] ?? destructured ?? 'default');
  }
}
