import { Tree } from '@angular-devkit/schematics';
import { TargetDefinition } from '@schematics/angular/utility';
import { posix } from 'node:path';
import * as ts from 'typescript';
import { AppCode } from './code/app-code';
import { propertyOf } from './code/syntax';
import { readText } from './workspace/files';
import { indexFile, Project, TargetOptions } from './workspace/project';

/** The sentence that says where `ng serve` shows a route. */
export function describeUrl(tree: Tree, project: Project, code: AppCode, path: string): string {
  const base = baseUrl(tree, project, code);
  const command = project.otherApps.length ? `ng serve ${project.name}` : 'ng serve';
  const hash = usesHash(code);
  const url = `${base}${hash === 'no' ? '' : '#/'}${path}`;
  const otherwise = hash === 'maybe' ? ` (without the "#/" where the app's hash routing is off)` : '';
  return `Run "${command}" and open ${url}${otherwise}`;
}

function optionsOf(target: TargetDefinition | undefined, configurations?: string): TargetOptions {
  const names = (configurations ?? target?.defaultConfiguration ?? '').split(',');
  return Object.assign({}, target?.options, ...names.map((name) => target?.configurations?.[name]));
}

function baseUrl(tree: Tree, project: Project, code: AppCode): string {
  const serve = optionsOf(project.targets.get('serve'));
  const [, target, configurations] = String(serve['buildTarget'] ?? '').split(':');
  const build = optionsOf(project.targets.get(target || project.buildTarget || 'build'), configurations);
  const provided = code
    .findAll(ts.isObjectLiteralExpression)
    .find((provider) => code.isImported(propertyOf(provider, 'provide'), 'APP_BASE_HREF'));
  const written = /<base\s+href=["']([^"']*)/.exec(readText(tree, indexFile(project)))?.[1];
  const base =
    serve['servePath'] ??
    build['baseHref'] ??
    (provided && code.stringOf(propertyOf(provided, 'useValue'))) ??
    written;
  const folder = posix.join('/', new URL(String(base ?? '/'), 'http://localhost').pathname, '/');
  const host = !serve['host'] || serve['host'] === '0.0.0.0' ? 'localhost' : serve['host'];
  return `${serve['ssl'] ? 'https' : 'http'}://${host}:${serve['port'] ?? 4200}${folder}`;
}

/** `maybe` where a condition decides. */
function usesHash(code: AppCode): 'yes' | 'no' | 'maybe' {
  const properties = code.findAll(ts.isPropertyAssignment);
  const uses = [
    ...code.callsOf('withHashLocation'),
    ...properties.filter(({ initializer }) => code.isImported(initializer, 'HashLocationStrategy')),
  ];
  const isConditional = (use: ts.Node): boolean =>
    !!ts.findAncestor(use, (node) => ts.isIfStatement(node) || ts.isConditionalExpression(node));
  if (uses.length) return uses.every(isConditional) ? 'maybe' : 'yes';
  const config = code.resolve(code.callsOf('RouterModule.forRoot')[0]?.arguments[1]);
  const value = config && ts.isObjectLiteralExpression(config) && code.resolve(propertyOf(config, 'useHash'));
  if (!value || value.kind === ts.SyntaxKind.FalseKeyword) return 'no';
  return value.kind === ts.SyntaxKind.TrueKeyword ? 'yes' : 'maybe';
}
