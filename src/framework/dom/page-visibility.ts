import { DestroyRef, DOCUMENT, inject, InjectionToken, Signal, signal } from '@angular/core';

/** Whether the browser tab is visible. One listener serves every widget. */
export const PAGE_VISIBLE = new InjectionToken<Signal<boolean>>('ngx-ftui page visibility', {
  factory: () => {
    const document = inject(DOCUMENT);
    const isVisible = signal(document.visibilityState !== 'hidden');
    const update = (): void => isVisible.set(document.visibilityState !== 'hidden');
    document.addEventListener('visibilitychange', update);
    inject(DestroyRef).onDestroy(() => document.removeEventListener('visibilitychange', update));
    return isVisible;
  },
});
