import * as ts from 'typescript';
import { App } from './app';
import { AppCode } from './code/app-code';
import { propertyOf } from './code/syntax';
import { importPath } from './workspace/files';

/** A `providers` array, or a config object that has no `providers` yet. */
type ProviderContainer = ts.ArrayLiteralExpression | ts.ObjectLiteralExpression;

/**
 * Imports a provider function and calls it first in the root providers, so that the app's providers override it.
 * Returns the path of the edited file, or `undefined` if no place is certain to be right.
 */
export function addRootProvider(app: App, functionName: string, modulePath: string): string | undefined {
  const { edits } = app;
  const target = findNodeToEdit(app);
  if (!target) return undefined;
  const file = target.getSourceFile();
  const localName = edits.addImport(file, functionName, importPath(file.fileName, modulePath));
  const provider = `${localName}()`;
  if (ts.isCallExpression(target)) {
    edits.insert(file, target.arguments[0].end, `, { providers: [${provider}] }`);
  } else if (ts.isArrayLiteralExpression(target)) {
    edits.prepend(target, provider);
  } else {
    edits.prepend(target, `providers: [${provider}]`);
  }
  return file.fileName;
}

/** Finds where a root provider can safely be added. If the app passes no config, that is the bootstrap call itself. */
function findNodeToEdit({ code, bootstrap }: App): ProviderContainer | ts.CallExpression | undefined {
  if (!bootstrap) return undefined;
  const candidates = bootstrap.config ? findProviderContainers(code, bootstrap.config) : [bootstrap.call];
  return candidates.find((node) => code.isSafeToEdit(node));
}

/** Finds the arrays and objects of a config from which a provider reaches the root injector. */
function findProviderContainers(code: AppCode, configNode: ts.Node): ProviderContainer[] {
  const config = code.resolve(configNode);
  if (!config) return [];
  if (ts.isCallExpression(config) && code.isImported(config.expression, 'mergeApplicationConfig')) {
    return config.arguments.flatMap((argument) => findProviderContainers(code, argument));
  }
  if (!ts.isObjectLiteralExpression(config)) return [];

  const providers = propertyOf(config, 'providers');
  const lastSpread = config.properties.filter(ts.isSpreadAssignment).at(-1);
  const maySpreadSetProviders = lastSpread && (!providers || providers.pos < lastSpread.pos);
  if (maySpreadSetProviders) {
    // Only an existing array is safe. New `providers` in the spread object could override those that come before it.
    return findProviderContainers(code, lastSpread.expression).filter(ts.isArrayLiteralExpression);
  }
  if (!providers) return [config];
  const providersArray = code.resolveArray(providers);
  return providersArray ? [providersArray] : [];
}
