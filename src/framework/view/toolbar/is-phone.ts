import { DestroyRef, DOCUMENT, inject, InjectionToken, Signal, signal } from '@angular/core';

/** Whether the window is as narrow as a phone's. The width must match the toolbar's styles. */
export const IS_PHONE = new InjectionToken<Signal<boolean>>('ngx-ftui phone', {
  factory: () => {
    const query = inject(DOCUMENT).defaultView?.matchMedia?.('(max-width: 575px)');
    const isPhone = signal(!!query?.matches);
    const update = (): void => isPhone.set(!!query?.matches);
    // A test's mock of `matchMedia` may lack the methods for listeners.
    query?.addEventListener?.('change', update);
    inject(DestroyRef).onDestroy(() => query?.removeEventListener?.('change', update));
    return isPhone;
  },
});
