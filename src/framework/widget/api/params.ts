import { InjectionToken } from '@angular/core';

/**
 * A widget's params as they are when it is constructed, saved changes included, and its own copy. A widget that injects
 * them is created anew when the user changes them; read `config` instead to update in place.
 *
 * @example
 * private readonly params = inject<PumpParams>(PARAMS);
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each widget names its own type
export const PARAMS = new InjectionToken<any>('PARAMS');
