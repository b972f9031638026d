import { tryLocalStorage } from './try-local-storage';

/**
 * Remembers which of a server's documents this tab has seen. That tells a gateway's 404 page from the one with which a
 * server says that nothing is saved. The record is in sessionStorage too, since users meet a failure with a reload.
 */
export class SeenDocuments {
  private readonly isSeenByKey = new Map<string, boolean>();

  constructor(
    private readonly url: string,
    private readonly getSessionStorage: () => Storage,
  ) {}

  has(key: string): boolean {
    return (
      this.isSeenByKey.get(key) ??
      !!tryLocalStorage(this.getSessionStorage, (session) => session.getItem(this.itemKey(key)))
    );
  }

  set(key: string, isSeen: boolean): void {
    this.isSeenByKey.set(key, isSeen);
    tryLocalStorage(this.getSessionStorage, (session) => {
      if (isSeen) session.setItem(this.itemKey(key), 'yes');
      else session.removeItem(this.itemKey(key));
    });
  }

  private itemKey(key: string): string {
    return `ftui-seen:${JSON.stringify([this.url, key])}`;
  }
}
