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

/** A loader with more to say about it. */
export interface DataSource {
  readonly load: DataLoader;
  /** A translation key, for Settings. Default: the name that it is registered under. */
  readonly name?: string;
  /** The variables that it gets, and loads again for. Default: all. */
  readonly variables?: readonly string[];
}

/** The sources by name, each bound to the injector that it was registered in. */
export const DATA_SOURCES = new InjectionToken<ReadonlyMap<string, DataSource>>('ngx-ftui data sources', {
  factory: () => new Map(),
});

export interface DataResponse {
  readonly loading: boolean;
  /** The last value. It stays during a reload, and after a failed one. */
  readonly data?: { readonly value: unknown };
  readonly error?: unknown;
  /** When the last load ended. */
  readonly at: number;
}

/** One loader with one set of arguments, for as long as any widget wants it. */
export class DataRequest {
  readonly answer = signal<DataResponse>({ loading: true, at: 0 });
  users = 0;
  /** By `performance.now()`. */
  startedAt = 0;
  private running: AbortController | undefined;

  constructor(
    private readonly load: (signal: AbortSignal) => ReturnType<DataLoader>,
    private readonly pendingTasks: PendingTasks,
    private readonly errorHandler: ErrorHandler,
  ) {}

  /** Cancels the load that is on its way, so that its answer can never replace this one's. */
  start(): void {
    this.stop();
    const { signal } = (this.running = new AbortController());
    const done = this.pendingTasks.add();
    this.startedAt = performance.now();
    const finish = (change: Partial<DataResponse>): void => {
      if (!signal.aborted)
        this.answer.update((answer) => ({ ...answer, loading: false, at: Date.now(), ...change }));
      done();
    };
    // Old data stays marked as stale until a good answer has come.
    this.answer.update(({ data, error, at }) => ({ loading: true, data, error: data && error, at }));
    const subscription = defer(() => this.load(signal) as ObservableInput<unknown>).subscribe({
      next: (value) => finish({ data: { value }, error: undefined }),
      complete: () => finish({}),
      error: (error: unknown) => {
        finish({ error: error ?? new Error('The loader failed.') });
        this.errorHandler.handleError(error);
      },
    });
    signal.addEventListener('abort', () => {
      subscription.unsubscribe();
      done();
    });
  }

  stop(): void {
    this.running?.abort();
  }
}

/** Shares equal requests among all widgets. */
@Injectable({ providedIn: 'root' })
export class DataRequests {
  private readonly pendingTasks = inject(PendingTasks);
  private readonly errorHandler = inject(ErrorHandler);
  private readonly byLoader = new WeakMap<DataLoader, Map<string, DataRequest>>();

  /**
   * Returns the request, started if it is new, and the function to call once it is no longer wanted. `choices` stand for
   * the variables, whose values are read for each load, since a relative range moves.
   */
  use(
    loader: DataLoader,
    args: WidgetParams,
    choices: unknown,
    variables: () => Parameters<DataLoader>[1],
  ): [DataRequest, () => void] {
    const sorted = (_: string, value: unknown): unknown =>
      isRecord(value)
        ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
        : value;
    const key = JSON.stringify([args, choices], sorted);
    const requests = this.byLoader.get(loader) ?? new Map<string, DataRequest>();
    const request =
      requests.get(key) ??
      new DataRequest(
        (signal) => loader(copyOf(args), copyOf(variables()), signal),
        this.pendingTasks,
        this.errorHandler,
      );
    this.byLoader.set(loader, requests.set(key, request));
    if (request.users++ === 0) request.start();
    const release = (): void => {
      if (--request.users > 0) return;
      request.stop();
      requests.delete(key);
    };
    return [request, release];
  }
}
