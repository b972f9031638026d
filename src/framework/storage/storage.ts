/** What a storage holds under a key. */
export interface StoredDocument {
  /** The document, as JSON text. */
  readonly text: string;
  /** Any token that changes whenever the text does, such as a counter or an ETag. */
  readonly revision: string;
}

/** The new revision after a save, or a conflict if the key was not at the expected revision. */
export type SaveResult = { readonly revision: string } | { readonly conflict: true };

/** Where saved state lives. Replace the default, localStorage, with `withStorage`. */
export interface FtuiStorage {
  /** `true` if each tab has separate documents, as in memory or sessionStorage. Tabs are then not kept in step. */
  readonly perTab?: boolean;

  /** Resolves to `null` if nothing is saved under the key. Reject on any failure, since `null` permits a first save. */
  load(key: string): Promise<StoredDocument | null>;

  /**
   * Stores the text if the key is still at the `expected` revision (`null`: nothing is saved yet), and otherwise
   * reports a conflict, upon which the dashboard loads, merges and saves again. A rejected save is retried later.
   */
  save(key: string, text: string, expected: string | null): Promise<SaveResult>;

  /**
   * Implement this if the storage is notified of changes, as over a WebSocket. Call `changed` to have the document loaded
   * again. Return the function that unsubscribes.
   */
  watch?(key: string, changed: () => void): () => void;
}
