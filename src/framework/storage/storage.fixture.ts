import { FtuiStorage, SaveResult } from './storage';

/** A storage that a test can read, break and hold back. */
export class FakeStorage implements FtuiStorage {
  readonly texts = new Map<string, string>();
  readonly saves: string[] = [];
  conflicts = 0;
  broken: 'load' | 'save' | undefined;
  private gate: Promise<void> | undefined;

  /** Requests wait until the returned function is called. */
  hold(): () => void {
    let open!: () => void;
    this.gate = new Promise((resolve) => (open = resolve));
    return open;
  }

  async load(key: string) {
    await this.gate;
    if (this.broken === 'load') throw new Error('Blocked');
    const text = this.texts.get(key);
    return text === undefined ? null : { text, revision: text };
  }

  async save(key: string, text: string, expected: string | null): Promise<SaveResult> {
    await this.gate;
    if (this.broken) throw new Error('Full');
    if ((this.texts.get(key) ?? null) !== expected) return (this.conflicts++, { conflict: true });
    this.saves.push(key);
    this.texts.set(key, text);
    return { revision: text };
  }
}

/** A stored document with those edits, by default the user's in the layout `a`. */
export function documentOf(...edits: (object | null)[]): string {
  const defaults = { layout: 'a', stamp: 1, origin: 'user' };
  return JSON.stringify({
    format: 1,
    revision: 1,
    edits: edits.map((edit) => edit && { ...defaults, ...edit }),
  });
}
