import type { Owner } from './owner';
import { isRemote } from './remote-storage';
import { FtuiStorage, SaveResult, StoredDocument } from './storage';
import { backupKey } from './storage-key';

/**
 * One key of a storage. The entry tracks the revision that its owner has read, loads conditionally, saves with
 * compare-and-set, and makes a backup of an unreadable text before a save replaces that text. It makes no request
 * while the document's owner is away.
 */
export class StorageEntry {
  /** The revision of the text that was last adopted or saved. It is `null` if there was no text. */
  revision: string | null = null;
  /** The stored text, if the owner could not read all of it. */
  unreadableText: string | undefined;

  constructor(
    private readonly storage: FtuiStorage,
    readonly key: string,
    readonly owner?: Owner,
  ) {}

  /**
   * Loads the document, and leaves `revision` alone until the owner calls `adopt`. A conditional load of an unchanged
   * document may have an empty text, so ask `hasChanged` before reading the text.
   */
  async load(isConditional: boolean, isKnownToExist?: boolean): Promise<StoredDocument | null> {
    const { storage, key, owner } = this;
    const knownRevision = (isConditional && this.revision) || undefined;
    owner?.assertPresent();
    const found = await (isRemote(storage)
      ? storage.load(key, { owner, knownRevision, isKnownToExist })
      : storage.load(key));
    // The answer may be meant for the next user.
    owner?.assertPresent();
    return found;
  }

  hasChanged(found: StoredDocument | null): boolean {
    return (found?.revision ?? null) !== this.revision;
  }

  /** Makes a loaded document the one that the next save expects to replace. */
  adopt(found: StoredDocument | null, isReadable: boolean): void {
    this.revision = found?.revision ?? null;
    this.unreadableText = isReadable ? undefined : found?.text;
  }

  /**
   * Saves the content that `prepare` returns, if the storage is still at `revision`. `prepare` runs after the backup, so
   * that the content is up to date. Resolves to the saved content, or to `undefined` after a conflict.
   */
  async save<T extends { readonly text: string }>(prepare: () => T): Promise<T | undefined> {
    const { key, unreadableText } = this;
    if (unreadableText !== undefined) {
      // A conflict here means that the backup exists already.
      await this.#write(backupKey(key, unreadableText), unreadableText, null);
    }
    const content = prepare();
    const result = await this.#write(key, content.text, this.revision);
    if ('conflict' in result) return undefined;
    this.revision = result.revision;
    this.unreadableText = undefined;
    return content;
  }

  #write(key: string, text: string, expected: string | null): Promise<SaveResult> {
    const { storage, owner } = this;
    owner?.assertPresent();
    return isRemote(storage) ? storage.save(key, text, expected, owner) : storage.save(key, text, expected);
  }
}
