import * as ts from 'typescript';
import { App } from './app';
import { importPath } from './workspace/files';
import { AppCode } from './code/app-code';
import { pathOf, propertyOf } from './code/syntax';

/** A list of providers, or a config that has none yet. */
type Place = ts.ArrayLiteralExpression | ts.ObjectLiteralExpression;

/**
 * Calls a function first in the root providers, so that the app's own win over it. Returns the file that it edited, or
 * nothing where it cannot be sure of the place.
 */
export function addRootProvider(
  { code, bootstrap, edits }: App,
  name: string,
  module: string,
): string | undefined {
  if (!bootstrap) return undefined;
  const isEditable = (node: ts.Node): boolean => code.isInApp(node) && !code.findReasonShared(node);
  const place = bootstrap.config ? placesIn(code, bootstrap.config).find(isEditable) : bootstrap.call;
  if (!place || !isEditable(place)) return undefined;
  const file = place.getSourceFile();
  const provider = `${edits.addImport(file, name, importPath(file.fileName, module))}()`;
  if (ts.isCallExpression(place))
    edits.insert(file, place.arguments[0].end, `, { providers: [${provider}] }`);
  else edits.prepend(place, ts.isArrayLiteralExpression(place) ? provider : `providers: [${provider}]`);
  return pathOf(place);
}

/** The places in a config from which a provider reaches the root injector. */
function placesIn(code: AppCode, node: ts.Node): Place[] {
  const config = code.resolve(node);
  if (config && ts.isCallExpression(config) && code.isImported(config.expression, 'mergeApplicationConfig'))
    return config.arguments.flatMap((part) => placesIn(code, part));
  if (!config || !ts.isObjectLiteralExpression(config)) return [];
  const providers = propertyOf(config, 'providers');
  const spread = config.properties.filter(ts.isSpreadAssignment).at(-1);
  // Of a property and a spread, the later one wins. A spread with no list of its own leaves that open.
  if (spread && (!providers || providers.pos < spread.pos))
    return placesIn(code, spread.expression).filter(ts.isArrayLiteralExpression);
  if (!providers) return [config];
  const list = code.resolve(providers);
  return list && ts.isArrayLiteralExpression(list) ? [list] : [];
}
