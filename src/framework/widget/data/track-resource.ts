import {
  assertInInjectionContext,
  computed,
  DestroyRef,
  effect,
  ElementRef,
  EnvironmentInjector,
  inject,
  linkedSignal,
  Resource,
  ResourceStatus,
  Signal,
  untracked,
} from '@angular/core';
import { CONTROL_SELECTOR } from '../../dom/controls';
import { Interaction } from '../../state/interaction';
import { WidgetRef } from '../widget-ref';
import { showStatus } from './data-status';
import { WidgetData } from './inject-data';

/** The last value that a resource had. */
interface LoadedValue<T> {
  readonly value: T;
  /** Becomes `false` when the resource's params change. */
  readonly isForCurrentParams: boolean;
}

/**
 * Has the widget's frame show when a `resource`, `rxResource` or `httpResource` is loading or has failed, with Retry.
 * The toolbar's Refresh reloads it. The result's `value` never throws: after a failed reload it keeps the last value,
 * which the frame marks as stale. Outside a dashboard, the function only returns that result.
 *
 * @example
 * protected readonly orders = trackResource(httpResource<Order[]>(() => `/api/orders/${this.customer()}`));
 */
export function trackResource<T>(resource: Resource<T> & { reload?(): unknown }): WidgetData<T> {
  assertInInjectionContext(trackResource);
  const lastLoaded = rememberLastLoaded(resource);
  const loading = resource.isLoading;
  // While a resource reloads, its `error` is still that of the previous attempt.
  const error = computed(() => (resource.status() === 'error' ? resource.error() : undefined));
  const value = computed(() => {
    const last = lastLoaded();
    if (last?.isForCurrentParams) return last.value;
    // Until the current params have loaded, the resource's value is its `defaultValue`.
    return error() ? undefined : resource.value();
  });
  const reload = (): void => {
    untracked(() => resource.reload?.());
  };

  const widgetRef = inject(WidgetRef, { optional: true });
  if (widgetRef) {
    const host = inject<ElementRef<Element>>(ElementRef, { optional: true })?.nativeElement;
    const hasEverFailed = linkedSignal<unknown, boolean>({
      source: error,
      computation: (currentError, previous) => !!currentError || !!previous?.value,
    });
    const retry = resource.reload ? reload : undefined;
    showStatus(retry, () => ({
      loading: loading(),
      error: error(),
      // An idle resource waits for the user, who must see the widget to give it params.
      hasData: !!lastLoaded() || resource.status() === 'idle',
      // The component's pager or filter may be the only way to ask for data that does load.
      hasControls: hasEverFailed() && !!host?.querySelector(CONTROL_SELECTOR),
    }));
    reloadOnRefresh(widgetRef, reload);
  }
  return { value, loading, error, reload };
}

/**
 * Remembers a resource's last value through a reload, and through the failure of that reload. While other params load,
 * the old value is marked as outdated. It is then never shown, but keeps the frame from covering the widget again.
 */
function rememberLastLoaded<T>(resource: Resource<T>): Signal<LoadedValue<T> | undefined> {
  const loaded = linkedSignal<ResourceStatus, LoadedValue<T> | undefined>({
    source: resource.status,
    computation: (status, previous) => {
      const last = previous?.value;
      switch (status) {
        case 'idle':
          return undefined;
        case 'loading':
          return last && { ...last, isForCurrentParams: false };
        case 'reloading':
          return last;
        case 'error':
          return last?.isForCurrentParams ? last : undefined;
        default:
          return { value: resource.value(), isForCurrentParams: true };
      }
    },
  });
  // A widget's effects wait while the widget is out of sight, but a resource in a service keeps changing. So a root effect
  // reads the signal, and no change of status is missed.
  const watcher = effect(() => loaded(), { injector: inject(EnvironmentInjector), manualCleanup: true });
  inject(DestroyRef).onDestroy(() => watcher.destroy());
  return loaded;
}

/** Reloads on the dashboard's Refresh. A widget that is out of sight catches up when it becomes visible. */
function reloadOnRefresh(widgetRef: WidgetRef, reload: () => void): void {
  const { refreshedAt } = inject(Interaction);
  let handledTime = untracked(refreshedAt);
  effect(() => {
    if (refreshedAt() === handledTime || !widgetRef.visible()) return;
    handledTime = refreshedAt();
    reload();
  });
}
