import { DestroyRef, DOCUMENT, inject, InjectionToken, Signal, signal } from '@angular/core';

/** Whether the browser tab shows. One listener serves every widget. */
export const PAGE_VISIBLE = new InjectionToken<Signal<boolean>>('ngx-ftui page visibility', {
  factory: () => {
    const document = inject(DOCUMENT);
    const visible = signal(document.visibilityState !== 'hidden');
    const update = (): void => visible.set(document.visibilityState !== 'hidden');
    document.addEventListener('visibilitychange', update);
    inject(DestroyRef).onDestroy(() => document.removeEventListener('visibilitychange', update));
    return visible;
  },
});
