import { isPlatformBrowser } from '@angular/common';
import { DestroyRef, inject, NgZone, PLATFORM_ID } from '@angular/core';
import { PAGE_VISIBLE } from '../../dom/page-visibility';
import { ActiveView } from '../../state/active-view';
import { Extension, EXTENSIONS } from '../../state/extension';
import { FtuiFeature } from '../../state/features';
import { Measurements } from '../../state/measurements';
import { register } from '../../state/registry';
import { errorMessage } from '../../values/error-message';
import { throwError } from '../../values/rules';

export const POLL_SECONDS = 60;

/** Checks an option that is a number of seconds. Timers take no more than about 24 days. */
export function checkSeconds(seconds: unknown, place: string): void {
  if (!isSeconds(seconds))
    throwError(errorMessage(place, seconds, 'use a number of seconds from 1 to 86400'));
}

export function isSeconds(seconds: unknown): seconds is number {
  return typeof seconds === 'number' && seconds >= 1 && seconds <= 86_400;
}

/**
 * Calls `ask` after three quarters to all of those seconds, again and again, while the dashboard shows. The spread keeps
 * the clients that started together apart. Call it in the dashboard's injection context.
 */
export function pollEvery(seconds: number, ask: () => void): void {
  if (!isPlatformBrowser(inject(PLATFORM_ID))) return;
  const [pageVisible, { shown }, zone] = [inject(PAGE_VISIBLE), inject(Measurements), inject(NgZone)];
  let timer: ReturnType<typeof setTimeout>;
  const wait = (): void => {
    timer = setTimeout(
      () => {
        wait();
        if (pageVisible() && shown()) ask();
      },
      seconds * (750 + 250 * Math.random()),
    );
  };
  zone.runOutsideAngular(wait);
  inject(DestroyRef).onDestroy(() => clearTimeout(timer));
}

/**
 * Has open dashboards ask for changes to the user's own document, as from another device. By default that is every 45 to
 * 60 seconds while they show. Without it, they look when the window gets focus.
 */
export function withPolling({ seconds = POLL_SECONDS }: { readonly seconds?: number } = {}): FtuiFeature {
  checkSeconds(seconds, 'withPolling().seconds');
  const create = (): Extension => (pollEvery(seconds, inject(ActiveView).poll), {});
  return { ɵproviders: register(EXTENSIONS, [['polling', create]]) };
}
