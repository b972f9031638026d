/** What a storage holds under a key. */
export interface StoredDocument {
  /** The document, as JSON text. */
  readonly text: string;
  /** Any token that changes whenever the text does, such as a counter or an ETag. */
  readonly revision: string;
}

export type SaveResult = { readonly revision: string } | { readonly conflict: true };

/** Where saved state lives. Replace the default, localStorage, with `withStorage`. */
export interface FtuiStorage {
  /** `true` if each tab has documents of its own, as in memory or sessionStorage: then tabs are not kept in step. */
  readonly perTab?: boolean;

  /** Resolves to `null` if nothing is saved under the key. Reject on any failure: `null` permits a first save. */
  load(key: string): Promise<StoredDocument | null>;

  /**
   * Stores the text if the key is still at the `expected` revision (`null`: nothing is saved yet), and otherwise
   * reports a conflict, upon which the dashboard loads, merges and saves again. After a rejection it retries later.
   */
  save(key: string, text: string, expected: string | null): Promise<SaveResult>;
  /**
   * For a storage that hears of changes, as over a WebSocket: call `changed`, and the document is loaded again. Return
   * the function that stops it.
   */
  watch?(key: string, changed: () => void): () => void;
}

/** What a storage outside the browser adds to the contract. */
export interface RemoteStorage extends FtuiStorage {
  /** Tells it from the app's other storages. */
  readonly url: string;
  readonly debounceMs: number;
  outbox(key: string): Outbox;
  /** If it is still at the `known` revision, the text is empty. */
  load(key: string, known?: string): Promise<StoredDocument | null>;
}

/** The documents in the browser that have yet to reach a remote storage. No method throws. */
export interface Outbox {
  /** Holds this tab's unsent edits, or with no text, forgets them. */
  keep(text: string | undefined): void;
  /** Hands over what earlier tabs left unsent, and then drops it: `adopt` is to `keep` it. */
  recover(adopt: (text: string) => void): void;
  /** Hands over the document from the time when the app used localStorage, on the first call in this browser alone. */
  carryOver(adopt: (text: string) => void): void;
}

export function isRemote(storage: FtuiStorage): storage is RemoteStorage {
  return 'outbox' in storage;
}

/** Loads conditionally where the storage can. If the revision is still the `known` one, the text may be empty. */
export function loadFrom(
  storage: FtuiStorage,
  key: string,
  known: string | null | undefined,
): Promise<StoredDocument | null> {
  return known && isRemote(storage) ? storage.load(key, known) : storage.load(key);
}
