import {
  HttpBackend,
  HttpClient,
  HttpErrorResponse,
  HttpEvent,
  HttpHeaders,
  HttpRequest,
  HttpResponse,
} from '@angular/common/http';
import { NgZone } from '@angular/core';
import { Observable } from 'rxjs';
import { stampChanges, valueOf } from '../document/edits';
import { HttpStorage } from './http-storage';
import { SavedDocument } from './saved-document';

export interface FakeResponse {
  status: number;
  body?: string;
  headers?: Record<string, string>;
}

/** A server that follows the HTTP contract for one key. */
export class FakeServer {
  text: string | undefined;
  private revision = 0;

  private get etag(): string {
    return `"${this.revision}"`;
  }

  respond(request: HttpRequest<string>): FakeResponse {
    return request.method === 'GET' ? this.get(request) : this.put(request);
  }

  private get({ headers }: HttpRequest<string>): FakeResponse {
    if (!this.text) return { status: 404 };
    if (headers.get('If-None-Match') === this.etag) return { status: 304 };
    return { status: 200, body: this.text, headers: { ETag: this.etag } };
  }

  private put({ headers, body }: HttpRequest<string>): FakeResponse {
    const isConditionMet = this.text
      ? headers.get('If-Match') === this.etag
      : headers.get('If-None-Match') === '*';
    if (!isConditionMet) return { status: 412 };
    this.text = body!;
    this.revision++;
    return { status: 204, headers: { ETag: this.etag } };
  }
}

export function fakeLocalStorage(entries = new Map<string, string>()) {
  return {
    get length() {
      return entries.size;
    },
    key: (index: number) => [...entries.keys()][index],
    getItem: (key: string) => entries.get(key) ?? null,
    setItem: (key: string, value: string) => void entries.set(key, value),
    removeItem: (key: string) => void entries.delete(key),
  } as Storage;
}

/** A network link: it takes a request, and may call `reply` at any later time. It may return a function that cancels. */
export type Link = (
  request: HttpRequest<string>,
  reply: (response: FakeResponse) => void,
) => void | (() => void);

/** What the HTTP storage uses of a window. By default no service worker runs, and `fetch` reaches no server. */
export function fakeWindow(parts: object = {}): Window {
  return {
    localStorage: fakeLocalStorage(),
    sessionStorage: fakeLocalStorage(),
    navigator: { onLine: true },
    fetch: () => Promise.reject(new TypeError('Failed to fetch')),
    ...parts,
  } as unknown as Window;
}

/** Returns the real HTTP storage, with a real `HttpClient` that sends its requests over the link. */
export function storageOver(link: Link, window = fakeWindow(), url = '/layouts/') {
  return new HttpStorage(new HttpClient(backendOver(link)), { url }, () => window);
}

export function backendOver(link: Link): HttpBackend {
  const handle = (request: HttpRequest<string>) =>
    new Observable<HttpEvent<unknown>>((subscriber) =>
      link(request, ({ status, body, headers }) => {
        const init = { status, headers: new HttpHeaders(headers), url: request.url };
        if (status >= 200 && status < 300) subscriber.next(new HttpResponse({ ...init, body }));
        else subscriber.error(new HttpErrorResponse({ ...init, error: body }));
      }),
    );
  return { handle };
}

/** Opens a document as one tab would, with shortcuts to read and write the fields of the layout `a`. */
export function openClient(link: Link, local = fakeLocalStorage(), key = 'k', windowParts: object = {}) {
  const storage = storageOver(link, fakeWindow({ localStorage: local, ...windowParts }));
  const zone = { runOutsideAngular: (action: () => unknown) => action() } as NgZone;
  const document = new SavedDocument(
    { storage, key, announce: () => undefined, outbox: storage.outbox(key) },
    zone,
  );
  void document.open();
  return {
    document,
    get: (widget: string, field: string) => valueOf(document.edits().get('a')?.get(widget), field),
    set(widget: string, field: string, value: unknown, now = Date.now()) {
      const edits = stampChanges(document.edits(), [{ layout: 'a', widget, field, value }], 'user', now);
      document.write(edits);
      return edits[0];
    },
  };
}

/** Runs the specs of a `describe` on Jasmine's clock. Returns the function that lets time and promises pass. */
export function useFakeTime() {
  beforeEach(() => {
    jasmine
      .clock()
      .install()
      .mockDate(new Date(2026, 0, 1));
    spyOn(console, 'error');
  });
  afterEach(() => jasmine.clock().uninstall());
  return async (ms: number, step = 100) => {
    for (let passed = 0; passed <= ms; passed += step) {
      if (passed) jasmine.clock().tick(step);
      for (let turn = 0; turn < 40; turn++) await undefined;
    }
  };
}
