import { inject } from '@angular/core';
import { CurrentSession } from '../../state/current-session';
import { Extension, provideExtension } from '../../state/extension';
import { FtuiFeature } from '../../state/features';
import { checkSeconds } from '../../values/seconds';
import { DEFAULT_POLL_SECONDS, pollEvery } from './poll-every';

/**
 * Has open dashboards ask for changes to the user's own document, as from another device. By default that is every 45 to
 * 60 seconds while they show. Without it, they look when the window gets focus.
 */
export function withPolling({
  seconds = DEFAULT_POLL_SECONDS,
}: { readonly seconds?: number } = {}): FtuiFeature {
  checkSeconds(seconds, 'withPolling().seconds');
  const create = (): Extension => {
    pollEvery(seconds, inject(CurrentSession).poll);
    return {};
  };
  return { ɵproviders: provideExtension('polling', create) };
}
