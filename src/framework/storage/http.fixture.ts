import {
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

export interface DataResponse {
  status: number;
  body?: string;
  headers?: Record<string, string>;
}

/** The HTTP contract for one key. */
export class FakeServer {
  text: string | undefined;
  private revision = 0;

  answer({ method, headers, body }: HttpRequest<string>): DataResponse {
    const etag = () => ({ ETag: `"${this.revision}"` });
    if (method === 'GET' && this.text && headers.get('If-None-Match') === etag().ETag) return { status: 304 };
    if (method === 'GET')
      return this.text ? { status: 200, body: this.text, headers: etag() } : { status: 404 };
    const holds = this.text ? headers.get('If-Match') === etag().ETag : headers.get('If-None-Match') === '*';
    if (!holds) return { status: 412 };
    this.text = body!;
    this.revision++;
    return { status: 204, headers: etag() };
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

export type Link = (request: HttpRequest<string>, reply: (answer: DataResponse) => void) => void;

/** The real HTTP storage and `HttpClient`, over that link. */
export function storageOver(link: Link, local = fakeLocalStorage()) {
  const handle = (request: HttpRequest<string>) =>
    new Observable<HttpEvent<unknown>>((subscriber) =>
      link(request, ({ status, body, headers }) => {
        const init = { status, headers: new HttpHeaders(headers), url: request.url };
        if (status >= 200 && status < 300) subscriber.next(new HttpResponse({ ...init, body }));
        else subscriber.error(new HttpErrorResponse(init));
      }),
    );
  return new HttpStorage(new HttpClient({ handle }), { url: '/layouts/' }, () => local);
}

/** A tab's document. */
export function openClient(link: Link, local = fakeLocalStorage(), key = 'k') {
  const storage = storageOver(link, local);
  const zone = { runOutsideAngular: (action: () => unknown) => action() } as NgZone;
  const document = new SavedDocument({ storage, key, announce: () => undefined }, zone);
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
