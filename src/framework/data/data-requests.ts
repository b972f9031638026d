import { ErrorHandler, inject, Injectable, InjectionToken, PendingTasks, signal } from '@angular/core';
import { defer, Observable, ObservableInput } from 'rxjs';
import { VariableValue } from '../config/variables';
import { WidgetParams } from '../config/widget-config';
import { copyOf, isRecord } from '../values/json';

/**
 * Loads data for a widget's `args` and the dashboard's variables. It may `inject()` before its first `await`.
 * `args` can come from a saved or imported document, so treat them as user input.
 */
export type DataLoader = (
  args: WidgetParams,
  variables: Readonly<Record<string, VariableValue>>,
  signal: AbortSignal,
) => PromiseLike<unknown> | Observable<unknown>;

/** A loader with options. */
export interface DataSource {
  readonly load: DataLoader;
  /** The name that Settings shows, as a translation key. Default: the name that the source is registered under. */
  readonly name?: string;
  /** The variables that the loader gets. A change to one of them loads the data again. Default: all variables. */
  readonly variables?: readonly string[];
}

/** The sources by name, each bound to the injector that it was registered in. */
export const DATA_SOURCES = new InjectionToken<ReadonlyMap<string, DataSource>>('ngx-ftui data sources', {
  factory: () => new Map(),
});

/** What a widget asks for. Descriptors with the same loader, and equal args and choices, share one request. */
export interface RequestDescriptor {
  readonly source: DataSource;
  /** The args as they are in the widget's params. Anything but an object counts as no args. */
  readonly args: WidgetParams | undefined;
  /** What the user has chosen for each variable. Unlike a value, a choice stays the same while a relative range moves. */
  readonly choices: unknown;
  /** Returns the variables' values. It is called for each load, since a relative range moves with the clock. */
  readonly readVariables: () => Readonly<Record<string, VariableValue>>;
}

/** The state of a request. */
export interface DataResponse {
  readonly loading: boolean;
  /** The last value. It stays during a reload, and after a failed reload. */
  readonly data?: { readonly value: unknown };
  readonly error?: unknown;
  /** When the last load ended, by `Date.now()`. */
  readonly endedAt: number;
}

/** Runs one loader with one set of arguments, for as long as any widget needs the data. */
export class DataRequest {
  readonly response = signal<DataResponse>({ loading: true, endedAt: 0 });
  /** How many widgets and prefetches use the request. */
  refCount = 0;
  /** When the last load started, by `performance.now()`. */
  startedAt = 0;
  private controller: AbortController | undefined;

  constructor(
    private readonly load: (signal: AbortSignal) => ReturnType<DataLoader>,
    private readonly pendingTasks: PendingTasks,
    private readonly errorHandler: ErrorHandler,
  ) {}

  /** Starts a load. A load in progress is cancelled, so that its response can never replace the newer response. */
  start(): void {
    this.stop();
    this.controller = new AbortController();
    const abortSignal = this.controller.signal;
    const endTask = this.pendingTasks.add();
    this.startedAt = performance.now();
    const finish = (result: Partial<DataResponse>): void => {
      if (!abortSignal.aborted) this.setResult(result);
      endTask();
    };
    // If there is old data, the error stays too, so that the data is marked as stale until a load succeeds.
    this.response.update(({ data, error, endedAt }) => ({
      loading: true,
      data,
      error: data && error,
      endedAt,
    }));
    const subscription = defer(() => this.load(abortSignal) as ObservableInput<unknown>).subscribe({
      next: (value) => finish({ data: { value }, error: undefined }),
      complete: () => finish({}),
      error: (error: unknown) => {
        finish({ error: error ?? new Error('The loader failed.') });
        this.errorHandler.handleError(error);
      },
    });
    abortSignal.addEventListener('abort', () => {
      subscription.unsubscribe();
      endTask();
    });
  }

  stop(): void {
    this.controller?.abort();
  }

  private setResult(result: Partial<DataResponse>): void {
    this.response.update((response) => ({ ...response, loading: false, endedAt: Date.now(), ...result }));
  }
}

/** One use of a shared request. */
interface RequestLease {
  readonly request: DataRequest;
  /** Ends this use. The request is cancelled when its last use ends. */
  readonly release: () => void;
}

/** Shares equal requests among all widgets. */
@Injectable({ providedIn: 'root' })
export class DataRequests {
  private readonly pendingTasks = inject(PendingTasks);
  private readonly errorHandler = inject(ErrorHandler);
  private readonly byLoader = new WeakMap<DataLoader, Map<string, DataRequest>>();

  /** Finds the shared request for a descriptor, or starts a new request. Throws if JSON cannot represent the args. */
  acquire(descriptor: RequestDescriptor): RequestLease {
    const loader = descriptor.source.load;
    const args = isRecord(descriptor.args) ? descriptor.args : {};
    const key = JSON.stringify([args, descriptor.choices], withSortedKeys);
    const load = (abortSignal: AbortSignal): ReturnType<DataLoader> =>
      loader(copyOf(args), copyOf(descriptor.readVariables()), abortSignal);

    const requests = this.byLoader.get(loader) ?? new Map<string, DataRequest>();
    this.byLoader.set(loader, requests);
    const request = requests.get(key) ?? new DataRequest(load, this.pendingTasks, this.errorHandler);
    requests.set(key, request);

    request.refCount++;
    if (request.refCount === 1) request.start();
    const release = (): void => {
      request.refCount--;
      if (request.refCount > 0) return;
      request.stop();
      requests.delete(key);
    };
    return { request, release };
  }
}

/** A replacer for `JSON.stringify` that makes the text independent of the order of an object's keys. */
function withSortedKeys(_key: string, value: unknown): unknown {
  if (!isRecord(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}
