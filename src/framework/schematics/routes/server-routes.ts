import * as ts from 'typescript';
import { App } from '../app';
import { filesInBuildOptions } from '../workspace/project';

/**
 * The server route that keeps a view from being prerendered. A view's route has a parameter, so prerendering it would
 * fail the build.
 */
export interface ServerRoute {
  /** The app's list of server routes, or `undefined` if the list was not found or is not safe to edit. */
  readonly list: ts.ArrayLiteralExpression | undefined;
  /** Returns the route's source code. `renderModeName` is the local name of `RenderMode` in the target file. */
  toCode(renderModeName: string): string;
}

/**
 * Returns the server route for the view at `path`, or `undefined` if the app needs none. An app needs none if it has no
 * server entry point, or if it has no server routes and prerenders nothing by default.
 */
export function serverRouteFor({ code, project }: App, path: string): ServerRoute | undefined {
  const hasServer = filesInBuildOptions(project, 'server').length > 0;
  const outputModes = project.buildOptions
    .map((options) => options['outputMode'])
    .filter((mode) => typeof mode === 'string');
  const calls = code.callsOf('withRoutes');
  const mayPrerender = calls.length > 0 || outputModes.length > 0;
  if (!hasServer || !mayPrerender) return undefined;

  const list = calls.length === 1 ? code.resolveArray(calls[0].arguments[0]) : undefined;
  // A static build has no server that could render the view.
  const renderMode = outputModes.includes('static') ? 'Client' : 'Server';
  return {
    list: list && code.isSafeToEdit(list) ? list : undefined,
    toCode: (renderModeName) => `{ path: '${path}/**', renderMode: ${renderModeName}.${renderMode} }`,
  };
}
