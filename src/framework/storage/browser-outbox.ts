import { newId } from '../values/new-id';
import { KEY_PREFIX } from './browser-storage';
import { Outbox } from './storage';
import { tryLocalStorage } from './try-local-storage';

/**
 * An outbox in localStorage. Each tab writes to a separate item, so that no tab overwrites another's edits.
 *
 * A full or blocked localStorage is ignored: the edits are still in memory and on their way to the server, and the
 * toolbar shows that they are unsaved.
 */
export class BrowserOutbox implements Outbox {
  /** How the keys of all tabs' items for this document start. */
  private readonly unsentPrefix: string;
  private readonly tabKey: string;
  /** The key of the item that records that `migrate` has run. */
  private readonly migratedKey: string;

  constructor(
    url: string,
    private readonly key: string,
    private readonly getLocalStorage: () => Storage,
  ) {
    const documentId = JSON.stringify([url, key]);
    this.unsentPrefix = `ftui-unsent:${documentId}`;
    this.tabKey = this.unsentPrefix + newId(undefined, 'tab');
    this.migratedKey = `ftui-carried:${documentId}`;
  }

  keep(text: string | undefined): void {
    tryLocalStorage(this.getLocalStorage, (local) => {
      if (text === undefined) local.removeItem(this.tabKey);
      else local.setItem(this.tabKey, text);
    });
  }

  recover(adopt: (text: string) => void): void {
    tryLocalStorage(this.getLocalStorage, (local) => {
      for (const otherKey of this.keysOfOtherTabs(local)) {
        adopt(local.getItem(otherKey) ?? '');
        // If this tab has no item now, localStorage was full or the text was unreadable, so the other item must stay.
        if (local.getItem(this.tabKey) !== null) local.removeItem(otherKey);
      }
    });
  }

  migrate(adopt: (text: string) => void): void {
    tryLocalStorage(this.getLocalStorage, (local) => {
      const text = local.getItem(KEY_PREFIX + this.key);
      if (text === null || local.getItem(this.migratedKey)) return;
      adopt(text);
      local.setItem(this.migratedKey, 'yes');
    });
  }

  private keysOfOtherTabs(local: Storage): string[] {
    const keys = Array.from({ length: local.length }, (_, index) => local.key(index) ?? '');
    return keys.filter((key) => key.startsWith(this.unsentPrefix) && key !== this.tabKey);
  }
}
