import { isPlatformBrowser } from '@angular/common';
import { inject, Injectable, NgZone, OnDestroy, PLATFORM_ID } from '@angular/core';
import { Listeners } from '../dom/listeners';
import { PREFIX } from './browser-storage';
import { SavedDocument } from './saved-document';
import { FtuiStorage, isRemote } from './storage';

/** What goes between tabs: new edits, as a document. Tabs may run different releases, so its shape stays. */
interface Message {
  readonly url: string;
  readonly key: string;
  readonly text: string;
}

interface Entry {
  readonly storage: FtuiStorage;
  readonly url: string;
  readonly key: string;
  readonly document: WeakRef<SavedDocument>;
}

/**
 * One `SavedDocument` per storage and key, so that a view that is opened again sees edits that are still on their way,
 * and those that a destroyed widget makes late. It is held weakly: whoever can still write to it keeps it alive.
 * They all hear of other tabs' edits here, and of the moments at which this tab may have missed some.
 */
@Injectable({ providedIn: 'root' })
export class SavedDocuments implements OnDestroy {
  private readonly zone = inject(NgZone);
  private readonly inBrowser = isPlatformBrowser(inject(PLATFORM_ID));
  private readonly listeners = new Listeners();
  private entries: readonly Entry[] = [];
  private channel: BroadcastChannel | undefined;

  constructor() {
    if (this.inBrowser) this.zone.runOutsideAngular(() => this.listen());
  }

  /** With no key, and on the server, a document that lives in memory alone. */
  get(storage: FtuiStorage, key: string | undefined): SavedDocument {
    if (key === undefined || !this.inBrowser) return new SavedDocument(undefined, this.zone);
    const [known] = this.find((entry) => entry.storage === storage && entry.key === key);
    if (known) return known;
    const url = isRemote(storage) ? storage.url : '';
    const announce = (text: string): void => {
      if (!storage.perTab) this.channel?.postMessage({ url, key, text } satisfies Message);
    };
    const document = new SavedDocument({ storage, key, announce }, this.zone);
    this.entries = [
      ...this.entries.filter((entry) => entry.document.deref()),
      { storage, url, key, document: new WeakRef(document) },
    ];
    return document;
  }

  /** Tries at once to save the edits of every document. Resolves to whether all of them are saved. */
  async saveAll(): Promise<boolean> {
    const results = await Promise.all(this.find().map((document) => document.saveNow()));
    return results.every(Boolean);
  }

  ngOnDestroy(): void {
    this.listeners.stop();
    this.channel?.close();
    this.channel = undefined;
    this.find().forEach((document) => document.stop());
  }

  private find(matches: (entry: Entry) => boolean = () => true): SavedDocument[] {
    return this.entries.flatMap((entry) => (matches(entry) && entry.document.deref()) || []);
  }

  private listen(): void {
    const { listeners } = this;
    const refresh = (): void => this.find().forEach((saved) => saved.refresh());
    const flush = (): void => this.find().forEach((saved) => saved.flush());
    listeners.on(window, 'focus', refresh);
    listeners.on(window, 'online', refresh);
    listeners.on(window, 'pageshow', ({ persisted }) => persisted && refresh());
    listeners.on(window, 'pagehide', flush);
    listeners.on(document, 'resume', refresh);
    listeners.on(document, 'visibilitychange', () => (document.hidden ? flush() : refresh()));
    listeners.on(window, 'storage', ({ key }) =>
      this.find((entry) => !entry.url && PREFIX + entry.key === key).forEach((saved) => saved.refresh()),
    );
    if (typeof BroadcastChannel === 'undefined') return;
    this.channel = new BroadcastChannel('ngx-ftui');
    this.channel.onmessage = ({ data }: MessageEvent<Message>) =>
      this.find(({ storage, url, key }) => !storage.perTab && url === data?.url && key === data.key).forEach(
        (saved) => saved.hear(data.text),
      );
  }
}
