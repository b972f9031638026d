import {
  EnvironmentProviders,
  InjectionToken,
  makeEnvironmentProviders,
  Provider,
  Signal,
  Type,
} from '@angular/core';
import { checkWidgetTypes } from '../config/check-types';
import { WidgetType, WidgetTypes } from '../config/widget-config';
import { BrowserStorage } from '../storage/browser-storage';
import { FtuiStorage } from '../storage/storage';
import { Scope } from '../storage/storage-key';
import { StorageScope } from '../storage/storage-scope';
import { errorMessage } from '../values/error-message';
import { FUNCTION, throwError } from '../values/rules';
import { follow } from './follow';
import { register } from './registry';
import { WaitingDrafts } from './waiting-drafts';

export const WIDGET_TYPES = new InjectionToken<WidgetTypes>('ngx-ftui widget types', {
  factory: () => new Map(),
});
export const STORAGE = new InjectionToken<FtuiStorage>('ngx-ftui storage', {
  factory: () => new BrowserStorage(),
});
/** The component that shows the save state in the toolbar. Each feature that replaces localStorage provides it. */
export const SAVE_STATUS = new InjectionToken<Type<unknown>>('ngx-ftui save status');
/** These two are provided only by `withStorageScope`. */
export const STORAGE_SCOPE = new InjectionToken<StorageScope>('ngx-ftui storage scope');
export const WAITING_DRAFTS = new InjectionToken<WaitingDrafts>('ngx-ftui waiting drafts');
export const CONDITIONS = new InjectionToken<ReadonlyMap<string, () => unknown>>('ngx-ftui conditions', {
  factory: () => new Map(),
});
/**
 * What `withVariables` provides: the component with the filters, and a function that returns the chosen values of each
 * variable. Call that function in a dashboard's injection context.
 */
export const VARIABLES = new InjectionToken<{
  readonly bar: Type<unknown>;
  chosen(): Readonly<Record<string, readonly string[]>>;
}>('ngx-ftui variables');

/** What a `with…` function returns, for `provideFtui`. */
export interface FtuiFeature {
  readonly ɵproviders: Provider[];
}

/**
 * Changes defaults, at the root or on a route. Dashboards work without it.
 *
 * @example
 * providers: [provideFtui(withWidgets({ pump: { component: PumpWidget } }))]
 */
export function provideFtui(...features: FtuiFeature[]): EnvironmentProviders {
  return makeEnvironmentProviders(features.map((feature) => feature.ɵproviders));
}

/**
 * Registers widget types by key, for layouts in JSON and for the catalog. On a route, they join those from above.
 *
 * @example
 * withWidgets({ pump: { component: PumpWidget }, map: { loadComponent: () => import('./map').then((m) => m.MapWidget) } })
 */
export function withWidgets(types: Readonly<Record<string, WidgetType>>): FtuiFeature {
  return { ɵproviders: register(WIDGET_TYPES, checkWidgetTypes(types)) };
}

/**
 * Registers conditions by name, for `when: { condition }`. Each may `inject()` and read signals.
 *
 * @example
 * withConditions({ manager: () => inject(Auth).isManager() })
 */
export function withConditions(conditions: Readonly<Record<string, () => unknown>>): FtuiFeature {
  const entries = Object.entries(conditions);
  for (const [name, condition] of entries)
    if (!FUNCTION.accepts(condition))
      throwError(errorMessage(`withConditions().${name}`, condition, FUNCTION.remedy));
  return { ɵproviders: register(CONDITIONS, entries) };
}

/** Provides a storage that an app gives as an object or as a class. */
export function storageProvider(
  provide: InjectionToken<FtuiStorage>,
  storage: FtuiStorage | Type<FtuiStorage>,
): Provider {
  return typeof storage === 'function' ? { provide, useClass: storage } : { provide, useValue: storage };
}

/**
 * Keeps saved state apart per user or tenant. A function may `inject()`, and read or return a signal; when the scope
 * changes, dashboards load that scope's state and create their widgets anew. What is unsent then waits until its own
 * scope is back. `null` is no scope.
 *
 * @example
 * withStorageScope(() => inject(Auth).userId())
 */
export function withStorageScope(scope: string | (() => Scope | Signal<Scope>)): FtuiFeature {
  return {
    ɵproviders: [
      { provide: STORAGE_SCOPE, useFactory: () => new StorageScope(follow<Scope>(scope)) },
      { provide: WAITING_DRAFTS, useFactory: () => new WaitingDrafts() },
    ],
  };
}
