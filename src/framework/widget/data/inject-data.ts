import { computed, inject, linkedSignal, Signal } from '@angular/core';
import { DataResponse } from '../../data/data-requests';
import { DataParams, injectResponse, ResponseSignals } from '../../data/inject-response';
import { WidgetRef } from '../widget-ref';
import { showStatus } from './data-status';

/** A widget's data and the state of its load, from `injectData` or `trackResource`. */
export interface WidgetData<T> {
  /** The old value stays while a new value loads. */
  readonly value: Signal<T | undefined>;
  readonly loading: Signal<boolean>;
  readonly error: Signal<unknown>;
  reload(): void;
}

/**
 * Loads a widget's data, and loads again when the params or the variables change. The frame shows when the data is
 * loading, has failed or is empty.
 *
 * @param params Names the data. Default: the widget's params.
 * @param isEmpty Whether the frame shows "No data" for a value. Default: for `null`, `undefined` and an empty list.
 * @param findFault Returns an error message if a value is invalid. The last valid value then stays, marked as stale.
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
  const response = injectWidgetResponse(() => params?.() ?? widgetRef.config().params);
  const validationError = computed(() => response.data() && findFault?.(response.data()?.value));
  const data = lastValidData(response, validationError);
  const error = computed(
    () => response.error() ?? (validationError() ? new Error(validationError()) : undefined),
  );
  showStatus(response.reload, () => ({
    loading: response.loading(),
    error: error(),
    hasData: !!data() && !isEmpty(data()?.value as T | undefined),
  }));
  // An object never counts as equal to itself here, because a source may emit the same array after adding to it.
  const value = computed(() => data()?.value as T | undefined, {
    equal: (a, b) => a === b && typeof a !== 'object',
  });
  return { value, error, loading: response.loading, reload: response.reload };
}

/** `injectResponse` for a widget, which refreshes only while that widget is visible. */
export function injectWidgetResponse(params: () => DataParams): ResponseSignals {
  return injectResponse(params, inject(WidgetRef).visible);
}

/** Returns the response's data if that is valid, and otherwise the last valid data of the same request. */
function lastValidData(
  response: ResponseSignals,
  validationError: Signal<string | undefined>,
): Signal<DataResponse['data']> {
  return linkedSignal<
    { request: unknown; data: DataResponse['data']; isValid: boolean },
    DataResponse['data']
  >({
    source: () => ({ request: response.request(), data: response.data(), isValid: !validationError() }),
    computation: ({ request, data, isValid }, previous) => {
      if (isValid) return data;
      return previous?.source.request === request ? previous?.value : undefined;
    },
  });
}
