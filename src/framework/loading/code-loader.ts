import { isPlatformBrowser } from '@angular/common';
import {
  DestroyRef,
  inject,
  Injectable,
  NgZone,
  PendingTasks,
  PLATFORM_ID,
  Signal,
  signal,
  untracked,
} from '@angular/core';
import { Listeners } from '../dom/listeners';
import { isDownloadError, probe, scriptUrlOf } from './download-error';

/** Loads code that is not in the first download. Declare it once, since its identity is the key of its result. */
export type Importer<T = unknown> = () => Promise<T>;

/**
 * Why only a reload can help, as the name of a label. `'newVersion'`: the server no longer has the file, as after a
 * deployment. `'reloadNeeded'`: the server has it, but the browser remembers the failure until the page is reloaded.
 */
export type ReloadReason = 'newVersion' | 'reloadNeeded';

const LOADED = new WeakMap<Importer, unknown>();

/** What an importer has given, or `undefined` if it has not succeeded yet. */
export function loadedCode<T>(importer: Importer<T>): T | undefined {
  return LOADED.get(importer) as T | undefined;
}

/**
 * Runs every `import()` of the library, and every `loadComponent` of the app. A failed download is
 * tried again at the next use, and when the network returns.
 */
@Injectable({ providedIn: 'root' })
export class CodeLoader {
  readonly #zone = inject(NgZone);
  readonly #pendingTasks = inject(PendingTasks);
  readonly #downloads = new Map<Importer, Promise<unknown>>();
  readonly #listeners = new Set<(loaded: Importer) => void>();
  /** The importers whose last download failed. The value is `undefined` where another try may succeed. */
  readonly #failures = new Map<Importer, ReloadReason | undefined>();
  readonly #reason = signal<ReloadReason | undefined>(undefined);

  /** Set while some code cannot be loaded without a reload of the page. */
  readonly reloadReason: Signal<ReloadReason | undefined> = this.#reason.asReadonly();

  constructor() {
    if (!isPlatformBrowser(inject(PLATFORM_ID))) return;
    const listeners = new Listeners();
    this.#zone.runOutsideAngular(() => listeners.on(window, 'online', () => this.retryFailed()));
    inject(DestroyRef).onDestroy(() => listeners.stop());
  }

  /** Resolves to the code, or rejects with the importer's error. The app is not stable until then. */
  async load<T>(importer: Importer<T>): Promise<T> {
    if (LOADED.has(importer)) return LOADED.get(importer) as T;
    const endTask = untracked(() => this.#pendingTasks.add());
    return this.#download(importer).finally(endTask);
  }

  /** Loads code ahead of its use. A failure is not reported: whoever uses the code later tries again. */
  preload(importer: Importer): void {
    // Older browsers remember a failed download, so none is risked while offline.
    if (!LOADED.has(importer) && navigator.onLine) this.#download(importer).catch(() => undefined);
  }

  /** Tries all failed downloads again. */
  retryFailed(): void {
    for (const importer of this.#failures.keys()) this.preload(importer);
  }

  /**
   * Calls `use` once, as soon as the code is there, whoever loads it and after however many failures. It does not start
   * a download. Returns the function that cancels the call.
   */
  whenLoaded<T>(importer: Importer<T>, use: (code: T) => void): () => void {
    const cancel = (): void => void this.#listeners.delete(listener);
    const listener = (loaded: Importer): void => {
      if (loaded !== importer) return;
      cancel();
      use(LOADED.get(importer) as T);
    };
    if (LOADED.has(importer)) listener(importer);
    else this.#listeners.add(listener);
    return cancel;
  }

  /**
   * Does what `whenLoaded` does, and starts the download too. It is for code that the user has not asked for, so a failure
   * is not reported.
   */
  loadAndUse<T>(importer: Importer<T>, use: (code: T) => void): () => void {
    this.load(importer).catch(() => undefined);
    return this.whenLoaded(importer, use);
  }

  /** All callers who ask during a download share it. */
  #download<T>(importer: Importer<T>): Promise<T> {
    const download =
      this.#downloads.get(importer) ??
      this.#importAndNotify(importer).finally(() => this.#downloads.delete(importer));
    this.#downloads.set(importer, download);
    return download as Promise<T>;
  }

  async #importAndNotify<T>(importer: Importer<T>): Promise<T> {
    try {
      const code = await this.#importWithRetry(importer);
      LOADED.set(importer, code);
      this.#failures.delete(importer);
      // In a microtask of their own, so that an error in a listener is not mistaken for a failed download.
      const notify = (): void => this.#listeners.forEach((listener) => listener(importer));
      this.#zone.runOutsideAngular(() => queueMicrotask(notify));
      return code;
    } finally {
      this.#reason.set([...this.#failures.values()].find(Boolean));
    }
  }

  /** After a failed download, this records the cause. If the server has the file, it tries once more. */
  async #importWithRetry<T>(importer: Importer<T>): Promise<T> {
    try {
      return await importer();
    } catch (error) {
      const file = isDownloadError(error) && (await probe(scriptUrlOf(error)));
      // A server that is out of reach tells nothing new, so the cause that an earlier try has found stays.
      const earlierReason = file === 'unreachable' ? this.#failures.get(importer) : undefined;
      this.#failures.set(importer, file === 'missing' ? 'newVersion' : earlierReason);
      if (file !== 'available') throw error;
    }
    try {
      return await importer();
    } catch (error) {
      this.#failures.set(importer, 'reloadNeeded');
      throw error;
    }
  }
}
