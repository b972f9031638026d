import { Tree } from '@angular-devkit/schematics';
import { TargetDefinition } from '@schematics/angular/utility';
import { posix } from 'node:path';
import * as ts from 'typescript';
import { App } from './app';
import { AppCode } from './code/app-code';
import { propertyOf } from './code/syntax';
import { readText } from './workspace/files';
import { indexFile, Project, TargetOptions } from './workspace/project';

/** Whether the router keeps its URL after a `#`. The value is `conditional` if the app decides that at run time. */
type HashRouting = 'on' | 'off' | 'conditional';

/** Returns the sentence that tells the user how to start the dev server, and at which URL it shows a route. */
export function describeUrl(app: App, routePath: string): string {
  const { project, code } = app;
  const command = project.otherApps.length ? `ng serve ${project.name}` : 'ng serve';
  const hashRouting = detectHashRouting(code);
  const hash = hashRouting === 'off' ? '' : '#/';
  const caveat =
    hashRouting === 'conditional' ? ` (without the "#/" where the app's hash routing is off)` : '';
  return `Run "${command}" and open ${baseUrl(app)}${hash}${routePath}${caveat}`;
}

/** Returns the URL at which `ng serve` serves the app, with a trailing slash. */
function baseUrl({ tree, project, code }: App): string {
  const serveOptions = effectiveOptions(project.targets.get('serve'));
  // The option has the form `project:target:configurations`.
  const [, targetName, configurations] = String(serveOptions['buildTarget'] ?? '').split(':');
  const buildTarget = project.targets.get(targetName || project.buildTarget || 'build');
  const buildOptions = effectiveOptions(buildTarget, configurations);
  const baseHref =
    serveOptions['servePath'] ??
    buildOptions['baseHref'] ??
    findProvidedBaseHref(code) ??
    findBaseHrefInIndex(tree, project) ??
    '/';
  const { pathname } = new URL(String(baseHref), 'http://localhost');

  const protocol = serveOptions['ssl'] ? 'https' : 'http';
  const configuredHost = serveOptions['host'];
  const host = !configuredHost || configuredHost === '0.0.0.0' ? 'localhost' : configuredHost;
  const port = serveOptions['port'] ?? 4200;
  return `${protocol}://${host}:${port}${posix.join('/', pathname, '/')}`;
}

/** Merges a target's base options with the comma-separated `configurations`, or else with its default configuration. */
function effectiveOptions(target: TargetDefinition | undefined, configurations?: string): TargetOptions {
  const names = (configurations ?? target?.defaultConfiguration ?? '').split(',');
  return Object.assign({}, target?.options, ...names.map((name) => target?.configurations?.[name]));
}

function findProvidedBaseHref(code: AppCode): string | undefined {
  const provider = code
    .findAll(ts.isObjectLiteralExpression)
    .find((object) => code.isImported(propertyOf(object, 'provide'), 'APP_BASE_HREF'));
  return provider && code.stringOf(propertyOf(provider, 'useValue'));
}

function findBaseHrefInIndex(tree: Tree, project: Project): string | undefined {
  return /<base\s+href=["']([^"']*)/.exec(readText(tree, indexFile(project)))?.[1];
}

function detectHashRouting(code: AppCode): HashRouting {
  const strategyProviders = code
    .findAll(ts.isPropertyAssignment)
    .filter(({ initializer }) => code.isImported(initializer, 'HashLocationStrategy'));
  const hashProviders = [...code.callsOf('withHashLocation'), ...strategyProviders];
  if (hashProviders.length) return hashProviders.every(isInsideCondition) ? 'conditional' : 'on';

  const routerOptions = code.resolveObject(code.callsOf('RouterModule.forRoot')[0]?.arguments[1]);
  const useHash = routerOptions && code.resolve(propertyOf(routerOptions, 'useHash'));
  if (!useHash || useHash.kind === ts.SyntaxKind.FalseKeyword) return 'off';
  return useHash.kind === ts.SyntaxKind.TrueKeyword ? 'on' : 'conditional';
}

function isInsideCondition(node: ts.Node): boolean {
  return !!ts.findAncestor(
    node,
    (ancestor) => ts.isIfStatement(ancestor) || ts.isConditionalExpression(ancestor),
  );
}
