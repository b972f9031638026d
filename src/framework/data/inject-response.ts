import { isPlatformBrowser } from '@angular/common';
import {
  computed,
  effect,
  inject,
  linkedSignal,
  NgZone,
  PLATFORM_ID,
  Signal,
  signal,
  untracked,
} from '@angular/core';
import { WidgetParams } from '../config/widget-config';
import { Interaction } from '../state/interaction';
import { errorMessage } from '../values/error-message';
import { sameData } from '../values/json';
import { DATA_SOURCES, DataRequest, DataRequests, DataResponse, RequestDescriptor } from './data-requests';
import { describeRequest, isSameRequest, pickVariables } from './request-descriptor';
import { injectVariableState } from './variables';

/** Where a widget's data comes from: a registered source, or else `data` itself. */
export interface DataParams<T = unknown> {
  /** A name from `withDataSources`. */
  readonly source?: string;
  /** The arguments for the source's loader. */
  readonly args?: WidgetParams;
  /** Loads again after so many seconds, at least 1, while the widget is visible. Default: never. */
  readonly refresh?: number;
  /** The data itself, for a widget that has no `source`. */
  readonly data?: T;
}

/** The response to a widget's `DataParams`. */
export interface ResponseSignals {
  /** A new object for each response, even if its value is the same array. The old data stays while new data loads. */
  readonly data: Signal<DataResponse['data']>;
  readonly loading: Signal<boolean>;
  readonly error: Signal<unknown>;
  /** The identity of the request. It changes with the source, the args and the variables, but not with a refresh. */
  readonly request: Signal<unknown>;
  readonly reload: () => void;
}

/** `setTimeout` fires at once for a longer delay than this. */
const MAX_DELAY_MS = 2 ** 31 - 1;
/** A periodic load is started again if it takes longer than this and longer than two of its intervals. */
const HANG_MS = 60_000;

/**
 * Loads the data that the params name, and loads again when the params or the variables change and on a refresh. The
 * source does not get `excludedVariable`, so that a variable's options do not depend on that same variable.
 */
export function injectResponse(
  params: () => DataParams,
  isVisible: () => boolean,
  excludedVariable?: string,
): ResponseSignals {
  const sources = inject(DATA_SOURCES);
  const variables = injectVariableState();
  const { refreshedAt } = inject(Interaction);

  const requestParams = computed(() => ({ source: params().source, args: params().args }), {
    equal: (a, b) => sameData(a, b),
  });
  const source = computed(() => sources.get(requestParams().source ?? ''));
  const descriptor = computed(
    () => {
      const registered = source();
      return registered && describeRequest(registered, requestParams().args, variables, excludedVariable);
    },
    { equal: isSameRequest },
  );
  const request = injectSharedRequest(descriptor);

  const inlineData = computed(() => params().data);
  const response = computed((): DataResponse => {
    const name = requestParams().source;
    if (!name) return { loading: false, data: { value: inlineData() }, endedAt: 0 };
    if (!source()) return { loading: false, error: unknownSourceError(name), endedAt: 0 };
    return request()?.response() ?? { loading: true, endedAt: 0 };
  });

  const outdatedAt = (): number => {
    const rangesMovedAt = pickVariables(variables.movedAt(), source(), excludedVariable);
    return Math.max(refreshedAt(), ...Object.values(rangesMovedAt));
  };
  const refreshSeconds = computed(() => Number(params().refresh));
  reloadWhenOutdated(request, outdatedAt, isVisible);
  reloadPeriodically(request, refreshSeconds, isVisible);

  return {
    data: keepDataWhileLoading(response, () => requestParams().source),
    reload: () => restart(request),
    request: request,
    loading: computed(() => response().loading),
    error: computed(() => response().error),
  };
}

/**
 * Starts the request that `injectResponse` will share for the same params. Returns the function that releases the
 * request, or `undefined` if there is no request to make.
 */
export function prefetchData(params: DataParams): (() => void) | undefined {
  const source = inject(DATA_SOURCES).get(params.source ?? '');
  if (!source) return undefined;
  const variables = injectVariableState();
  try {
    return inject(DataRequests).acquire(describeRequest(source, params.args, variables)).release;
  } catch {
    // JSON cannot represent the args. The widget will meet the same error, and show it.
    return undefined;
  }
}

/** Uses the shared request for the current descriptor, until the descriptor changes or the caller is destroyed. */
function injectSharedRequest(
  descriptor: Signal<RequestDescriptor | undefined>,
): Signal<DataRequest | undefined> {
  const requests = inject(DataRequests);
  const request = signal<DataRequest | undefined>(undefined);
  effect((onCleanup) => {
    const current = descriptor();
    const lease = current && untracked(() => requests.acquire(current));
    request.set(lease?.request);
    if (lease) onCleanup(lease.release);
  });
  return request;
}

function restart(request: Signal<DataRequest | undefined>): void {
  untracked(() => request()?.start());
}

function unknownSourceError(name: string): Error {
  return new Error(errorMessage('the source', name, 'register it with provideFtui(withDataSources({ … }))'));
}

/** Returns the response's data. While a new request to the same source loads, the previous data stays. */
function keepDataWhileLoading(
  response: Signal<DataResponse>,
  sourceName: () => string | undefined,
): Signal<DataResponse['data']> {
  return linkedSignal<{ response: DataResponse; name: string | undefined }, DataResponse['data']>({
    source: () => ({ response: response(), name: sourceName() }),
    computation: ({ response: { data, loading }, name }, previous) => {
      if (data) return data;
      return loading && previous?.source.name === name ? previous?.value : undefined;
    },
  });
}

/**
 * Reloads a request that started before `outdatedAt`, a time by `performance.now()`. A widget that is out of sight
 * catches up when it becomes visible, unless a widget that shares the request has reloaded it meanwhile.
 */
function reloadWhenOutdated(
  request: Signal<DataRequest | undefined>,
  outdatedAt: () => number,
  isVisible: () => boolean,
): void {
  let handledTime = -1;
  effect(() => {
    const time = outdatedAt();
    const startedAt = untracked(request)?.startedAt ?? Infinity;
    if (!isVisible() || startedAt > time || time === handledTime) return;
    handledTime = time;
    restart(request);
  });
}

/** While the widget is visible, reloads its request so many seconds after each load has ended. */
function reloadPeriodically(
  request: Signal<DataRequest | undefined>,
  seconds: Signal<number>,
  isVisible: () => boolean,
): void {
  if (!isPlatformBrowser(inject(PLATFORM_ID))) return;
  const zone = inject(NgZone);
  effect((onCleanup) => {
    const current = request();
    const isPeriodic = seconds() > 0;
    if (!current || !isPeriodic || !isVisible()) return;
    const { startedAt } = current;
    const delayMs = delayUntilReload(current.response(), Math.max(seconds(), 1) * 1000);
    const onTimeout = (): void => {
      // A widget that shares the request may have reloaded it first.
      if (current.startedAt === startedAt) zone.run(() => restart(request));
    };
    const timer = zone.runOutsideAngular(() => setTimeout(onTimeout, delayMs));
    onCleanup(() => clearTimeout(timer));
  });
}

function delayUntilReload({ loading, endedAt }: DataResponse, intervalMs: number): number {
  const delayMs = loading ? Math.max(2 * intervalMs, HANG_MS) : endedAt + intervalMs - Date.now();
  return Math.min(delayMs, MAX_DELAY_MS);
}
