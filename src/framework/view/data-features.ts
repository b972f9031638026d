import { EnvironmentInjector, inject, runInInjectionContext } from '@angular/core';
import { addLabels } from '../config/label-registry';
import { DATA_LABELS } from '../data/data-labels';
import { DATA_SOURCES, DataLoader, DataSource } from '../data/data-requests';
import { injectVariableState } from '../data/variables';
import { FtuiFeature, VARIABLES } from '../state/features';
import { register } from '../state/registry';
import { errorMessage } from '../values/error-message';
import { throwError } from '../values/rules';
import { VariablesBar } from './toolbar/variables-bar';

/**
 * Shows a control for each of `dashboardOptions.variables` in the toolbar. `withDataSources`, `withCards` and
 * `withCharts` include this feature.
 */
export function withVariables(): FtuiFeature {
  addLabels(DATA_LABELS);
  return {
    ɵproviders: [
      { provide: VARIABLES, useValue: { bar: VariablesBar, chosen: () => injectVariableState().choices() } },
    ],
  };
}

/**
 * Registers data loaders by name, so that a widget can name a loader in its `source` param. Loaders that a route
 * provides are added to the loaders of its parent routes and of the app.
 *
 * @example
 * withDataSources({ orders: (args, { region }) => inject(HttpClient).get('/api/orders', { params: { region: `${region}` } }) })
 */
export function withDataSources(loaders: Readonly<Record<string, DataLoader | DataSource>>): FtuiFeature {
  const entries = Object.entries(loaders);
  for (const [name, loader] of entries) assertValidLoader(name, loader);
  return { ɵproviders: [withVariables().ɵproviders, register(DATA_SOURCES, entries, bindToInjector)] };
}

function assertValidLoader(name: string, loader: DataLoader | DataSource): void {
  const { load, variables = [] } = toDataSource(loader) ?? {};
  if (typeof load === 'function' && Array.isArray(variables)) return;
  const remedy = 'use a function, or { load } with a list as its variables';
  throwError(errorMessage(`withDataSources().${name}`, loader, remedy));
}

/** Makes a loader run in the context of the injector that it is registered in, so that the loader may `inject()`. */
function bindToInjector(loader: DataLoader | DataSource): DataSource {
  const injector = inject(EnvironmentInjector);
  const source = toDataSource(loader);
  return { ...source, load: (...args) => runInInjectionContext(injector, () => source.load(...args)) };
}

function toDataSource(loader: DataLoader | DataSource): DataSource {
  return typeof loader === 'function' ? { load: loader } : loader;
}
