import { signal } from '@angular/core';
import { Edits, NO_EDITS } from '../../document/edits';
import { kindOf, StorageFailure } from '../../storage/failure';
import { findResponse } from '../../storage/http-responses';
import { Owner } from '../../storage/owner';
import { isRemote } from '../../storage/remote-storage';
import { MAX_CONFLICTS, retryOnConflict, SaveOutcome } from '../../storage/retry-on-conflict';
import { FtuiStorage, StoredDocument } from '../../storage/storage';
import { StorageEntry } from '../../storage/storage-entry';
import { tryLocalStorage } from '../../storage/try-local-storage';
import { newId } from '../../values/new-id';
import { MAX_VERSIONS, readVersions, Version, writeVersions } from './versions';

/** One call of `add`, through all its attempts. */
interface Addition {
  readonly id: string;
  readonly note: string;
  readonly makeEdits: MakeEdits;
  /** How many versions the last attempt wanted to save. */
  wantedCount: number;
}

/** Returns the edits of a new version, given the edits of the newest version so far. */
type MakeEdits = (newest: Edits) => Edits;

/**
 * The published versions under one key. It makes one request at a time, and keeps a copy of the newest version in
 * localStorage for when the storage cannot be reached.
 */
export class PublishedDocument {
  /** The versions, newest first. It is `undefined` until they have been read from the storage or from the local copy. */
  readonly versions = signal<readonly Version[] | undefined>(undefined);
  /** Whether the last load has failed, is late, or has found an unreadable text. */
  readonly unreachable = signal(false);
  /** Why the document is `unreachable`: an error, `'damaged'` or `'newer'`. A load that is only late has no cause. */
  readonly cause = signal<unknown>(undefined);
  /** How many versions are left, if this tab's last publish had to drop old ones to fit into the storage. */
  readonly keptCount = signal<number | undefined>(undefined);
  /** The key of the local copy in localStorage. */
  readonly localCopyKey: string;

  private readonly entry: StorageEntry;
  /** Whether `versions` are those at the entry's revision, and not those of the local copy. */
  private isInStep = false;
  /** Why the stored text could not be read. */
  private readError: 'damaged' | 'newer' | undefined;
  /** Resolves when the last queued task has ended. */
  private queue: Promise<unknown> = Promise.resolve();
  /** The check that waits in the queue. Further calls of `check` share it. */
  private queuedCheck: Promise<void> | undefined;
  /** The time at which the server's Retry-After ends. */
  private pausedUntil = 0;

  constructor(
    readonly storage: FtuiStorage,
    readonly key: string,
    private readonly getLocalStorage = (): Storage => localStorage,
    readonly owner?: Owner,
  ) {
    this.entry = new StorageEntry(storage, key, owner);
    this.localCopyKey = `ftui-published:${JSON.stringify([isRemote(storage) ? storage.url : '', key])}`;
  }

  /** Looks for a new version. The promise never rejects. */
  check(): Promise<void> {
    if (Date.now() < this.pausedUntil) return Promise.resolve();
    this.queuedCheck ??= this.enqueue(() => this.runCheck());
    return this.queuedCheck;
  }

  /** Marks the storage as unreachable, and reads the local copy if no versions are known yet. */
  fallBack(cause?: unknown): void {
    this.unreachable.set(true);
    this.cause.set(cause);
    if (!this.versions()) this.versions.set(this.readCopy());
  }

  /** Takes a 404 page to mean that nothing is published, as it does once the document has been deleted. */
  forget(): void {
    this.adopt(null);
    this.unreachable.set(false);
  }

  /** Publishes a new version. If another publisher gets in first, `makeEdits` is called again with that version. */
  add(note: string, makeEdits: MakeEdits): Promise<void> {
    const addition: Addition = { id: newId(undefined, 'version'), note, makeEdits, wantedCount: 0 };
    return this.enqueue(async () => {
      await retryOnConflict(this.entry, () => this.attemptAdd(addition), {
        maxRetries: MAX_CONFLICTS - 1,
        message:
          'every attempt to publish met a conflict; check that If-Match and the ETag pass the proxy unchanged.',
      });
      const count = this.versions()?.length ?? 0;
      this.keptCount.set(count < addition.wantedCount ? count : undefined);
    });
  }

  private enqueue(task: () => Promise<void>): Promise<void> {
    const result = this.queue.then(task);
    this.queue = result.catch(() => undefined);
    return result;
  }

  private async runCheck(): Promise<void> {
    this.queuedCheck = undefined;
    try {
      await this.load();
    } catch (error) {
      if (kindOf(error) === 'away') return;
      if (!this.unreachable() || kindOf(error) !== kindOf(this.cause())) {
        console.error(`ngx-ftui: could not load what is published as "${this.key}".`, error);
      }
      const retryAfterMs = error instanceof StorageFailure ? error.details.retryAfterMs : undefined;
      this.pausedUntil = Date.now() + (retryAfterMs ?? 0);
      this.fallBack(error);
    }
  }

  private async attemptAdd(addition: Addition): Promise<SaveOutcome> {
    const { id, note, makeEdits } = addition;
    await this.loadBeforeSave();
    if (this.hasVersion(id)) return 'done';
    if (this.readError === 'newer') {
      throw new Error('ngx-ftui: what is published comes from a newer version of this app; reload the page.');
    }
    const earlier = this.versions() ?? [];
    const version: Version = {
      number: (earlier[0]?.number ?? 0) + 1,
      time: Date.now(),
      note,
      id,
      edits: makeEdits(earlier[0]?.edits ?? NO_EDITS),
    };
    const versions = [version, ...earlier].slice(0, MAX_VERSIONS);
    addition.wantedCount = versions.length;
    try {
      return await this.saveWhatFits(versions);
    } catch (error) {
      // The save may have arrived, with only its response lost.
      await this.load().catch(() => undefined);
      if (this.hasVersion(id)) return 'done';
      throw error;
    }
  }

  private hasVersion(id: string): boolean {
    return !!this.versions()?.some((version) => version.id === id);
  }

  /** After a 404 page, the save is a first save. It succeeds only if the document really has been deleted. */
  private async loadBeforeSave(): Promise<void> {
    try {
      await this.load();
    } catch (error) {
      if (kindOf(error) !== 'htmlNotFound') throw error;
      this.fallBack(error);
      this.entry.adopt(null, true);
      this.isInStep = false;
    }
  }

  private async load(): Promise<void> {
    const isKnownToExist = !!(this.versions() ?? this.readCopy())?.length;
    const found = await repeatIfUnexplained(() => this.entry.load(true, isKnownToExist));
    if (!this.isInStep || this.entry.hasChanged(found)) this.adopt(found);
    if (this.readError) this.fallBack(this.readError);
    else this.unreachable.set(false);
  }

  /** While the storage finds the document too large, this leaves out one more of the oldest versions. */
  private async saveWhatFits(versions: readonly Version[]): Promise<SaveOutcome> {
    for (let count = versions.length; ; count--) {
      const text = writeVersions(versions.slice(0, count));
      try {
        return await repeatIfUnexplained(() => this.save(text));
      } catch (error) {
        if (count === 1 || !mayBeTooLarge(error)) throw error;
      }
    }
  }

  private async save(text: string): Promise<SaveOutcome> {
    const saved = await this.entry.save(() => ({ text }));
    if (!saved) return 'conflict';
    this.read(text);
    this.isInStep = true;
    this.unreachable.set(false);
    return 'done';
  }

  private adopt(found: StoredDocument | null): void {
    this.read(found?.text);
    this.entry.adopt(found, !this.readError);
    this.isInStep = true;
  }

  /** Takes the versions from the stored text, or sets `readError`. Without a text, nothing is published. */
  private read(text: string | undefined): void {
    const result = text === undefined ? [] : readVersions(text);
    if (typeof result === 'string') {
      this.readError = result;
      return;
    }
    this.readError = undefined;
    this.versions.set(result);
    this.writeCopy(result);
  }

  /** Copies only the newest version, since localStorage is small. An empty text records that nothing is published. */
  private writeCopy(versions: readonly Version[]): void {
    tryLocalStorage(this.getLocalStorage, (local) =>
      local.setItem(this.localCopyKey, versions.length ? writeVersions([versions[0]]) : ''),
    );
  }

  /** Returns `undefined` if there is no readable copy. */
  private readCopy(): Version[] | undefined {
    const text = tryLocalStorage(this.getLocalStorage, (local) => local.getItem(this.localCopyKey));
    if (text === '') return [];
    const result = text && readVersions(text);
    return Array.isArray(result) ? result : undefined;
  }
}

/** The HTTP storage looks into a request that fails twice with no cause. The second try may also simply succeed. */
async function repeatIfUnexplained<T>(request: () => Promise<T>): Promise<T> {
  try {
    return await request();
  } catch (error) {
    if (error instanceof StorageFailure && error.details.isUnexplained) return request();
    throw error;
  }
}

/** An app's own storage may reject with a response, or with the error of a full localStorage or IndexedDB. */
function mayBeTooLarge(error: unknown): boolean {
  const kind = kindOf(error);
  if (kind) return kind === 'tooLarge' || kind === 'maybeTooLarge';
  const isQuotaExceeded = error instanceof DOMException && error.name === 'QuotaExceededError';
  return isQuotaExceeded || findResponse(error)?.status === 413;
}
