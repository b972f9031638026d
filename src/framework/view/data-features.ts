import { EnvironmentInjector, inject, InjectionToken, runInInjectionContext } from '@angular/core';
import { addLabels } from '../i18n/texts';
import { DATA_LABELS } from '../config/data-labels';
import { mistake } from '../values/mistake';
import { refuse } from '../values/rules';
import { DATA_SOURCES, DataLoader } from '../data/data-requests';
import { FtuiFeature, VARIABLES_BAR } from '../state/features';
import { VariablesBar } from './toolbar/variables-bar';

const OWN_SOURCES = /* @__PURE__ */ new InjectionToken<readonly Readonly<Record<string, DataLoader>>[]>(
  'ngx-ftui withDataSources',
);

/** Shows `dashboardOptions.variables` in the toolbar. `withDataSources`, `withCards` and `withCharts` include it. */
export function withVariables(): FtuiFeature {
  addLabels(DATA_LABELS);
  return { ɵproviders: [{ provide: VARIABLES_BAR, useValue: VariablesBar }] };
}

/**
 * Registers loaders by name, for widgets' `source` param. On a route, they join those from above.
 *
 * @example
 * withDataSources({ orders: (args, { region }) => inject(HttpClient).get('/api/orders', { params: { region: `${region}` } }) })
 */
export function withDataSources(loaders: Readonly<Record<string, DataLoader>>): FtuiFeature {
  for (const [name, loader] of Object.entries(loaders)) {
    if (typeof loader !== 'function') refuse(mistake(`withDataSources().${name}`, loader, 'use a function'));
  }
  const join = (): ReadonlyMap<string, DataLoader> => {
    const injector = inject(EnvironmentInjector);
    const sources = new Map(inject(DATA_SOURCES, { skipSelf: true, optional: true }));
    for (const [name, loader] of inject(OWN_SOURCES).flatMap((group) => Object.entries(group))) {
      sources.set(name, (...given) => runInInjectionContext(injector, () => loader(...given)));
    }
    return sources;
  };
  return {
    ɵproviders: [
      withVariables().ɵproviders,
      { provide: OWN_SOURCES, multi: true, useValue: loaders },
      { provide: DATA_SOURCES, useFactory: join },
    ],
  };
}
