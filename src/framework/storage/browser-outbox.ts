import { newId } from '../values/new-id';
import { KEY_PREFIX } from './browser-storage';
import { Outbox } from './remote-storage';
import { tryLocalStorage } from './try-local-storage';

/**
 * An outbox in localStorage. Each tab writes to a separate item, so that no tab overwrites another's edits.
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

  keep(text: string | undefined): boolean {
    const isKept = tryLocalStorage(this.getLocalStorage, (local) => {
      if (text === undefined) local.removeItem(this.tabKey);
      else local.setItem(this.tabKey, text);
      return true;
    });
    return isKept ?? false;
  }

  recover(adopt: (text: string) => boolean): void {
    tryLocalStorage(this.getLocalStorage, (local) => {
      for (const otherKey of this.keysOfOtherTabs(local)) {
        if (adopt(local.getItem(otherKey) ?? '')) local.removeItem(otherKey);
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
