import { FtuiStorage, SaveResult, StoredDocument } from './storage';

/** What precedes a document's key in localStorage. */
export const KEY_PREFIX = 'ftui:';

/**
 * The default storage, on localStorage. A text serves as its own revision, so that a damaged or hand-edited document
 * counts as changed too.
 */
export class BrowserStorage implements FtuiStorage {
  async load(key: string): Promise<StoredDocument | null> {
    const text = localStorage.getItem(KEY_PREFIX + key);
    return text === null ? null : { text, revision: text };
  }

  async save(key: string, text: string, expected: string | null): Promise<SaveResult> {
    if (localStorage.getItem(KEY_PREFIX + key) !== expected) return { conflict: true };
    localStorage.setItem(KEY_PREFIX + key, text);
    return { revision: text };
  }
}

/** Whether a storage is known to make no requests, so that it does not matter who is signed in. */
export function isInBrowser(storage: FtuiStorage): boolean {
  return storage instanceof BrowserStorage || !!storage.perTab;
}
