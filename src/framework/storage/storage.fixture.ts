import { MemoryStorage } from '../testing/memory-storage';

/** A storage that a test can read, break and hold back. */
export class FakeStorage extends MemoryStorage {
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

  override async load(key: string) {
    await this.gate;
    if (this.broken === 'load') throw new Error('Blocked');
    return super.load(key);
  }

  override async save(key: string, text: string, expected: string | null) {
    await this.gate;
    if (this.broken) throw new Error('Full');
    const result = await super.save(key, text, expected);
    if ('conflict' in result) this.conflicts++;
    else this.saves.push(key);
    return result;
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
