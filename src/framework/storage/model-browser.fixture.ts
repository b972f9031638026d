import { HttpRequest } from '@angular/common/http';
import { createEnvironmentInjector, DOCUMENT, EnvironmentInjector, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { listEdits, stampChanges } from '../document/edits';
import { fakeLocalStorage, FakeResponse, fakeWindow, Link, storageOver } from './http.fixture';
import { cachesWith, ModelSite, throughWorker } from './model-site.fixture';
import { SavedDocument } from './saved-document';
import { SavedDocuments } from './saved-documents';
import { FtuiStorage } from './storage';
import { storageKey } from './storage-key';
import { StorageScope } from './storage-scope';
import { UnloadGuard } from './unload-guard';

export type LocalStorageState = 'works' | 'full' | 'blocked';

export interface BrowserOptions {
  /** Whether the app saves through a storage of its own, and not through `withHttpStorage`. */
  readonly hasOwnStorage?: boolean;
  /** How long an interceptor of `withHttpStorage` waits for the token of whoever is signed in by then. */
  readonly tokenMs?: number;
  readonly refusesChannels?: boolean;
  readonly hasWorker?: boolean;
}

/** The URL of a user's document. */
export function urlOf(user: string | null): string {
  return `/layouts/${encodeURIComponent(storageKey('k', user))}`;
}

/** What the tabs of one browser share: the sign-in, localStorage, the broadcast channel and the service worker. */
export class ModelBrowser {
  readonly user = signal<string | null>('ann');
  localStorageState: LocalStorageState = 'works';
  readonly items = new Map<string, string>();
  private readonly channels = new Set<{ onmessage?: (event: object) => void }>();
  readonly workerCache = new Map<string, FakeResponse>();

  constructor(
    readonly site: ModelSite,
    readonly options: BrowserOptions = {},
  ) {}

  get localStorage(): Storage {
    if (this.localStorageState === 'blocked') throw new DOMException('Blocked', 'SecurityError');
    const local = fakeLocalStorage(this.items);
    if (this.localStorageState === 'full') {
      local.setItem = () => {
        throw new DOMException('Full', 'QuotaExceededError');
      };
    }
    return local;
  }

  /** Sends a request, unless it is cancelled or its tab is closed while an interceptor waits for a token. */
  send(
    request: HttpRequest<string>,
    reply: (response: FakeResponse) => void,
    isOpen: () => boolean,
  ): ReturnType<Link> {
    const { tokenMs, hasOwnStorage, hasWorker } = this.options;
    const send = (): void => {
      if (!isOpen()) return;
      const link = this.site.linkAs(this.user());
      (hasWorker ? throughWorker(link, this.workerCache) : link)(request, reply);
    };
    if (!tokenMs || hasOwnStorage) return send();
    const timer = setTimeout(send, tokenMs);
    return () => clearTimeout(timer);
  }

  openChannel(): object {
    if (this.options.refusesChannels) throw new DOMException('Blocked', 'SecurityError');
    const channel = {
      onmessage: undefined,
      close: () => this.channels.delete(channel),
      postMessage: (data: unknown) => {
        for (const other of this.channels)
          if (other !== channel) setTimeout(() => other.onmessage?.({ data }));
      },
    };
    this.channels.add(channel);
    return channel;
  }
}

/** One visit in a tab or a pop-out: the library's real services, on a window of their own. */
export class ModelTab {
  readonly window: Window;
  readonly scope: StorageScope;
  /** The document that the dashboard shows, and whose it is. It is `undefined` on another page of the app. */
  shown: { readonly user: string | null; readonly document: SavedDocument } | undefined;
  private readonly injector: EnvironmentInjector;
  private readonly storage: FtuiStorage;
  private isOpen = true;

  constructor(
    private readonly browser: ModelBrowser,
    readonly sessionStorage = fakeLocalStorage(),
  ) {
    this.window = this.createWindow();
    const page = Object.assign(new EventTarget(), { defaultView: this.window });
    this.injector = createEnvironmentInjector(
      [
        SavedDocuments,
        UnloadGuard,
        { provide: DOCUMENT, useValue: page },
        { provide: StorageScope, useFactory: () => new StorageScope(browser.user) },
      ],
      TestBed.inject(EnvironmentInjector),
    );
    this.scope = this.injector.get(StorageScope);
    this.storage = this.storageAt('/layouts');
    this.showDashboard();
  }

  storageAt(url: string): FtuiStorage {
    const link: Link = (request, reply) =>
      this.browser.send(
        request,
        (response) => this.isOpen && reply(response),
        () => this.isOpen,
      );
    const http = storageOver(link, this.window, url);
    if (!this.browser.options.hasOwnStorage) return http;
    return { load: (key) => http.load(key), save: (key, text, expected) => http.save(key, text, expected) };
  }

  /** Opens the document of the present user, as a dashboard does. */
  showDashboard(): void {
    const user = this.browser.user();
    if (this.shown && this.shown.user === user) return;
    this.leaveDashboard();
    const document = this.injector.get(SavedDocuments).get(this.storage, storageKey('k', user), this.scope);
    this.shown = { user, document };
    void document.open();
  }

  leaveDashboard(): void {
    this.shown?.document.close();
    this.shown = undefined;
  }

  /** Returns whether a listener has prevented the event's default. */
  fire(type: string): boolean {
    return !this.window.dispatchEvent(new Event(type, { cancelable: true }));
  }

  close(): void {
    this.isOpen = false;
    this.injector.destroy();
  }

  private createWindow(): Window {
    const { browser, sessionStorage } = this;
    const parts = fakeWindow({
      sessionStorage,
      navigator: { onLine: true, serviceWorker: { controller: browser.options.hasWorker } },
      caches: cachesWith(browser.workerCache),
      fetch: () => browser.site.probe(),
      BroadcastChannel: function () {
        return browser.openChannel();
      },
    });
    return Object.defineProperty(Object.assign(new EventTarget(), parts), 'localStorage', {
      get: () => (this.isOpen ? browser.localStorage : fakeLocalStorage()),
    });
  }
}

/** Makes an edit that no other edit replaces, and that can be found in any text by its name. */
export function writeMark(document: SavedDocument, mark: string): void {
  const change = { layout: 'a', widget: '1', field: `params.${mark}`, value: mark };
  document.write(stampChanges(document.edits(), [change], 'user', Date.now()));
}

export function marksIn(document: SavedDocument): string[] {
  return listEdits(document.edits()).map(({ value }) => value as string);
}
