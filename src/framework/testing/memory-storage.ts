import { FtuiStorage, SaveResult, StoredDocument } from 'ngx-ftui';

/**
 * A storage for tests, which keeps documents in memory. Give one instance to two apps in turn to test a reload.
 *
 * @example
 * providers: [provideFtui(withStorage(new MemoryStorage()))]
 */
export class MemoryStorage implements FtuiStorage {
  readonly perTab = true;
  /** The text of each saved document, by its key. */
  readonly texts = new Map<string, string>();

  async load(key: string): Promise<StoredDocument | null> {
    const text = this.texts.get(key);
    return text === undefined ? null : { text, revision: text };
  }

  async save(key: string, text: string, expected: string | null): Promise<SaveResult> {
    if ((this.texts.get(key) ?? null) !== expected) return { conflict: true };
    this.texts.set(key, text);
    return { revision: text };
  }
}
