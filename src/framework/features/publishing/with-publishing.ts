import { HttpClient } from '@angular/common/http';
import { inject, InjectionToken, Signal, Type } from '@angular/core';
import { Extension, provideExtension } from '../../state/extension';
import { FtuiFeature, storageProvider } from '../../state/features';
import { follow } from '../../state/follow';
import { checkHttpOptions, HttpStorage, HttpStorageOptions } from '../../storage/http-storage';
import { FtuiStorage } from '../../storage/storage';
import { Scope } from '../../storage/storage-key';
import { errorMessage } from '../../values/error-message';
import { FLAG, FUNCTION, throwError } from '../../values/rules';
import { checkSeconds } from '../../values/seconds';
import { DEFAULT_POLL_SECONDS } from '../polling/poll-every';
import { PublishedLayer } from './published-layer';
import { Publishing } from './publishing';

interface CommonOptions {
  /** Whether this user has the controls. It may `inject()` and read signals. The server must check too. Default `false`. */
  readonly canPublish?: boolean | (() => boolean | Signal<boolean>);
  /** Keeps teams apart, in the forms that `withStorageScope` takes. Default: one for all. */
  readonly scope?: string | (() => Scope | Signal<Scope>);
  /** The most seconds between two looks for a new version, or `false` for none but on focus. Default 60. */
  readonly pollSeconds?: number | false;
}

/** Where the published documents are: at a `url` that speaks the HTTP contract, or in a `storage` of the app's own. */
export type PublishingOptions = CommonOptions &
  (
    | (Omit<HttpStorageOptions, 'debounceMs'> & { readonly storage?: never })
    | { readonly storage: FtuiStorage | Type<FtuiStorage>; readonly url?: never }
  );

/**
 * Lets some users publish their layout to everyone. It lies between the declared view and each user's own edits.
 *
 * @example
 * withPublishing({ url: '/api/published', canPublish: () => inject(Auth).isLead() })
 */
export function withPublishing(options: PublishingOptions): FtuiFeature {
  const { storage, canPublish = false, scope, pollSeconds = DEFAULT_POLL_SECONDS } = options ?? {};
  if (!storage) checkHttpOptions(options, 'withPublishing()');
  if (pollSeconds !== false) checkSeconds(pollSeconds, 'withPublishing().pollSeconds');
  if (!FLAG.accepts(canPublish) && !FUNCTION.accepts(canPublish))
    throwError(
      errorMessage('withPublishing().canPublish', canPublish, 'use true, false, a signal or a function'),
    );

  const token = new InjectionToken<FtuiStorage>('ngx-ftui published storage');
  const provider = storage
    ? storageProvider(token, storage)
    : {
        provide: token,
        useFactory: () => new HttpStorage(inject(HttpClient), options as HttpStorageOptions),
      };
  const create = (): Extension => {
    const layer = new PublishedLayer(inject(token), follow<Scope>(scope), follow<boolean>(canPublish));
    return new Publishing(layer, pollSeconds);
  };
  return { ɵproviders: [provider, provideExtension('publishing', create)] };
}
