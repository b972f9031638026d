import { InjectionToken } from '@angular/core';
import { FtuiFeature } from '../state/features';
import { errorMessage } from '../values/error-message';
import { throwError } from '../values/rules';

/** Where the library gets translations. A method is reactive when it reads a signal that changes with the language. */
export interface FtuiTranslator {
  /**
   * The text for a key, with its `{{placeholders}}` filled, or `undefined` if the key has no translation. Do not report
   * such a key as missing: the library also passes text that needs no translation.
   */
  translate(key: string, values?: Readonly<Record<string, string | number>>): string | undefined;
  /** The language tag with which numbers and dates are formatted. Default: `LOCALE_ID`. */
  language?(): string | undefined;
}

/** The translator that `withTranslator` provides. */
export const TRANSLATOR = new InjectionToken<FtuiTranslator>('ngx-ftui translator');

/**
 * Translates with something other than ngx-translate. `create` may `inject()`.
 *
 * @example
 * withTranslator(() => ({ translate: (key) => GERMAN[key], language: () => 'de' }))
 */
export function withTranslator(create: () => FtuiTranslator): FtuiFeature {
  const createChecked = (): FtuiTranslator => {
    const translator = typeof create === 'function' ? create() : undefined;
    if (typeof translator?.translate === 'function') return translator;
    return throwError(
      errorMessage('withTranslator(create)', create, 'use a function that returns { translate }'),
    );
  };
  return { ɵproviders: [{ provide: TRANSLATOR, useFactory: createChecked }] };
}
