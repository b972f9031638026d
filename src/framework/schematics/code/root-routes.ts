import * as ts from 'typescript';
import { AppCode } from './app-code';
import { nameOf, pathOf } from './syntax';
import { displayPath } from '../workspace/files';

/** The app's top-level routes. */
export interface RootRoutes {
  /** Each call of `provideRouter` or `RouterModule.forRoot`. */
  readonly calls: readonly ts.CallExpression[];
  /** The list that the only such call is given, if it is written out somewhere. */
  readonly list: ts.ArrayLiteralExpression | undefined;
}

/** The types that take any route. A type of the app's own may ask for more, such as `data`. */
const PLAIN_TYPE = /^(const|(readonly)?(\w+\.)?(Routes|Route\[\])|(Readonly)?Array<Route>|Readonly<Routes>)$/;

export function findRootRoutes(code: AppCode): RootRoutes {
  const calls = [...code.callsOf('provideRouter'), ...code.callsOf('RouterModule.forRoot')];
  const value = calls.length === 1 ? code.resolve(calls[0].arguments[0]) : undefined;
  return { calls, list: value && ts.isArrayLiteralExpression(value) ? value : undefined };
}

/** Why adding a route might not work or might change a page, if there is such a doubt. */
export function findRouteObstacle(code: AppCode, { calls, list }: RootRoutes): string | undefined {
  if (!calls.length) return 'no call of provideRouter or RouterModule.forRoot was found';
  if (calls.length > 1) return 'the router is set up in several places';
  if (!list) return "the routes are not written as a list in the workspace's code";
  const [call] = calls;
  if (!code.isInApp(list) && !code.isInApp(call)) return 'a library sets up the router';
  const steps = code.trace(call.arguments[0]);
  const shared = [call, ...steps].map((step) => code.findReasonShared(step)).find(Boolean);
  if (shared) return shared;
  // A library's list is not edited, so its type and its other uses do not matter.
  const edited = code.isInApp(list) ? steps : [];
  const type = edited.flatMap(declaredType).find((text) => !PLAIN_TYPE.test(text.replace(/\s/g, '')));
  if (type) return `the routes have the type ${type}`;
  const otherUses = edited
    .filter(ts.isVariableDeclaration)
    .flatMap((variable) => code.usesOf(variable))
    .filter((use) => !steps.some((step) => ts.findAncestor(use, (node) => node === step)));
  const [reader] = [...otherUses, ...runtimeUses(code)];
  return reader && `${displayPath(pathOf(reader))} reads or changes the routes, perhaps for a menu`;
}

/** The type that a declaration or a cast states, as written. */
export function declaredType(node: ts.Node): string[] {
  const isTyped =
    ts.isVariableDeclaration(node) || ts.isAssertionExpression(node) || ts.isSatisfiesExpression(node);
  return isTyped && node.type ? [node.type.getText()] : [];
}

/** Whether the app may get routes from a provider of `ROUTES`, or while it runs. */
export function hasUnlistedRoutes(code: AppCode): boolean {
  const providesRoutes = code
    .findAll(ts.isPropertyAssignment)
    .some((property) => nameOf(property) === 'provide' && code.isImported(property.initializer, 'ROUTES'));
  return providesRoutes || runtimeUses(code).length > 0;
}

/** Whether the app has any route, or may have one. An empty top-level list may be filled by feature modules. */
export function mayHaveRoutes(code: AppCode, { calls, list }: RootRoutes): boolean {
  const isListEmpty = !calls.length || list?.elements.length === 0;
  return !isListEmpty || code.callsOf('RouterModule.forChild').length > 0 || hasUnlistedRoutes(code);
}

/** The places that read or replace the routes of the running router. */
function runtimeUses(code: AppCode): ts.Node[] {
  const reads = code
    .findAll(ts.isPropertyAccessExpression)
    .filter(({ name, expression }) => name.text === 'config' && /router\)?$/i.test(expression.getText()));
  return [...reads, ...code.methodCallsOf('resetConfig')];
}
