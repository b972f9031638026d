import { DOCUMENT, effect, inject } from '@angular/core';
import { ActivatedRoute, CanDeactivateFn } from '@angular/router';
import { Texts } from '../../i18n/texts';
import { DashboardStore } from '../../state/dashboard-store';
import { routeKey, routesFrom } from './route-key';

/** Asks before edits that wait for Save are left behind, by closing the tab or by a navigation. */
export function guardUnsavedEdits(): void {
  const store = inject(DashboardStore);
  const texts = inject(Texts);
  const window = inject(DOCUMENT).defaultView;
  // The router's own copy of the route, so the app's object stays as it is, and the app need not list a guard.
  const route = inject(ActivatedRoute, { optional: true })?.routeConfig;

  const guard: CanDeactivateFn<unknown> = (_component, current, _state, next) => {
    const stays = routesFrom(next.root).some(
      (candidate) => candidate.routeConfig === route && routeKey(candidate) === routeKey(current),
    );
    return !store.dirty() || stays || (window?.confirm(texts.label('leaveUnsaved')) ?? true);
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
