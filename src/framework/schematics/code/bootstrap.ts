import * as ts from 'typescript';
import { filesInBuildOptions, Project } from '../workspace/project';
import { AppCode } from './app-code';
import { metadataOf, pathOf, propertyOf } from './syntax';

/** The code that starts the app in the browser. */
export interface Bootstrap {
  /** The call of `bootstrapApplication` or `bootstrapModule`. */
  readonly call: ts.CallExpression;
  /** The `ApplicationConfig`, or the metadata of the root NgModule. */
  readonly config: ts.Node | undefined;
  /** The metadata of the root component. */
  readonly component: ts.ObjectLiteralExpression | undefined;
}

/** Finds how the app starts. Returns `undefined` if the app has several bootstrap calls, or starts in a custom way. */
export function findBootstrap(code: AppCode, project: Project): Bootstrap | undefined {
  const serverEntries = filesInBuildOptions(project, 'server');
  const moduleCalls = code.methodCallsOf('bootstrapModule');
  const allCalls = [...code.callsOf('bootstrapApplication'), ...moduleCalls];
  const browserCalls = allCalls.filter((call) => !serverEntries.includes(pathOf(call)));
  if (browserCalls.length !== 1) return undefined;

  const [call] = browserCalls;
  const rootMetadata = metadataOf(code.resolve(call.arguments[0]));
  const isStandalone = !moduleCalls.includes(call);
  if (isStandalone) return { call, config: call.arguments[1], component: rootMetadata };
  if (!rootMetadata) return undefined;
  const rootComponent = code.resolveArray(propertyOf(rootMetadata, 'bootstrap'))?.elements[0];
  return { call, config: rootMetadata, component: metadataOf(code.resolve(rootComponent)) };
}
