import { DestroyRef, effect, inject } from '@angular/core';
import { addLabels } from '../../config/label-registry';
import { DATA_LABELS } from '../../data/data-labels';
import { FrameStatus, WidgetRef } from '../widget-ref';

/** The state of one of a widget's loads. */
interface DataState {
  readonly loading: boolean;
  /** Whether there is data to show, which may be old. */
  readonly hasData: boolean;
  readonly error: unknown;
  /** Whether the data has arrived, but cannot be shown. */
  readonly unreadable?: boolean;
  /** Whether the widget has controls that must stay in sight even without data. */
  readonly hasControls?: boolean;
}

/** For each widget, the status of each of its loads. The status is `undefined` while the frame has nothing to report. */
const STATUSES = new WeakMap<WidgetRef, Map<symbol, FrameStatus | undefined>>();

/** Has the frame show when data is loading, has failed or is empty. A widget may call this once for each of its loads. */
export function showStatus(retry: (() => void) | undefined, readState: () => DataState): void {
  addLabels(DATA_LABELS);
  const widgetRef = inject(WidgetRef);
  const statuses = STATUSES.get(widgetRef) ?? new Map<symbol, FrameStatus | undefined>();
  STATUSES.set(widgetRef, statuses);
  const updateFrame = (): void => {
    const reported = [...statuses.values()].filter((status) => !!status);
    widgetRef.status.set(combineStatuses(reported));
  };
  const loadId = Symbol();
  effect(() => {
    statuses.set(loadId, statusOf(readState(), retry));
    updateFrame();
  });
  inject(DestroyRef).onDestroy(() => {
    statuses.delete(loadId);
    updateFrame();
  });
}

function statusOf(state: DataState, retry: (() => void) | undefined): FrameStatus | undefined {
  const { loading, error, hasData, hasControls } = state;
  const covers = !hasData && !hasControls;
  if (error !== undefined) {
    const detail = String((error as Error).message ?? error);
    return { state: 'failed', covers, label: errorLabelOf(state), detail, retry };
  }
  if (loading) return { state: 'loading', covers, retry };
  return hasData ? undefined : { state: 'empty', covers, label: 'noData', retry };
}

function errorLabelOf({ hasData, unreadable }: DataState): keyof typeof DATA_LABELS {
  if (hasData) return 'dataStale';
  return unreadable ? 'dataUnreadable' : 'dataFailed';
}

/**
 * Picks the status that the frame shows: a failure before loading, and loading before emptiness. Among equals, a status
 * that covers the widget comes first. Retry reloads every load that has failed.
 */
function combineStatuses(statuses: readonly FrameStatus[]): FrameStatus | undefined {
  const failed = statuses.filter(({ state }) => state === 'failed');
  const loading = statuses.filter(({ state }) => state === 'loading');
  const mostUrgent = [failed, loading, statuses].find((group) => group.length) ?? [];
  const status = mostUrgent.find(({ covers }) => covers) ?? mostUrgent[0];
  if (failed.length < 2) return status;
  const canRetryAll = failed.every(({ retry }) => retry);
  const retryAll = (): void => failed.forEach(({ retry }) => retry?.());
  return { ...status, retry: canRetryAll ? retryAll : undefined };
}
