import { EnvironmentInjector, inject, InjectionToken, runInInjectionContext } from '@angular/core';
import { DATA_LABELS } from '../config/data-labels';
import { DATA_SOURCES, DataLoader, DataSource } from '../data/data-requests';
import { addLabels } from '../i18n/texts';
import { FtuiFeature, VARIABLES_BAR } from '../state/features';
import { mistake } from '../values/mistake';
import { refuse } from '../values/rules';
import { VariablesBar } from './toolbar/variables-bar';

const OWN_SOURCES = /* @__PURE__ */ new InjectionToken<
  readonly Readonly<Record<string, DataLoader | DataSource>>[]
>('ngx-ftui withDataSources');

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
export function withDataSources(loaders: Readonly<Record<string, DataLoader | DataSource>>): FtuiFeature {
  for (const [name, loader] of Object.entries(loaders)) {
    const { load, variables = [] } = sourceOf(loader) ?? {};
    if (typeof load !== 'function' || !Array.isArray(variables))
      refuse(
        mistake(
          `withDataSources().${name}`,
          loader,
          'use a function, or { load } with a list as its variables',
        ),
      );
  }
  const join = (): ReadonlyMap<string, DataSource> => {
    const injector = inject(EnvironmentInjector);
    const sources = new Map(inject(DATA_SOURCES, { skipSelf: true, optional: true }));
    for (const [name, loader] of inject(OWN_SOURCES).flatMap((group) => Object.entries(group))) {
      const source = sourceOf(loader);
      sources.set(name, {
        ...source,
        load: (...given) => runInInjectionContext(injector, () => source.load(...given)),
      });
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

function sourceOf(given: DataLoader | DataSource): DataSource {
  return typeof given === 'function' ? { load: given } : given;
}
