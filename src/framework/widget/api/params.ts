import { InjectionToken } from '@angular/core';

/**
 * Provides a copy of a widget's params as they are when the widget is constructed, including saved changes. A widget
 * that injects `PARAMS` is created anew when the user changes its params. Read `config` instead to update in place.
 *
 * @example
 * private readonly params = inject<PumpParams>(PARAMS);
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each widget names its own type
export const PARAMS = new InjectionToken<any>('PARAMS');
