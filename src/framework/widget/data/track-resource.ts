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
import { CONTROLS } from '../../dom/controls';
import { Interaction } from '../../state/interaction';
import { WidgetRef } from '../widget-ref';
import { showStatus } from './data-status';
import { WidgetData } from './inject-data';

/** The last value that a resource had. */
interface Loaded<T> {
  readonly value: T;
  /** `false` once the resource has been asked for something else. */
  readonly isForPresentParams: boolean;
}

/**
 * Has the widget's frame show when a `resource`, `rxResource` or `httpResource` is loading or has failed, with Retry.
 * The toolbar's Refresh reloads it. The result's `value` never throws: after a failed reload it keeps the last value,
 * which the frame marks as stale. Outside a dashboard it only gives that result.
 *
 * @example
 * protected readonly orders = trackResource(httpResource<Order[]>(() => `/api/orders/${this.customer()}`));
 */
export function trackResource<T>(resource: Resource<T> & { reload?(): unknown }): WidgetData<T> {
  assertInInjectionContext(trackResource);
  const loaded = lastLoadedOf(resource);
  const reload = (): void => void untracked(() => resource.reload?.());
  const loading = resource.isLoading;
  // While it reloads, a resource still has the error of the attempt before.
  const error = computed(() => (resource.status() === 'error' ? resource.error() : undefined));
  const widgetRef = inject(WidgetRef, { optional: true });
  if (widgetRef) {
    const host = inject<ElementRef<Element>>(ElementRef, { optional: true })?.nativeElement;
    const hasEverFailed = linkedSignal<unknown, boolean>({
      source: error,
      computation: (failure, previous) => !!failure || !!previous?.value,
    });
    showStatus(resource.reload && reload, () => ({
      loading: loading(),
      error: error(),
      // An idle resource waits for the user, who must see the widget to give it params.
      hasData: !!loaded() || resource.status() === 'idle',
      // The component's own pager or filter may be the only way to ask for something that does load.
      hasControls: hasEverFailed() && !!host?.querySelector(CONTROLS),
    }));
    reloadOnRefresh(widgetRef, reload);
  }
  const value = computed(() => {
    const last = loaded();
    // Until the present params have loaded, this is the resource's `defaultValue`.
    return last?.isForPresentParams ? last.value : error() ? undefined : resource.value();
  });
  return { value, loading, error, reload };
}

/**
 * Remembers a resource's last value through a reload, and through the failure of that reload. While other params load,
 * the old value is marked as not theirs: it is never shown, but it keeps the frame from covering the widget again.
 */
function lastLoadedOf<T>(resource: Resource<T>): Signal<Loaded<T> | undefined> {
  const loaded = linkedSignal<ResourceStatus, Loaded<T> | undefined>({
    source: resource.status,
    computation: (status, previous) => {
      const last = previous?.value;
      switch (status) {
        case 'idle':
          return undefined;
        case 'loading':
          return last && { ...last, isForPresentParams: false };
        case 'reloading':
          return last;
        case 'error':
          return last?.isForPresentParams ? last : undefined;
        default:
          return { value: resource.value(), isForPresentParams: true };
      }
    },
  });
  // A service's resource goes on while the widget is out of sight and its own effects wait. No step may be missed.
  const watcher = effect(() => void loaded(), { injector: inject(EnvironmentInjector), manualCleanup: true });
  inject(DestroyRef).onDestroy(() => watcher.destroy());
  return loaded;
}

/** A widget that is out of sight catches up when it shows. */
function reloadOnRefresh(widgetRef: WidgetRef, reload: () => void): void {
  const { refreshedAt } = inject(Interaction);
  let caughtUp = untracked(refreshedAt);
  effect(() => {
    if (refreshedAt() === caughtUp || !widgetRef.visible()) return;
    caughtUp = refreshedAt();
    reload();
  });
}
