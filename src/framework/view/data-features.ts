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

/** Shows `dashboardOptions.variables` in the toolbar. `withDataSources`, `withCards` and `withCharts` include it. */
export function withVariables(): FtuiFeature {
  addLabels(DATA_LABELS);
  return {
    ɵproviders: [
      { provide: VARIABLES, useValue: { bar: VariablesBar, chosen: () => injectVariableState().choices() } },
    ],
  };
}

/**
 * Registers loaders by name, for widgets' `source` param. On a route, they join those from above.
 *
 * @example
 * withDataSources({ orders: (args, { region }) => inject(HttpClient).get('/api/orders', { params: { region: `${region}` } }) })
 */
export function withDataSources(loaders: Readonly<Record<string, DataLoader | DataSource>>): FtuiFeature {
  for (const [name, loader] of Object.entries(loaders)) {
    const { load, variables = [] } = sourceOf(loader) ?? {};
    if (typeof load !== 'function' || !Array.isArray(variables))
      throwError(
        errorMessage(
          `withDataSources().${name}`,
          loader,
          'use a function, or { load } with a list as its variables',
        ),
      );
  }
  const bind = (given: DataLoader | DataSource): DataSource => {
    const [injector, source] = [inject(EnvironmentInjector), sourceOf(given)];
    return { ...source, load: (...args) => runInInjectionContext(injector, () => source.load(...args)) };
  };
  return { ɵproviders: [withVariables().ɵproviders, register(DATA_SOURCES, Object.entries(loaders), bind)] };
}

function sourceOf(given: DataLoader | DataSource): DataSource {
  return typeof given === 'function' ? { load: given } : given;
}
