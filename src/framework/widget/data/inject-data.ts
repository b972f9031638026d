import { computed, inject, linkedSignal, Signal } from '@angular/core';
import { DataResponse } from '../../data/data-requests';
import { DataParams, injectResponse, ResponseSignals } from '../../data/inject-response';
import { WidgetRef } from '../widget-ref';
import { showStatus } from './data-status';

export interface WidgetData<T> {
  /** The old value stays while a new one loads. */
  readonly value: Signal<T | undefined>;
  readonly loading: Signal<boolean>;
  readonly error: Signal<unknown>;
  reload(): void;
}

/**
 * A widget's data, by default as its params name it. It follows them and the variables, and the frame shows when it is
 * loading, has failed or is empty. By default `null` and an empty list are empty. `findFault` says what is wrong with an
 * answer, if anything: the last good one then stays, marked as stale.
 *
 * @example
 * protected readonly orders = injectData<Order[]>(() => ({ source: 'orders', refresh: 30 }));
 */
export function injectData<T>(
  params?: () => DataParams<T>,
  isEmpty = (value: T | undefined): boolean => value == null || (Array.isArray(value) && !value.length),
  findFault?: (value: unknown) => string | undefined,
): WidgetData<T> {
  const widgetRef = inject(WidgetRef);
  const answer = injectWidgetResponse(() => params?.() ?? widgetRef.config().params);
  const fault = computed(() => answer.data() && findFault?.(answer.data()?.value));
  const data = linkedSignal<unknown[], DataResponse['data']>({
    source: () => [answer.asked(), answer.data(), fault()],
    computation: ([asked], before) =>
      !fault() ? answer.data() : before && before.source[0] === asked ? before.value : undefined,
  });
  const error = computed(() => answer.error() ?? (fault() ? new Error(fault()) : undefined));
  showStatus(answer.reload, () => ({
    loading: answer.loading(),
    error: error(),
    hasData: !!data() && !isEmpty(data()?.value as T | undefined),
  }));
  // An array that has grown in place is news too.
  const value = computed(() => data()?.value as T | undefined, {
    equal: (a, b) => a === b && typeof a !== 'object',
  });
  return { value, error, loading: answer.loading, reload: answer.reload };
}

export function injectWidgetResponse(params: () => DataParams): ResponseSignals {
  return injectResponse(params, inject(WidgetRef).visible);
}
