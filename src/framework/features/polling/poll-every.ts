import { isPlatformBrowser } from '@angular/common';
import { DestroyRef, inject, NgZone, PLATFORM_ID } from '@angular/core';
import { PAGE_VISIBLE } from '../../dom/page-visibility';
import { Measurements } from '../../state/measurements';

export const DEFAULT_POLL_SECONDS = 60;

/**
 * Calls `poll` again and again while the dashboard shows. Each wait is between three quarters and all of `seconds`, so
 * that clients which started together drift apart. Call it in the dashboard's injection context.
 */
export function pollEvery(seconds: number, poll: () => void): void {
  if (!isPlatformBrowser(inject(PLATFORM_ID))) return;
  const isPageVisible = inject(PAGE_VISIBLE);
  const isDashboardShown = inject(Measurements).shown;
  let timer: ReturnType<typeof setTimeout>;

  function wait(): void {
    timer = setTimeout(pollAndWait, seconds * (750 + 250 * Math.random()));
  }

  function pollAndWait(): void {
    wait();
    if (isPageVisible() && isDashboardShown()) poll();
  }

  inject(NgZone).runOutsideAngular(wait);
  inject(DestroyRef).onDestroy(() => clearTimeout(timer));
}
