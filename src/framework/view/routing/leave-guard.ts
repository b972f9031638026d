import { DOCUMENT, effect, inject } from '@angular/core';
import { ActivatedRoute, CanDeactivateFn } from '@angular/router';
import { Texts } from '../../i18n/texts';
import { DashboardStore } from '../../state/dashboard-store';
import { routeKey, routesFrom } from './route-key';

/** Asks the user to confirm before a navigation or closing the browser tab would discard a draft's unsaved edits. */
export function guardUnsavedEdits(): void {
  const store = inject(DashboardStore);
  const texts = inject(Texts);
  const window = inject(DOCUMENT).defaultView;
  // The guard is added to the router's own copy of the route. So the app need not list it, and the app's object is intact.
  const route = inject(ActivatedRoute, { optional: true })?.routeConfig;

  const guard: CanDeactivateFn<unknown> = (_component, current, _state, next) => {
    const keepsDashboard = routesFrom(next.root).some(
      (candidate) => candidate.routeConfig === route && routeKey(candidate) === routeKey(current),
    );
    if (!store.dirty() || keepsDashboard) return true;
    return window?.confirm(texts.label('leaveUnsaved')) ?? true;
  };
  const onUnload = (event: Event): void => event.preventDefault();

  effect((onCleanup) => {
    if (!store.dirty()) return;
    window?.addEventListener('beforeunload', onUnload);
    if (route) route.canDeactivate = [...(route.canDeactivate ?? []), guard];
    onCleanup(() => {
      window?.removeEventListener('beforeunload', onUnload);
      if (route) route.canDeactivate = route.canDeactivate?.filter((other) => other !== guard);
    });
  });
}
