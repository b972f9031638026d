import { MemoryStorage } from '../testing/memory-storage';

/** A storage that a test can inspect, break and pause. */
export class FakeStorage extends MemoryStorage {
  /** The key of each successful save. */
  readonly saves: string[] = [];
  conflicts = 0;
  /** `'save'` fails every save, and `'load'` fails every load and every save. */
  broken: 'load' | 'save' | undefined;
  private gate: Promise<void> | undefined;

  /** Requests wait until the returned function is called. */
  pause(): () => void {
    let resume!: () => void;
    this.gate = new Promise((resolve) => {
      resume = resolve;
    });
    return resume;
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

/** Returns the text of a document with the edits. By default an edit is the user's, in the layout `a`. */
export function documentOf(...edits: (object | null)[]): string {
  const defaults = { layout: 'a', stamp: 1, origin: 'user' };
  return JSON.stringify({
    format: 1,
    revision: 1,
    edits: edits.map((edit) => edit && { ...defaults, ...edit }),
  });
}

/** A storage that the library must take for a server, whose requests carry the present user's sign-in. */
export function serverStorage(): FakeStorage {
  return Object.assign(new FakeStorage(), { perTab: false });
}

/** Whether the browser would ask before it closes the tab. */
export function asksBeforeClosing(): boolean {
  // Karma takes the event for a reload of its page.
  const karmaListener = window.onbeforeunload;
  window.onbeforeunload = null;
  const asks = !dispatchEvent(new Event('beforeunload', { cancelable: true }));
  window.onbeforeunload = karmaListener;
  return asks;
}
