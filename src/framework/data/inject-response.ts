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
import { isRecord, sameData } from '../values/json';
import { DATA_SOURCES, DataRequest, DataRequests, DataResponse, DataSource } from './data-requests';
import { injectVariableState } from './variables';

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

/** What has come for a set of `DataParams`. */
export interface ResponseSignals {
  /** A new object for each answer, even if its value is the same array. The old one stays while a new one loads. */
  readonly data: Signal<DataResponse['data']>;
  readonly loading: Signal<boolean>;
  readonly error: Signal<unknown>;
  /** Changes when something else is asked for, and not with a refresh. */
  readonly asked: Signal<unknown>;
  readonly reload: () => void;
}

/** Longer than this, a timer fires at once. */
const MAX_DELAY_MS = 2 ** 31 - 1;
/** A refresh that takes longer than this, and than two of its intervals, is made again. */
const HANG_MS = 60_000;

/** Loads what the params name, and again for the variables and on a refresh. The variable `except` is left out. */
export function injectResponse(
  wanted: () => DataParams,
  visible: () => boolean,
  except?: string,
): ResponseSignals {
  const sources = inject(DATA_SOURCES);
  const requests = inject(DataRequests);
  const variables = injectVariableState();
  const { refreshedAt } = inject(Interaction);
  const named = computed(() => ({ source: wanted().source, args: wanted().args }), {
    equal: (a, b) => sameData(a, b),
  });
  const source = computed(() => sources.get(named().source ?? ''));
  const used = <T>(all: Readonly<Record<string, T>>, own: DataSource | undefined): Record<string, T> =>
    usedBy(own, all, except);
  const choices = computed(() => used(variables.choices(), source()), { equal: (a, b) => sameData(a, b) });
  const request = signal<DataRequest | undefined>(undefined);

  effect((onCleanup) => {
    const [{ args }, own, chosen] = [named(), source(), choices()];
    if (!own) return request.set(undefined);
    const [shared, release] = untracked(() =>
      requests.use(own.load, isRecord(args) ? args : {}, chosen, () => used(variables.now(), own)),
    );
    request.set(shared);
    onCleanup(release);
  });

  const inline = computed(() => wanted().data);
  const answer = computed((): DataResponse => {
    const name = named().source;
    if (!name) return { loading: false, data: { value: inline() }, at: 0 };
    if (source()) return request()?.answer() ?? { loading: true, at: 0 };
    return {
      loading: false,
      at: 0,
      error: new Error(
        errorMessage('the source', name, 'register it with provideFtui(withDataSources({ … }))'),
      ),
    };
  });
  const data = linkedSignal<{ answer: DataResponse; source: unknown }, DataResponse['data']>({
    source: () => ({ answer: answer(), source: named().source }),
    computation: (now, before) =>
      now.answer.data ??
      (now.answer.loading && before?.source.source === now.source ? before?.value : undefined),
  });
  const reload = (): void => untracked(() => request()?.start());

  // One that is out of sight catches up when it shows.
  let caughtUp = -1;
  effect(() => {
    const since = Math.max(refreshedAt(), ...Object.values(used(variables.movedAt(), source())));
    if (visible() && (untracked(request)?.startedAt ?? Infinity) <= since && since !== caughtUp) {
      caughtUp = since;
      reload();
    }
  });

  const zone = inject(NgZone);
  const inBrowser = isPlatformBrowser(inject(PLATFORM_ID));
  const interval = computed(() => Number(wanted().refresh));
  effect((onCleanup) => {
    const [ms, shared] = [Math.max(interval(), 1) * 1000, request()];
    if (!inBrowser || !shared || !(interval() > 0) || !visible()) return;
    const { at, loading } = answer();
    const { startedAt } = shared;
    const delay = loading ? Math.max(2 * ms, HANG_MS) : at + ms - Date.now();
    // A widget that shares the request may have been first.
    const timer = zone.runOutsideAngular(() =>
      setTimeout(() => shared.startedAt === startedAt && zone.run(reload), Math.min(delay, MAX_DELAY_MS)),
    );
    onCleanup(() => clearTimeout(timer));
  });

  return {
    data,
    reload,
    asked: request,
    loading: computed(() => answer().loading),
    error: computed(() => answer().error),
  };
}

/** Starts the request that `injectResponse` will share for those params. Returns the function that lets go of it. */
export function prefetchData({ source: name = '', args }: DataParams): (() => void) | undefined {
  const source = inject(DATA_SOURCES).get(name);
  if (!source) return undefined;
  const variables = injectVariableState();
  try {
    return inject(DataRequests).use(
      source.load,
      isRecord(args) ? args : {},
      usedBy(source, variables.choices()),
      () => usedBy(source, variables.now()),
    )[1];
  } catch {
    // Args that JSON cannot hold. The widget meets that too, and shows it.
    return undefined;
  }
}

/** Those of the variables that a source gets. */
function usedBy<T>(
  source: DataSource | undefined,
  all: Readonly<Record<string, T>>,
  except?: string,
): Record<string, T> {
  return Object.fromEntries(
    Object.entries(all).filter(([name]) => name !== except && (source?.variables?.includes(name) ?? true)),
  );
}
