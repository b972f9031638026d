import { FtuiStorage, SaveResult, StoredDocument } from './storage';

export const PREFIX = 'ftui:';

/** localStorage. The text is its own revision, which also notices a damaged or hand-edited document. */
export class BrowserStorage implements FtuiStorage {
  async load(key: string): Promise<StoredDocument | null> {
    const text = localStorage.getItem(PREFIX + key);
    return text === null ? null : { text, revision: text };
  }

  async save(key: string, text: string, expected: string | null): Promise<SaveResult> {
    if (localStorage.getItem(PREFIX + key) !== expected) return { conflict: true };
    localStorage.setItem(PREFIX + key, text);
    return { revision: text };
  }
}
