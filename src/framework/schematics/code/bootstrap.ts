import * as ts from 'typescript';
import { filesInBuildOptions, Project } from '../workspace/project';
import { AppCode } from './app-code';
import { metadataOf, pathOf, propertyOf } from './syntax';

/** How the app starts in the browser. */
export interface Bootstrap {
  readonly call: ts.CallExpression;
  /** The `ApplicationConfig`, or the metadata of the root NgModule. */
  readonly config: ts.Node | undefined;
  /** The metadata of the root component. */
  readonly component: ts.ObjectLiteralExpression | undefined;
}

/** There is none where the app starts in several ways, or in a way of its own. */
export function findBootstrap(code: AppCode, project: Project): Bootstrap | undefined {
  const servers = filesInBuildOptions(project, 'server');
  const modules = code.methodCallsOf('bootstrapModule');
  const calls = [...code.callsOf('bootstrapApplication'), ...modules].filter(
    (call) => !servers.includes(pathOf(call)),
  );
  if (calls.length !== 1) return undefined;
  const [call] = calls;
  const root = metadataOf(code.resolve(call.arguments[0]));
  if (!modules.includes(call)) return { call, config: call.arguments[1], component: root };
  if (!root) return undefined;
  const components = code.resolve(propertyOf(root, 'bootstrap'));
  const first = components && ts.isArrayLiteralExpression(components) ? components.elements[0] : undefined;
  return { call, config: root, component: metadataOf(code.resolve(first)) };
}
