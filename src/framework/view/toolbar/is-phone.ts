import { DestroyRef, DOCUMENT, inject, InjectionToken, Signal, signal } from '@angular/core';

/** Whether the window is as narrow as a phone's. The same width is in the toolbar's styles. */
export const IS_PHONE = new InjectionToken<Signal<boolean>>('ngx-ftui phone', {
  factory: () => {
    const query = inject(DOCUMENT).defaultView?.matchMedia?.('(max-width: 575px)');
    const matches = signal(!!query?.matches);
    const update = (): void => matches.set(!!query?.matches);
    // A test's stand-in for `matchMedia` may have no listeners.
    query?.addEventListener?.('change', update);
    inject(DestroyRef).onDestroy(() => query?.removeEventListener?.('change', update));
    return matches;
  },
});
