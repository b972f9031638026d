import { isPlatformBrowser } from '@angular/common';
import { DOCUMENT, inject, Injectable, NgZone, OnDestroy, PLATFORM_ID } from '@angular/core';
import { Listeners } from '../dom/listeners';
import { isInBrowser, KEY_PREFIX } from './browser-storage';
import { CurrentName, Owner } from './owner';
import { isRemote, Outbox } from './remote-storage';
import { SavedDocument } from './saved-document';
import { FtuiStorage } from './storage';
import { UnloadGuard } from './unload-guard';

/** How a tab announces new edits to other tabs. Tabs may run different releases, so this shape must not change. */
interface Message {
  /** The URL of a remote storage, and otherwise empty. */
  readonly url: string;
  readonly key: string;
  /** The new edits, written as a document. */
  readonly text: string;
}

/** What the documents need of `withStorageScope`. Apps that set no scope do not download that code. */
export interface DocumentScope {
  readonly currentName: CurrentName;
  /** Returns the user who is present now. */
  createOwner(): Owner;
  /** Returns an outbox for a storage that has none. */
  createOutbox(key: string, owner: Owner): Outbox;
}

const NO_SCOPE: CurrentName = () => '';

interface Registration {
  readonly storage: FtuiStorage;
  readonly url: string;
  readonly key: string;
  readonly document: WeakRef<SavedDocument>;
}

/**
 * Provides one `SavedDocument` per storage and key. A view that is opened again thus sees the edits that are still being
 * saved, and the edits that a widget makes as it is destroyed. The references are weak, so a document lives for as long
 * as some code can still write to it, or `UnloadGuard` holds it for its unsaved edits.
 *
 * The service also passes on the edits of other tabs, and refreshes the documents whenever this tab may have missed edits.
 */
@Injectable({ providedIn: 'root' })
export class SavedDocuments implements OnDestroy {
  readonly #zone = inject(NgZone);
  readonly #isBrowser = isPlatformBrowser(inject(PLATFORM_ID));
  readonly #page = inject(DOCUMENT);
  readonly #unloadGuard = inject(UnloadGuard);
  readonly #listeners = new Listeners();
  #registrations: readonly Registration[] = [];
  #channel: BroadcastChannel | undefined;

  constructor() {
    if (this.#isBrowser) this.#zone.runOutsideAngular(() => this.#listen());
  }

  /** Without a key, and on the server, this returns a new document that lives only in memory. */
  get(storage: FtuiStorage, key: string | undefined, scope?: DocumentScope): SavedDocument {
    if (key === undefined || !this.#isBrowser) return new SavedDocument(undefined, this.#zone);
    const [existing] = this.#find((other) => other.storage === storage && other.key === key);
    existing?.owner?.recognizeBy(scope?.currentName ?? NO_SCOPE);
    if (existing) return existing;
    const url = isRemote(storage) ? storage.url : '';
    const announce = (text: string): void => {
      if (!storage.perTab) this.#channel?.postMessage({ url, key, text } satisfies Message);
    };
    const owner = isInBrowser(storage) ? undefined : scope?.createOwner();
    const outbox = isRemote(storage) ? storage.outbox(key) : owner && scope?.createOutbox(key, owner);
    const unloadGuard = this.#unloadGuard;
    const document = new SavedDocument({ storage, key, announce, owner, outbox, unloadGuard }, this.#zone);
    const alive = this.#registrations.filter((registration) => registration.document.deref());
    this.#registrations = [...alive, { storage, url, key, document: new WeakRef(document) }];
    return document;
  }

  /** Tries at once to save the edits of every document. Resolves to `true` if no edit is left unsaved. */
  async saveAll(): Promise<boolean> {
    const results = await Promise.all(this.#find().map((document) => document.saveNow()));
    return results.every(Boolean);
  }

  onScopeChange(): void {
    this.#find().forEach((document) => document.onScopeChange());
  }

  ngOnDestroy(): void {
    this.#listeners.stop();
    this.#channel?.close();
    this.#channel = undefined;
    this.#find().forEach((document) => document.stop());
  }

  /** Returns the matching documents that have not been garbage-collected. */
  #find(matches: (registration: Registration) => boolean = () => true): SavedDocument[] {
    return this.#registrations
      .filter(matches)
      .map(({ document }) => document.deref())
      .filter((document) => !!document);
  }

  #listen(): void {
    const listeners = this.#listeners;
    const page = this.#page;
    const window = page.defaultView as Window & typeof globalThis;
    const refreshAll = (): void => this.#find().forEach((saved) => saved.refresh());
    const flushAll = (): void => this.#find().forEach((saved) => saved.flush());
    listeners.on(window, 'focus', refreshAll);
    listeners.on(window, 'online', refreshAll);
    listeners.on(window, 'pageshow', ({ persisted }) => {
      if (persisted) refreshAll();
    });
    listeners.on(window, 'pagehide', flushAll);
    listeners.on(page, 'resume', refreshAll);
    listeners.on(page, 'visibilitychange', () => {
      if (page.hidden) flushAll();
      else refreshAll();
    });
    listeners.on(window, 'storage', (event) => this.#onStorage(event));
    try {
      this.#channel = new window.BroadcastChannel('ngx-ftui');
      this.#channel.onmessage = (event) => this.#onMessage(event);
    } catch {
      // Firefox refuses a channel where cookies are blocked. Other tabs' edits then show once they are saved and loaded.
    }
  }

  /** Refreshes the document that another tab has saved to localStorage. */
  #onStorage(event: StorageEvent): void {
    const changed = this.#find(({ url, key }) => !url && KEY_PREFIX + key === event.key);
    changed.forEach((saved) => saved.refresh());
  }

  #onMessage({ data }: MessageEvent<Message>): void {
    const recipients = this.#find(
      ({ storage, url, key }) => !storage.perTab && url === data?.url && key === data.key,
    );
    recipients.forEach((saved) => saved.receive(data.text));
  }
}
