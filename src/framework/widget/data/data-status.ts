import { DestroyRef, effect, inject } from '@angular/core';
import { addLabels } from '../../config/label-registry';
import { DATA_LABELS } from '../../data/data-labels';
import { FrameStatus, WidgetRef } from '../widget-ref';

/** How one load of a widget stands. */
interface DataState {
  readonly loading: boolean;
  /** Whether there is something to show, which may be old. */
  readonly hasData: boolean;
  readonly error: unknown;
  /** Whether the data came, but cannot be shown. */
  readonly unreadable?: boolean;
  /** Whether the widget must stay in sight even with no data. */
  readonly hasControls?: boolean;
}

/** The status of each load of a widget that has one. */
const STATUSES = new WeakMap<WidgetRef, Map<object, FrameStatus | undefined>>();

/** Has the frame show when data is loading, has failed or is empty. A widget may call it for several loads. */
export function showStatus(retry: (() => void) | undefined, read: () => DataState): void {
  addLabels(DATA_LABELS);
  const widgetRef = inject(WidgetRef);
  const statuses = STATUSES.get(widgetRef) ?? new Map<object, FrameStatus | undefined>();
  STATUSES.set(widgetRef, statuses);
  const show = (): void =>
    widgetRef.status.set(combined([...statuses.values()].filter((status) => !!status)));
  const load = {};
  effect(() => {
    statuses.set(load, statusOf(read(), retry));
    show();
  });
  inject(DestroyRef).onDestroy(() => {
    statuses.delete(load);
    show();
  });
}

function statusOf(
  { loading, error, hasData, unreadable, hasControls }: DataState,
  retry: (() => void) | undefined,
): FrameStatus | undefined {
  const covers = !hasData && !hasControls;
  if (error !== undefined) {
    const label = hasData ? 'dataStale' : unreadable ? 'dataUnreadable' : 'dataFailed';
    const detail = String((error as Error).message ?? error);
    return { state: 'failed', covers, label, detail, retry };
  }
  if (loading) return { state: 'loading', covers, retry };
  return hasData ? undefined : { state: 'empty', covers, label: 'noData', retry };
}

/** A failure shows before loading, and loading before emptiness. Retry serves every load that has failed. */
function combined(statuses: readonly FrameStatus[]): FrameStatus | undefined {
  const failures = statuses.filter(({ state }) => state === 'failed');
  const loads = statuses.filter(({ state }) => state === 'loading');
  const worst = [failures, loads, statuses].find((list) => list.length) ?? [];
  const shown = worst.find(({ covers }) => covers) ?? worst[0];
  if (failures.length < 2) return shown;
  const canReload = failures.every(({ retry }) => retry);
  return { ...shown, retry: canReload ? () => failures.forEach(({ retry }) => retry?.()) : undefined };
}
