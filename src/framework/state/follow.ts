import { computed, inject, Injector, isSignal, runInInjectionContext, Signal } from '@angular/core';

/** Makes a signal of a value that an app may give as it is, as a signal, or as a function that may `inject()` and return either. */
export function follow<T>(given: T | (() => T | Signal<T>), injector = inject(Injector)): Signal<T> {
  const result = computed(() =>
    typeof given === 'function' ? runInInjectionContext(injector, given as () => T | Signal<T>) : given,
  );
  return computed(() => {
    const value = result();
    return (isSignal(value) ? value() : value) as T;
  });
}
