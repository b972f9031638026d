import { InjectionToken } from '@angular/core';
import { FtuiFeature } from '../state/features';
import { errorMessage } from '../values/error-message';
import { throwError } from '../values/rules';

/** Where the library gets translations. A method is reactive when it reads a signal that changes with the language. */
export interface FtuiTranslator {
  /** The text for a key, with its `{{placeholders}}` filled; `undefined` if there is none. It must not report that. */
  translate(key: string, values?: Readonly<Record<string, string | number>>): string | undefined;
  /** A language tag, for numbers and dates. Default: `LOCALE_ID`. */
  language?(): string | undefined;
}

export const TRANSLATOR = new InjectionToken<FtuiTranslator>('ngx-ftui translator');

/**
 * Translates with something other than ngx-translate. The function may `inject()`.
 *
 * @example
 * withTranslator(() => ({ translate: (key) => GERMAN[key], language: () => 'de' }))
 */
export function withTranslator(create: () => FtuiTranslator): FtuiFeature {
  const checked = (): FtuiTranslator => {
    const translator = typeof create === 'function' ? create() : undefined;
    return typeof translator?.translate === 'function'
      ? translator
      : throwError(
          errorMessage('withTranslator(create)', create, 'use a function that returns { translate }'),
        );
  };
  return { ɵproviders: [{ provide: TRANSLATOR, useFactory: checked }] };
}
