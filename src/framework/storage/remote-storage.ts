import { StorageErrorLabel } from './error-label';
import { FailureKind } from './failure';
import { Owner } from './owner';
import { FtuiStorage, SaveResult, StoredDocument } from './storage';

/** What a storage outside the browser adds to the contract. */
export interface RemoteStorage extends FtuiStorage {
  /** Tells this storage apart from the app's other storages. */
  readonly url: string;
  /** How long a pause in the edits starts a save. */
  readonly debounceMs: number;
  /** Returns a more exact label for a failure than the one that suits every storage. */
  alertLabel?(label: StorageErrorLabel, kind: FailureKind, hasUnsaved: boolean): StorageErrorLabel;
  outbox(key: string): Outbox;
  load(key: string, options?: LoadOptions): Promise<StoredDocument | null>;
  save(key: string, text: string, expected: string | null, owner?: Owner): Promise<SaveResult>;
}

export interface LoadOptions {
  /** Requests are made only while this user is present. */
  readonly owner?: Owner;
  /** If the document is still at this revision, the result has an empty text. */
  readonly knownRevision?: string;
  /** Whether the document is known to exist, so that a 404 page is a failure. Default: whether this tab has seen it. */
  readonly isKnownToExist?: boolean;
}

/** Keeps in the browser the edits of one document that have yet to reach a remote storage. No method throws. */
export interface Outbox {
  /** Stores this tab's unsent edits, written as a document. `undefined` removes them. Returns whether that worked. */
  keep(text: string | undefined): boolean;
  /** Passes to `adopt` each text that another tab has left unsent. It is removed if `adopt` says that it has kept it. */
  recover(adopt: (text: string) => boolean): void;
  /** Passes to `adopt` the document from the time when the app saved to localStorage, only once in each browser. */
  migrate(adopt: (text: string) => void): void;
}

export function isRemote(storage: FtuiStorage): storage is RemoteStorage {
  return 'outbox' in storage;
}
