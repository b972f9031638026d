import {
  computed,
  inject,
  InjectionToken,
  Injector,
  isSignal,
  Provider,
  runInInjectionContext,
  Signal,
} from '@angular/core';

/**
 * The providers that add entries to a map of named things. On a route, they join those from above.
 * `bind` is called in the injection context in which they are registered.
 */
export function register<T, G = T>(
  token: InjectionToken<ReadonlyMap<string, T>>,
  entries: Iterable<readonly [string, G]>,
  bind: (given: G) => T = (given) => given as unknown as T,
): Provider[] {
  const own = OWN.get(token) ?? new InjectionToken('ngx-ftui own entries');
  OWN.set(token, own);
  const join = (): ReadonlyMap<string, T> =>
    new Map([
      ...(inject(token, { skipSelf: true, optional: true }) ?? []),
      ...inject(own)
        .flat()
        .map(([name, given]) => [name, bind(given as G)] as const),
    ]);
  return [
    { provide: own, multi: true, useValue: [...entries] },
    { provide: token, useFactory: join },
  ];
}

const OWN = /* @__PURE__ */ new WeakMap<object, InjectionToken<(readonly [string, unknown])[][]>>();

/** Follows a value that an app may give as it is, as a signal, or as a function that may `inject()` and return either. */
export function follow<T>(given: T | (() => T | Signal<T>), injector = inject(Injector)): Signal<T> {
  const result = computed(() =>
    typeof given === 'function' ? runInInjectionContext(injector, given as () => T | Signal<T>) : given,
  );
  return computed(() => {
    const value = result();
    return (isSignal(value) ? value() : value) as T;
  });
}
