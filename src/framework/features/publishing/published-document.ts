import { signal } from '@angular/core';
import { Edits, NO_EDITS } from '../../document/edits';
import { StorageFailure } from '../../storage/failure';
import { MAX_CONFLICTS, retryOnConflict, SaveOutcome } from '../../storage/retry-on-conflict';
import { FtuiStorage, isRemote, StoredDocument } from '../../storage/storage';
import { StorageEntry } from '../../storage/storage-entry';
import { tryLocalStorage } from '../../storage/try-local-storage';
import { newId } from '../../values/new-id';
import { readVersions, Version, writeVersions } from './versions';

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
  /** The key of the local copy in localStorage. */
  readonly localCopyKey: string;

  private readonly entry: StorageEntry;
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
  ) {
    this.entry = new StorageEntry(storage, key);
    this.localCopyKey = `ftui-published:${JSON.stringify([isRemote(storage) ? storage.url : '', key])}`;
  }

  /** Looks for a new version. The promise never rejects. */
  check(): Promise<void> {
    if (Date.now() < this.pausedUntil) return Promise.resolve();
    this.queuedCheck ??= this.enqueue(() => this.runCheck());
    return this.queuedCheck;
  }

  /** Marks the storage as unreachable, and reads the local copy if no versions are known yet. */
  fallBack(): void {
    this.unreachable.set(true);
    if (!this.versions()) this.versions.set(this.readCopy());
  }

  /** Publishes a new version. If another publisher gets in first, `makeEdits` is called again with that version. */
  add(note: string, makeEdits: MakeEdits): Promise<void> {
    const id = newId(undefined, 'version');
    const attempt = (): Promise<SaveOutcome> => this.attemptAdd(id, note, makeEdits);
    return this.enqueue(() =>
      retryOnConflict(this.entry, attempt, {
        maxRetries: MAX_CONFLICTS - 1,
        message:
          'every attempt to publish met a conflict; check that If-Match and the ETag pass the proxy unchanged.',
      }),
    );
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
      if (!this.unreachable()) {
        console.error(`ngx-ftui: could not load what is published as "${this.key}".`, error);
      }
      const retryAfterMs = error instanceof StorageFailure ? error.details.retryAfterMs : undefined;
      this.pausedUntil = Date.now() + (retryAfterMs ?? 0);
      this.fallBack();
    }
  }

  private async attemptAdd(id: string, note: string, makeEdits: MakeEdits): Promise<SaveOutcome> {
    await this.load();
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
    try {
      return await this.save(writeVersions([version, ...earlier]));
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

  private async load(): Promise<void> {
    const found = await this.entry.load(true);
    // The entry starts with no revision, so a first load that finds no document does not count as a change.
    const isFirstAndEmpty = !found && !this.versions();
    if (isFirstAndEmpty || this.entry.hasChanged(found)) this.adopt(found);
    if (this.readError) this.fallBack();
    else this.unreachable.set(false);
  }

  private async save(text: string): Promise<SaveOutcome> {
    const saved = await this.entry.save(() => ({ text }));
    if (!saved) return 'conflict';
    this.read(text);
    this.unreachable.set(false);
    return 'done';
  }

  private adopt(found: StoredDocument | null): void {
    this.read(found?.text);
    this.entry.adopt(found, !this.readError);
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
