import { InjectionToken, Injector } from '@angular/core';

/** The injector of each grid on the page, by the element that holds it and its empty state. */
export const DROP_TARGETS = new InjectionToken<WeakMap<Element, Injector>>('ngx-ftui drop targets', {
  factory: () => new WeakMap(),
});
