import { computed, NgZone, Signal, signal, WritableSignal } from '@angular/core';
import { writeDocument } from '../document/document';
import { Edit, Edits } from '../document/edits';
import { readDocument } from '../document/read-document';
import { isInBrowser } from './browser-storage';
import { StorageErrorLabel } from './error-label';
import { FailureKind, isRetried, isTransient, kindOf, StorageFailure } from './failure';
import { Owner } from './owner';
import { isRemote, Outbox, RemoteStorage } from './remote-storage';
import { RequestScheduler } from './request-scheduler';
import { MAX_CONFLICTS, retryOnConflict, SaveOutcome } from './retry-on-conflict';
import { FtuiStorage, StoredDocument } from './storage';
import { StorageEntry } from './storage-entry';
import { TrackedEdits } from './tracked-edits';
import { UnloadGuard, UnsavedWork } from './unload-guard';

/** `saveNow` gives up after so many saves, since a widget may go on making edits forever. */
const MAX_SAVES_IN_A_ROW = 10;

/**
 * `'off'`: the dashboard has no key, and saves nothing. `'offline'` and `'failed'`: changes are kept, and sent later.
 */
export type SaveState = 'loading' | 'saving' | 'saved' | 'offline' | 'failed' | 'off';

/** Where a document is saved. */
export interface SaveTarget {
  readonly storage: FtuiStorage;
  readonly key: string;
  /** Sends new edits, written as a document, to the other tabs. */
  readonly announce: (text: string) => void;
  /** Without an owner, requests are made whoever is present. */
  readonly owner?: Owner;
  readonly outbox?: Outbox;
  readonly unloadGuard?: UnloadGuard;
}

/**
 * Keeps one key's edits in step with a storage. It makes one request at a time, and never saves before a load has
 * succeeded. Without a target, the edits live only in memory.
 */
export class SavedDocument implements UnsavedWork {
  /** The edits that show while the storage has no document. They go into the first save. */
  readonly initial: WritableSignal<Edits>;
  /** Whether any load has succeeded. */
  readonly loaded: Signal<boolean>;
  readonly edits: Signal<Edits>;
  readonly owner: Owner | undefined;

  /** The problem to tell the user of, if there is one, in words that suit every storage. */
  readonly generalErrorLabel: Signal<StorageErrorLabel | undefined> = computed(() => {
    const failure = this.#failure();
    if (failure === 'unknown') return this.#tracked.hasUnsaved() ? 'saveFailed' : 'loadFailed';
    return (failure && this.#labelOf(failure)) ?? this.#readError();
  });
  /** The same problem, with its cause where the storage knows that. */
  readonly errorLabel: Signal<StorageErrorLabel | undefined> = computed(() => {
    const failure = this.#failure();
    const label = this.generalErrorLabel();
    if (!label || !failure || failure === 'unknown') return label;
    return this.#remote?.alertLabel?.(label, failure, this.#tracked.hasUnsaved()) ?? label;
  });
  readonly state: Signal<SaveState> = computed(() => {
    if (!this.target) return 'off';
    if (this.#isOpening()) return 'loading';
    if (this.#failure() === 'offline') return 'offline';
    if (this.#failure() || this.#readError() === 'newer') return 'failed';
    return this.#tracked.hasUnsaved() ? 'saving' : 'saved';
  });

  /** Whether `open` is waiting for its load. */
  readonly #isOpening = signal(false);
  /** Why the last request failed. It is `'unknown'` for any error but a `StorageFailure`. */
  readonly #failure = signal<Exclude<FailureKind, 'away'> | 'unknown' | undefined>(undefined);
  /** Why the stored text could not be read in full, until the user has acknowledged that. */
  readonly #readError = signal<'damaged' | 'newer' | undefined>(undefined);

  readonly #tracked: TrackedEdits;
  readonly #entry: StorageEntry | undefined;
  readonly #scheduler: RequestScheduler;
  readonly #remote: RemoteStorage | undefined;
  /** Whether the next request must be a load. */
  #isStale = true;
  #running: Promise<void> | undefined;
  /** How many dashboards have the document open. */
  #openCount = 0;
  /** Is set while the next load is only a poll, and says whether the result of that load may be shown. */
  #mayShowPoll: (() => boolean) | undefined;

  constructor(
    private readonly target: SaveTarget | undefined,
    zone: NgZone,
  ) {
    const remote = target && isRemote(target.storage) ? target.storage : undefined;
    this.owner = target?.owner;
    this.#entry = target && new StorageEntry(target.storage, target.key, target.owner);
    this.#tracked = new TrackedEdits(target?.outbox, !!remote, () =>
      target?.unloadGuard?.track(this, this.#tracked.hasUnsaved()),
    );
    this.#scheduler = new RequestScheduler(zone, () => this.#sync());
    this.#remote = remote;
    this.initial = this.#tracked.initial;
    this.loaded = this.#tracked.loaded;
    this.edits = this.#tracked.all;
    if (!target) this.#tracked.markLoaded(null);
  }

  /** Loads afresh, unless another dashboard has the document open. Resolves when the load has succeeded or failed. */
  async open(): Promise<void> {
    this.#openCount++;
    if (this.#openCount === 1 && this.target) {
      this.#isOpening.set(true);
      this.#isStale = true;
    }
    while (this.#isOpening() && !this.#scheduler.isPaused) await this.#sync();
    this.#isOpening.set(false);
    // This is not awaited, because edits from an earlier visit need not be saved before the dashboard shows.
    if (this.#tracked.hasUnsaved() && !this.#failure()) this.#sync();
  }

  /** Undoes one `open`. Unsaved edits are still saved, and so are edits that are written later. */
  close(): void {
    this.#openCount--;
    this.flush();
  }

  /** Shows new edits at once, here and in the other tabs, and saves them. */
  write(edits: readonly Edit[]): void {
    this.#tracked.addUnsaved(edits);
    this.target?.announce(writeDocument(edits, 0));
    if (this.#remote?.debounceMs) this.#scheduler.debounce(this.#remote.debounceMs);
    else this.#sync();
  }

  /** Shows the edits that another tab has announced. */
  receive(text: string): void {
    this.#tracked.addAnnounced(readDocument(text).edits);
  }

  /** Looks for changes in the storage, and retries a request that has failed. */
  refresh(): void {
    this.#mayShowPoll = undefined;
    if (this.#openCount > 0) this.#isStale = true;
    this.#sync();
  }

  /**
   * Looks for changes in the storage, with a conditional request where the storage supports that. If `mayUpdate` returns
   * `false` when the response arrives, the changes are left for a later load.
   */
  poll(mayUpdate: () => boolean): void {
    if (this.#isStale || !this.#openCount) {
      this.#sync();
      return;
    }
    this.refresh();
    this.#mayShowPoll = mayUpdate;
  }

  /** Subscribes to a storage that pushes its changes. Returns the function that unsubscribes. */
  watch(onChange: () => void): (() => void) | undefined {
    return this.target?.storage.watch?.(this.target.key, onChange);
  }

  /** Starts a debounced save now. */
  flush(): void {
    if (this.#scheduler.isDebouncing) this.#sync();
  }

  /** Holds back the unsaved edits if their owner has left, and sends them if their owner is back. */
  onScopeChange(): void {
    if (!this.owner) return;
    this.owner.cancelRequestsIfAway();
    if (this.#tracked.hasUnsaved()) this.#tracked.updateOutbox();
    if (this.#isNeeded()) this.#sync();
  }

  isKeptNowhere(): boolean {
    // The outbox is written again, because many apps clear localStorage when a user signs out.
    if (!this.target || !this.#tracked.hasUnsaved() || this.#tracked.updateOutbox()) return false;
    // A save to localStorage ends before the page does.
    return !(isInBrowser(this.target.storage) && this.state() === 'saving');
  }

  /**
   * Tries at once to save all edits, also those that are made meanwhile. Resolves to `true` if none is left unsaved, but
   * for those that wait in the outbox for their owner.
   */
  async saveNow(): Promise<boolean> {
    if (!this.target) return true;
    if (this.owner?.isPresent() === false) return !this.isKeptNowhere();
    for (let count = 0; count < MAX_SAVES_IN_A_ROW && this.#tracked.hasUnsaved(); count++) {
      await this.#sync();
      if (this.#failure()) break;
    }
    return !this.#tracked.hasUnsaved();
  }

  /** Records that the user has seen the error. From now on a save may replace a newer document, after a backup. */
  dismissError(): void {
    this.#readError.set(undefined);
    this.#sync();
  }

  /** Stops all requests when the app ends, so that no timer outlives the app. */
  stop(): void {
    this.#scheduler.stop();
  }

  #labelOf(failure: Exclude<FailureKind, 'away'>): StorageErrorLabel | undefined {
    if (!isTransient(failure)) return failure;
    if (!this.loaded()) return 'loadFailed';
    // A failure that ends by itself is no trouble, as long as the edits would outlive the tab.
    return this.#tracked.hasUnsaved() && !this.#tracked.isInOutbox() ? 'saveFailed' : undefined;
  }

  /** Starts the requests that are due, unless they are running already. The promise never rejects. */
  #sync(): Promise<void> {
    const entry = this.#entry;
    if (!entry || this.#scheduler.isPaused) return Promise.resolve();
    this.#scheduler.cancel();
    // The requests start a microtask later, so that edits that are made together are saved together.
    this.#running ??= Promise.resolve().then(() => this.#run(entry));
    return this.#running;
  }

  async #run(entry: StorageEntry): Promise<void> {
    try {
      // No `await` may come between this check and the reset of `running`, or a `sync` in that gap would be lost.
      while (this.#isStale || this.#isSaveDue()) {
        const isOpeningLoad = this.#isStale && this.#isOpening();
        await (this.#isStale ? this.#load(entry) : this.#save(entry));
        if (isOpeningLoad) break;
      }
      if (!this.#hasEditsToSave()) this.#failure.set(undefined);
    } catch (error) {
      this.#handleFailure(error, entry.key);
    } finally {
      this.#isOpening.set(false);
      this.#running = undefined;
    }
  }

  /** Unsaved edits do not count while a document from a newer release is in their way. */
  #hasEditsToSave(): boolean {
    return this.#tracked.hasUnsaved() && this.#readError() !== 'newer';
  }

  #isNeeded(): boolean {
    return this.#openCount > 0 || this.#tracked.hasUnsaved();
  }

  #isSaveDue(): boolean {
    return this.#hasEditsToSave() && !this.#scheduler.isDebouncing;
  }

  async #load(entry: StorageEntry): Promise<void> {
    const tracked = this.#tracked;
    const mayShowPoll = this.#mayShowPoll;
    this.#mayShowPoll = undefined;
    // The flag is cleared first, so that a refresh that is requested during this load is not lost.
    this.#isStale = false;
    try {
      if (!this.loaded() || this.#isOpening()) tracked.recoverUnsent();
      const found = await entry.load(!!mayShowPoll);
      if (!this.loaded()) tracked.migrate(!!found);
      const isNew = !this.loaded() || entry.hasChanged(found);
      if (isNew && mayShowPoll?.() !== false) this.#adopt(entry, found);
    } catch (error) {
      if (kindOf(error) === 'htmlNotFound' && this.#hasEditsToSave()) return this.#prepareFirstSave(entry);
      this.#isStale = true;
      const found = error instanceof StorageFailure ? error.details.found : undefined;
      if (found && isDocument(found)) this.#adopt(entry, found);
      throw error;
    }
    if (this.#isOpening()) this.#failure.set(undefined);
    if (!tracked.hasUnsaved()) this.#scheduler.resetBackoff();
  }

  /**
   * A 404 page comes from a gateway, or from a server on which the document was deleted. A first save is safe with both:
   * the gateway refuses it, a server that has the document reports a conflict, and one that has none takes it.
   */
  #prepareFirstSave(entry: StorageEntry): void {
    entry.adopt(null, true);
    if (!this.loaded()) this.#tracked.markLoaded(null);
  }

  #adopt(entry: StorageEntry, found: StoredDocument | null): void {
    const document = found && readDocument(found.text);
    const previousUnreadableText = entry.unreadableText;
    entry.adopt(found, !document?.error);
    // The user is told only once of the same unreadable text.
    if (entry.unreadableText !== previousUnreadableText) this.#readError.set(document?.error);
    this.#tracked.markLoaded(document);
  }

  #save(entry: StorageEntry): Promise<void> {
    return retryOnConflict(entry, () => this.#attemptSave(entry), {
      maxRetries: this.#failure() === 'conflicts' ? 1 : MAX_CONFLICTS,
      // A conflict at an unchanged revision cannot be merged away, so it counts more and the loop gives up sooner.
      repeatPenalty: MAX_CONFLICTS / 2,
      message:
        'every save met a conflict; check that If-Match and the ETag pass the proxy unchanged, and that GET is not cached.',
    });
  }

  async #attemptSave(entry: StorageEntry): Promise<SaveOutcome> {
    // The load that `open` waits for is left to `run`, which stops after that load.
    while (this.#isStale && !this.#isOpening()) await this.#load(entry);
    if (this.#isStale || !this.#isSaveDue()) return 'done';
    const saved = await entry.save(() => this.#tracked.prepareSave());
    if (!saved) {
      this.#isStale = true;
      return 'conflict';
    }
    // An app's own storage cannot be cancelled, and may have sent the edits as the next user. They then stay unsaved.
    this.owner?.assertPresent();
    this.#tracked.markSaved(saved);
    this.#failure.set(undefined);
    this.#scheduler.resetBackoff();
    return 'done';
  }

  #handleFailure(error: unknown, key: string): void {
    const failure = error instanceof StorageFailure ? error : undefined;
    const kind = failure?.kind ?? 'unknown';
    if (kind === 'away') {
      // A cancelled save may have arrived, so the owner's return starts with a load.
      this.#isStale = true;
      if (this.owner?.isPresent() && !this.#scheduler.isPaused) this.#scheduler.retry(undefined);
      return;
    }
    const hasUnsaved = this.#tracked.hasUnsaved();
    if (kind !== this.#failure()) {
      console.error(`ngx-ftui: could not ${hasUnsaved ? 'save' : 'load'} "${key}".`, error);
    }
    this.#failure.set(kind);
    const isRetryable = !failure || isRetried(failure.kind);
    if (isRetryable && this.#isNeeded() && !this.#scheduler.isPaused) {
      this.#scheduler.retry(failure?.details.retryAfterMs);
    }
  }
}

/** Whether a text that came with a failure is a document at all, and not a gateway's message. */
function isDocument({ text }: StoredDocument): boolean {
  const { edits, error } = readDocument(text);
  return error !== 'damaged' || edits.length > 0;
}
