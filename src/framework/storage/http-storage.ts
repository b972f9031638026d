import {
  HttpClient,
  HttpContext,
  HttpContextToken,
  HttpErrorResponse,
  HttpResponse,
} from '@angular/common/http';
import { firstValueFrom, timeout, TimeoutError } from 'rxjs';
import { addLabels } from '../config/label-registry';
import { errorMessage } from '../values/error-message';
import { keepValid, oneOf, rulesOf, throwError } from '../values/rules';
import { BrowserOutbox } from './browser-outbox';
import { StorageFailure } from './failure';
import { etagOf, failureOf, isHtml, isRisky, keyRefused, originalOf, responseIn } from './http-responses';
import { HTTP_LABELS } from './http-labels';
import { Outbox, RemoteStorage, SaveResult, StoredDocument } from './storage';

export const TIMEOUT_MS = 30_000;

/**
 * Is `true` on the library's requests. An interceptor should pass on their 404 and 412 as they are, and show no message.
 *
 * @example
 * if (request.context.get(FTUI_REQUEST)) return next(request);
 */
export const FTUI_REQUEST = /* @__PURE__ */ new HttpContextToken<boolean>(() => false);

export interface HttpStorageOptions {
  /** Documents are at `url/KEY`. */
  readonly url: string;
  /** Sends cookies to another origin too. Default `false`. */
  readonly withCredentials?: boolean;
  /** How long a pause in the edits starts a save. Default 400. */
  readonly debounceMs?: number;
  /** `'base64url'` keeps `/` and `%` out of the path, for servers that refuse them. Default `'percent'`. */
  readonly keyEncoding?: 'percent' | 'base64url';
}

/** The client of the HTTP contract in docs/http.md. */
export class HttpStorage implements RemoteStorage {
  readonly url: string;
  readonly debounceMs: number;
  /** By key: the ETag as it came, and the revision that has been refused in each of its spellings. */
  private readonly tags = new Map<string, { readonly raw: string; readonly refused?: string }>();

  constructor(
    private readonly http: HttpClient,
    private readonly options: HttpStorageOptions,
    private readonly local = (): Storage => localStorage,
  ) {
    addLabels(HTTP_LABELS);
    this.url = options.url.replace(/\/+$/, '');
    this.debounceMs = options.debounceMs ?? 400;
  }

  outbox(key: string): Outbox {
    return new BrowserOutbox(this.url, key, this.local);
  }

  async load(key: string, known?: string): Promise<StoredDocument | null> {
    // A proxy that has changed the tag may compare either spelling.
    const { raw: last = '' } = this.tags.get(key) ?? {};
    const tags = new Set(originalOf(last) === known ? [last, known] : [known]);
    const answer = await this.request(
      'GET',
      key,
      known ? [404, 304] : [404],
      known ? { headers: { 'If-None-Match': [...tags].join(', ') } } : {},
    );
    if (known && answer.status === 304) return { text: '', revision: known };
    if (answer instanceof HttpErrorResponse) await this.checkAbsence(key, answer);
    if (answer instanceof HttpErrorResponse || answer.status === 204) return null;
    const text = answer.body ?? '';
    if (!text)
      throw new StorageFailure(
        'refused',
        `GET ${answer.url} gave no document; answer 404 or 204 if there is none.`,
      );
    const raw = etagOf(answer, { text, revision: '' });
    const found = { text, revision: originalOf(raw) };
    const { refused } = this.tags.get(key) ?? {};
    this.tags.set(key, { raw });
    if (raw.startsWith('W/') && refused === found.revision) {
      throw new StorageFailure(
        'weakEtag',
        `${answer.url} gave the weak ETag ${raw}, and refuses it in If-Match with and without W/; send a strong one.`,
        { found },
      );
    }
    return found;
  }

  async save(key: string, text: string, expected: string | null): Promise<SaveResult> {
    // The server's own tag may look like one that a proxy has changed, so that spelling is tried next.
    const { raw = '' } = this.tags.get(key) ?? {};
    for (const tag of new Set([expected, ...(expected === originalOf(raw) ? [raw] : [])])) {
      const condition: Record<string, string> = tag === null ? { 'If-None-Match': '*' } : { 'If-Match': tag };
      const answer = await this.request('PUT', key, [412], {
        body: text,
        headers: { 'Content-Type': 'application/json', ...condition },
      });
      if (answer instanceof HttpErrorResponse) continue;
      this.tags.set(key, { raw: etagOf(answer) });
      return { revision: originalOf(etagOf(answer)) };
    }
    this.tags.set(key, { raw, refused: expected ?? undefined });
    return { conflict: true };
  }

  /** An HTML page for a 404 is a proxy's refusal, if the server itself says "nothing saved" in another way. */
  private async checkAbsence(key: string, answer: HttpErrorResponse): Promise<void> {
    if (!isRisky(this.urlOf(key)) || !isHtml(answer.error)) return;
    const plain = await this.request('GET', base64url(key), [404]).catch(() => answer);
    if (!(plain instanceof HttpErrorResponse && isHtml(plain.error)))
      throw keyRefused(`GET ${this.urlOf(key)}`, 404);
  }

  private urlOf(key: string): string {
    return `${this.url}/${this.options.keyEncoding === 'base64url' ? base64url(key) : encodeURIComponent(key)}`;
  }

  /** Resolves also for the error statuses that are proper answers. */
  private async request(
    method: string,
    key: string,
    proper: readonly number[],
    content = {},
  ): Promise<HttpResponse<string> | HttpErrorResponse> {
    const url = this.urlOf(key);
    const request = `${method} ${url}`;
    const { withCredentials } = this.options;
    const context = new HttpContext().set(FTUI_REQUEST, true);
    let answer: HttpResponse<string>;
    try {
      const options = {
        ...content,
        observe: 'response',
        responseType: 'text',
        withCredentials,
        context,
        transferCache: false,
      } as const;
      answer = await firstValueFrom(this.http.request(method, url, options).pipe(timeout(TIMEOUT_MS)));
    } catch (error) {
      const response = responseIn(error);
      if (response && proper.includes(response.status)) return response;
      if (response && [400, 404].includes(response.status) && isRisky(url))
        throw keyRefused(request, response.status);
      if (response) throw failureOf(response, request);
      if (error instanceof TimeoutError)
        throw new StorageFailure('offline', `${request} got no answer in time.`);
      throw new StorageFailure(
        'intercepted',
        `${request} failed with "${error}" and no status; have your interceptors pass on what has FTUI_REQUEST in its context.`,
      );
    }
    if (isHtml(answer.body)) {
      throw new StorageFailure(
        'htmlAnswer',
        `${request} gave an HTML page, such as a sign-in page or the app's index.html; check the URL and the proxy.`,
      );
    }
    return answer;
  }
}

function base64url(key: string): string {
  return btoa(String.fromCharCode(...new TextEncoder().encode(key))).replace(
    /[+/=]/g,
    (sign) => ({ '+': '-', '/': '_' })[sign] ?? '',
  );
}

export function checkHttpOptions(options: Partial<HttpStorageOptions>, place: string): void {
  if (typeof options?.url !== 'string' || !/^[^?#]+$/.test(options.url))
    throwError(errorMessage(`${place}.url`, options?.url, 'use a URL with no query, such as "/api/layouts"'));
  keepValid(options, rulesOf({ keyEncoding: oneOf(['percent', 'base64url']) }), place, throwError);
}
