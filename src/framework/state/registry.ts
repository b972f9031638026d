import { inject, InjectionToken, Provider } from '@angular/core';

type Entries = (readonly [string, unknown])[];

/** For each registry's token, the multi token that collects the entries of one injector. */
const ENTRY_TOKENS = /* @__PURE__ */ new WeakMap<object, InjectionToken<Entries[]>>();

/**
 * Returns the providers that add entries to a registry, which is a map of named things such as widget types. On a route,
 * they join the entries from the injectors above. `prepare` is called for each entry, in the injection context in which
 * it is registered.
 */
export function register<T, Given = T>(
  token: InjectionToken<ReadonlyMap<string, T>>,
  entries: Iterable<readonly [string, Given]>,
  prepare: (given: Given) => T = (given) => given as unknown as T,
): Provider[] {
  const entryToken = ENTRY_TOKENS.get(token) ?? new InjectionToken<Entries[]>('ngx-ftui own entries');
  ENTRY_TOKENS.set(token, entryToken);
  const createRegistry = (): ReadonlyMap<string, T> => {
    const registry = new Map(inject(token, { skipSelf: true, optional: true }));
    for (const [name, given] of inject(entryToken).flat()) registry.set(name, prepare(given as Given));
    return registry;
  };
  return [
    { provide: entryToken, multi: true, useValue: [...entries] },
    { provide: token, useFactory: createRegistry },
  ];
}
