import { InjectionToken, Injector } from '@angular/core';

/** The injector of each grid's tools, by the element around the grid and its empty state. */
export const DROP_TARGETS = new InjectionToken<WeakMap<Element, Injector>>('ngx-ftui drop targets', {
  factory: () => new WeakMap(),
});
