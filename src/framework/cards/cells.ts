import { InjectionToken, Type } from '@angular/core';

/** The app's components for table cells, by name. */
export const CELLS = new InjectionToken<ReadonlyMap<string, Type<unknown>>>('ngx-ftui table cells', {
  factory: () => new Map(),
});
