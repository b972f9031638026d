import * as ts from 'typescript';
import { displayPath } from '../workspace/files';
import { AppCode } from './app-code';
import { nameOf, pathOf } from './syntax';

/** The app's top-level routes. */
export interface RootRoutes {
  /** Every call of `provideRouter` or `RouterModule.forRoot`. */
  readonly calls: readonly ts.CallExpression[];
  /** The routes, if there is exactly one such call and its argument resolves to an array literal. */
  readonly list: ts.ArrayLiteralExpression | undefined;
}

/** Matches the types that accept any route. A type that the app defines may require more, such as `data`. */
const PLAIN_ROUTES_TYPE =
  /^(const|(readonly)?(\w+\.)?(Routes|Route\[\])|(Readonly)?Array<Route>|Readonly<Routes>)$/;

export function findRootRoutes(code: AppCode): RootRoutes {
  const calls = [...code.callsOf('provideRouter'), ...code.callsOf('RouterModule.forRoot')];
  const list = calls.length === 1 ? code.resolveArray(calls[0].arguments[0]) : undefined;
  return { calls, list };
}

/** Returns the reason why adding a route might fail or change an existing page, or `undefined` if it is safe. */
export function findRouteObstacle(code: AppCode, { calls, list }: RootRoutes): string | undefined {
  if (!calls.length) return 'no call of provideRouter or RouterModule.forRoot was found';
  if (calls.length > 1) return 'the router is set up in several places';
  if (!list) return "the routes are not written as a list in the workspace's code";
  const [call] = calls;
  if (!code.isInApp(list) && !code.isInApp(call)) return 'a library sets up the router';

  const stepsToList = code.trace(call.arguments[0]);
  for (const node of [call, ...stepsToList]) {
    const reasonShared = code.findReasonShared(node);
    if (reasonShared) return reasonShared;
  }

  // A list in a library is never edited, so its type and its other uses do not matter.
  const affectedSteps = code.isInApp(list) ? stepsToList : [];
  const customType = declaredTypes(affectedSteps).find((type) => !isPlainRoutesType(type));
  if (customType) return `the routes have the type ${customType}`;

  const otherUses = affectedSteps
    .filter(ts.isVariableDeclaration)
    .flatMap((variable) => code.usesOf(variable))
    .filter((use) => !isInsideAny(use, stepsToList));
  const [firstUse] = [...otherUses, ...findRuntimeUses(code)];
  if (!firstUse) return undefined;
  return `${displayPath(pathOf(firstUse))} reads or changes the routes, perhaps for a menu`;
}

/** Returns the source text of each type that a declaration, a cast or a `satisfies` among `nodes` states. */
export function declaredTypes(nodes: readonly ts.Node[]): string[] {
  const types: string[] = [];
  for (const node of nodes) {
    const canStateType =
      ts.isVariableDeclaration(node) || ts.isAssertionExpression(node) || ts.isSatisfiesExpression(node);
    if (canStateType && node.type) types.push(node.type.getText());
  }
  return types;
}

/** Whether the app may get routes from a provider of `ROUTES`, or may add routes while it runs. */
export function hasUnlistedRoutes(code: AppCode): boolean {
  const providesRoutes = code
    .findAll(ts.isPropertyAssignment)
    .some((property) => nameOf(property) === 'provide' && code.isImported(property.initializer, 'ROUTES'));
  return providesRoutes || findRuntimeUses(code).length > 0;
}

/** Whether the app has or may have any route. Feature modules can add routes to an empty top-level list. */
export function mayHaveRoutes(code: AppCode, { calls, list }: RootRoutes): boolean {
  const isListEmpty = !calls.length || list?.elements.length === 0;
  return !isListEmpty || code.callsOf('RouterModule.forChild').length > 0 || hasUnlistedRoutes(code);
}

function isPlainRoutesType(type: string): boolean {
  return PLAIN_ROUTES_TYPE.test(type.replace(/\s/g, ''));
}

/** Whether `node` is one of `containers`, or a descendant of one. */
function isInsideAny(node: ts.Node, containers: readonly ts.Node[]): boolean {
  return !!ts.findAncestor(node, (ancestor) => containers.includes(ancestor));
}

/** Finds the code that reads `router.config` or calls `resetConfig`. */
function findRuntimeUses(code: AppCode): ts.Node[] {
  const configReads = code
    .findAll(ts.isPropertyAccessExpression)
    .filter(({ name, expression }) => name.text === 'config' && /router\)?$/i.test(expression.getText()));
  return [...configReads, ...code.methodCallsOf('resetConfig')];
}
