import { newId } from '../values/new-id';
import { PREFIX } from './browser-storage';
import { Outbox } from './storage';

/** An outbox in localStorage. Each tab has an entry of its own, so that none overwrites another's. */
export class BrowserOutbox implements Outbox {
  private readonly unsentPrefix: string;
  private readonly ownEntry: string;
  private readonly carriedMark: string;

  constructor(
    url: string,
    private readonly key: string,
    private readonly local: () => Storage,
  ) {
    const place = JSON.stringify([url, key]);
    this.unsentPrefix = `ftui-unsent:${place}`;
    this.ownEntry = this.unsentPrefix + newId(undefined, 'tab');
    this.carriedMark = `ftui-carried:${place}`;
  }

  keep(text: string | undefined): void {
    this.use((local) =>
      text === undefined ? local.removeItem(this.ownEntry) : local.setItem(this.ownEntry, text),
    );
  }

  recover(adopt: (text: string) => void): void {
    this.use((local) => {
      const names = Array.from({ length: local.length }, (_, index) => local.key(index) ?? '');
      for (const name of names.filter(
        (name) => name.startsWith(this.unsentPrefix) && name !== this.ownEntry,
      )) {
        adopt(local.getItem(name) ?? '');
        // With no entry of our own, there was no room for it, or this text was unreadable.
        if (local.getItem(this.ownEntry) !== null) local.removeItem(name);
      }
    });
  }

  carryOver(adopt: (text: string) => void): void {
    this.use((local) => {
      const text = local.getItem(PREFIX + this.key);
      if (text === null || local.getItem(this.carriedMark)) return;
      adopt(text);
      local.setItem(this.carriedMark, 'yes');
    });
  }

  private use(action: (local: Storage) => void): void {
    try {
      action(this.local());
    } catch {
      // Full or blocked. The edits are still in memory and on their way, and the toolbar shows that they are unsaved.
    }
  }
}
