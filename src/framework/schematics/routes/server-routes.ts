import * as ts from 'typescript';
import { App } from '../app';
import { filesInBuildOptions } from '../workspace/project';

/** The entry that keeps a view, whose route has a parameter, from being prerendered. That would fail the build. */
export interface ServerRoute {
  /** The list of server routes, if it can be edited. */
  readonly list: ts.ArrayLiteralExpression | undefined;
  /** The entry's code, given what `RenderMode` is called in the file. */
  entry(renderMode: string): string;
}

/** An app that has no server routes and prerenders nothing by default needs no entry. */
export function serverRouteFor({ code, project }: App, path: string): ServerRoute | undefined {
  const modes = project.buildOptions.flatMap((build) => build['outputMode'] ?? []);
  const calls = code.callsOf('withRoutes');
  if (!filesInBuildOptions(project, 'server').length || (!calls.length && !modes.length)) return undefined;
  const value = calls.length === 1 ? code.resolve(calls[0].arguments[0]) : undefined;
  const isEditable =
    value && ts.isArrayLiteralExpression(value) && code.isInApp(value) && !code.findReasonShared(value);
  // A static build has no server that could render it.
  const mode = modes.includes('static') ? 'Client' : 'Server';
  return {
    list: isEditable ? value : undefined,
    entry: (renderMode) => `{ path: '${path}/**', renderMode: ${renderMode}.${mode} }`,
  };
}
