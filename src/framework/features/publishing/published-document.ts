import { signal } from '@angular/core';
import { Edits, NO_EDITS } from '../../document/edits';
import { StorageFailure } from '../../storage/failure';
import { FtuiStorage, isRemote, loadFrom, StoredDocument } from '../../storage/storage';
import { backupKey } from '../../storage/storage-key';
import { newId } from '../../values/new-id';
import { readVersions, Version, writeVersions } from './versions';

const MAX_CONFLICTS = 10;

/** The published versions under one key: one request at a time, and the last good answer kept in the browser. */
export class PublishedDocument {
  /** Newest first. `undefined` while neither the storage nor a copy has told. */
  readonly versions = signal<readonly Version[] | undefined>(undefined);
  /** Whether the last load has failed, or is late. */
  readonly unreachable = signal(false);
  /** Its name in localStorage. */
  readonly copyName: string;

  private revision: string | null = null;
  private unreadable: { readonly fault: 'damaged' | 'newer'; readonly text: string } | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  private checking: Promise<void> | undefined;
  /** The server has asked for a pause until then. */
  private notBefore = 0;

  constructor(
    readonly storage: FtuiStorage,
    readonly key: string,
    private readonly local = (): Storage => localStorage,
  ) {
    this.copyName = `ftui-published:${JSON.stringify([isRemote(storage) ? storage.url : '', key])}`;
  }

  /** Looks for a new version. It never rejects. */
  check(): Promise<void> {
    if (Date.now() < this.notBefore) return Promise.resolve();
    return (this.checking ??= this.inTurn(async () => {
      this.checking = undefined;
      try {
        await this.load();
      } catch (error) {
        if (!this.unreachable())
          console.error(`ngx-ftui: could not load what is published as "${this.key}".`, error);
        this.notBefore = Date.now() + ((error instanceof StorageFailure && error.details.retryAfterMs) || 0);
        this.fallBack();
      }
    }));
  }

  /** Goes by the last copy that this browser has seen, if there is nothing better. */
  fallBack(): void {
    this.unreachable.set(true);
    if (this.versions()) return;
    const text = this.useLocal((local) => local.getItem(this.copyName));
    const copy = text === '' ? [] : text ? readVersions(text) : undefined;
    if (Array.isArray(copy)) this.versions.set(copy);
  }

  /** Adds the version that `make` gives for the newest one. After another publisher's, it is asked again. */
  add(note: string, make: (newest: Edits) => Edits): Promise<void> {
    const id = newId(undefined, 'version');
    const isThere = (): boolean => !!this.versions()?.some((version) => version.id === id);
    return this.inTurn(async () => {
      for (let conflicts = 0; conflicts < MAX_CONFLICTS; conflicts++) {
        await this.load();
        if (isThere()) return;
        if (this.unreadable?.fault === 'newer')
          throw new Error(
            'ngx-ftui: what is published comes from a newer version of this app; reload the page.',
          );
        const earlier = this.versions() ?? [];
        const versions = [
          {
            number: (earlier[0]?.number ?? 0) + 1,
            time: Date.now(),
            note,
            id,
            edits: make(earlier[0]?.edits ?? NO_EDITS),
          },
          ...earlier,
        ];
        try {
          if (await this.save(writeVersions(versions))) return;
        } catch (error) {
          // The save may have arrived, and only its answer be lost.
          await this.load().catch(() => undefined);
          if (isThere()) return;
          throw error;
        }
      }
      throw new StorageFailure(
        'conflicts',
        'every attempt to publish met a conflict; check that If-Match and the ETag pass the proxy unchanged.',
      );
    });
  }

  private async load(): Promise<void> {
    const found = await loadFrom(this.storage, this.key, this.revision);
    if (!this.versions() || (found?.revision ?? null) !== this.revision) this.absorb(found);
    if (this.unreadable) this.fallBack();
    else this.unreachable.set(false);
  }

  private absorb(found: StoredDocument | null): void {
    // An answer of "not modified" has no text.
    if (found && found.revision === this.revision) return;
    const versions = found ? readVersions(found.text) : [];
    this.revision = found?.revision ?? null;
    this.unreadable =
      found && typeof versions === 'string' ? { fault: versions, text: found.text } : undefined;
    if (typeof versions === 'string') return;
    this.versions.set(versions);
    // The newest alone, since localStorage is small.
    this.useLocal((local) =>
      local.setItem(this.copyName, versions.length ? writeVersions([versions[0]]) : ''),
    );
  }

  /** Whether it was saved; `false` is a conflict. */
  private async save(text: string): Promise<boolean> {
    const { storage, key, unreadable } = this;
    if (unreadable) await storage.save(backupKey(key, unreadable.text), unreadable.text, null);
    const result = await storage.save(key, text, this.revision);
    if ('conflict' in result) return false;
    this.absorb({ text, revision: result.revision });
    this.unreachable.set(false);
    return true;
  }

  private inTurn(action: () => Promise<void>): Promise<void> {
    const result = this.queue.then(action);
    this.queue = result.catch(() => undefined);
    return result;
  }

  private useLocal<T>(action: (local: Storage) => T): T | undefined {
    try {
      return action(this.local());
    } catch {
      // Full or blocked: there is no copy to fall back on, then.
      return undefined;
    }
  }
}
