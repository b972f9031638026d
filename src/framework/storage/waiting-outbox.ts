import { BrowserOutbox } from './browser-outbox';
import { Owner } from './owner';

/**
 * The outbox of an app's own storage. The app has chosen not to save to localStorage, so only edits that must wait for
 * their owner go there, and they stay only until they are saved.
 */
export class WaitingOutbox extends BrowserOutbox {
  private hasWaitingEdits = false;

  constructor(
    key: string,
    private readonly owner: Owner,
    getLocalStorage: () => Storage,
  ) {
    super('', key, getLocalStorage);
  }

  override keep(text: string | undefined): boolean {
    if (!this.hasWaitingEdits && this.owner.isPresent()) return text === undefined;
    this.hasWaitingEdits = text !== undefined;
    return super.keep(text);
  }

  override recover(adopt: (text: string) => boolean): void {
    super.recover((text) => {
      this.hasWaitingEdits = true;
      return adopt(text);
    });
  }

  override migrate(): void {
    // Only the HTTP storage takes over a document from localStorage.
  }
}
