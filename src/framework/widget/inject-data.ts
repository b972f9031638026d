import { isPlatformBrowser } from '@angular/common';
import {
  computed,
  DestroyRef,
  effect,
  inject,
  linkedSignal,
  NgZone,
  PLATFORM_ID,
  Signal,
  signal,
  untracked,
} from '@angular/core';
import { addLabels } from '../i18n/texts';
import { DATA_LABELS } from '../config/data-labels';
import { isRecord, sameData } from '../values/json';
import { mistake } from '../values/mistake';
import { WidgetParams } from '../config/widget-config';
import { Answer, DATA_SOURCES, DataRequest, DataRequests } from '../data/data-requests';
import { injectVariables } from '../data/variables';
import { WidgetLink } from './widget-link';

/** Where a widget's data comes from: a registered source, or else `data` itself. */
export interface DataParams<T = unknown> {
  /** A name from `withDataSources`. */
  readonly source?: string;
  /** For the source's loader. */
  readonly args?: WidgetParams;
  /** Loads again after so many seconds, at least 1, while the widget is visible. Default: never. */
  readonly refresh?: number;
  readonly data?: T;
}

export interface WidgetData<T> {
  /** The old value stays while a new one loads. */
  readonly value: Signal<T | undefined>;
  readonly loading: Signal<boolean>;
  readonly error: Signal<unknown>;
  reload(): void;
}

/** Longer than this, a timer fires at once. */
const MAX_DELAY_MS = 2 ** 31 - 1;

/**
 * A widget's data, by default as its params name it. It follows them and the variables, and the frame shows when it is
 * loading, has failed or is empty. By default `null` and an empty list are empty.
 *
 * @example
 * protected readonly orders = injectData<Order[]>(() => ({ source: 'orders', refresh: 30 }));
 */
export function injectData<T>(
  params?: () => DataParams<T>,
  isEmpty = (value: T | undefined): boolean => value == null || (Array.isArray(value) && !value.length),
): WidgetData<T> {
  addLabels(DATA_LABELS);
  const link = inject(WidgetLink);
  const sources = inject(DATA_SOURCES);
  const requests = inject(DataRequests);
  const variables = injectVariables();
  const wanted = computed((): DataParams<T> => params?.() ?? link.config().params);
  const named = computed(() => ({ source: wanted().source, args: wanted().args }), {
    equal: (a, b) => sameData(a, b),
  });

  const request = signal<DataRequest | undefined>(undefined);
  effect((onCleanup) => {
    const { source, args } = named();
    const loader = source ? sources.get(source) : undefined;
    if (!loader) return request.set(undefined);
    const values = variables.values();
    const [shared, release] = untracked(() => requests.use(loader, isRecord(args) ? args : {}, values));
    request.set(shared);
    onCleanup(release);
  });

  const answer = computed((): Answer => {
    const { source, data } = wanted();
    if (!source) return { loading: false, data: { value: data }, at: 0 };
    if (sources.has(source)) return request()?.answer() ?? { loading: true, at: 0 };
    return {
      loading: false,
      at: 0,
      error: new Error(mistake('the source', source, 'register it with provideFtui(withDataSources({ … }))')),
    };
  });
  const data = linkedSignal<{ answer: Answer; source: unknown }, Answer['data']>({
    source: () => ({ answer: answer(), source: named().source }),
    computation: (now, before) =>
      now.answer.data ??
      (now.answer.loading && before?.source.source === now.source ? before?.value : undefined),
  });
  const reload = (): void => untracked(() => request()?.start());

  effect(() => {
    const { loading, error } = answer();
    const hasData = !!data() && !isEmpty(data()?.value as T | undefined);
    const detail = error === undefined ? undefined : String((error as Error).message ?? error);
    const state = detail !== undefined ? 'failed' : loading ? 'loading' : hasData ? undefined : 'empty';
    const label = state === 'empty' ? 'noData' : hasData ? 'dataStale' : 'dataFailed';
    link.status.set(state && { state, covers: !hasData, label, detail, retry: reload });
  });
  inject(DestroyRef).onDestroy(() => link.status.set(undefined));

  const zone = inject(NgZone);
  const inBrowser = isPlatformBrowser(inject(PLATFORM_ID));
  effect((onCleanup) => {
    const [seconds, shared] = [Number(wanted().refresh), request()];
    if (!inBrowser || !shared || !(seconds > 0) || !link.visible() || answer().loading) return;
    const { at } = answer();
    // A widget that shares the request may have been first.
    const refresh = (): void =>
      void (shared.answer().loading || shared.answer().at !== at || zone.run(reload));
    const delay = Math.min(at + Math.max(seconds, 1) * 1000 - Date.now(), MAX_DELAY_MS);
    const timer = zone.runOutsideAngular(() => setTimeout(refresh, delay));
    onCleanup(() => clearTimeout(timer));
  });

  return {
    value: computed(() => data()?.value as T | undefined),
    loading: computed(() => answer().loading),
    error: computed(() => answer().error),
    reload,
  };
}
