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
  /** Resolves to `null` if nothing is saved under the key. Reject on any failure: `null` permits a first save. */
  load(key: string): Promise<StoredDocument | null>;

  /**
   * Stores the text if the key is still at the `expected` revision (`null`: nothing is saved yet), and otherwise
   * reports a conflict, upon which the dashboard loads, merges and saves again. After a rejection it retries later.
   */
  save(key: string, text: string, expected: string | null): Promise<SaveResult>;
}
