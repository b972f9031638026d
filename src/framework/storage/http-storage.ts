import { HttpClient, HttpErrorResponse, HttpResponse, HttpResponseBase } from '@angular/common/http';
import { firstValueFrom, timeout } from 'rxjs';
import { BrowserOutbox } from './browser-outbox';
import { StorageFailure } from './failure';
import { Outbox, RemoteStorage, SaveResult, StoredDocument } from './storage';

export const TIMEOUT_MS = 30_000;
const MAX_RETRY_AFTER_MS = 3_600_000;

export interface HttpStorageOptions {
  /** Documents are at `url/KEY`. */
  readonly url: string;
  /** Sends cookies to another origin too. Default `false`. */
  readonly withCredentials?: boolean;
  /** How long a pause in the edits starts a save. Default 400. */
  readonly debounceMs?: number;
}

/** The client of the HTTP contract in docs/http.md. */
export class HttpStorage implements RemoteStorage {
  readonly url: string;
  readonly debounceMs: number;

  constructor(
    private readonly http: HttpClient,
    private readonly options: HttpStorageOptions,
    private readonly local = (): Storage => localStorage,
  ) {
    this.url = options.url.replace(/\/+$/, '');
    this.debounceMs = options.debounceMs ?? 400;
  }

  outbox(key: string): Outbox {
    return new BrowserOutbox(this.url, key, this.local);
  }

  async load(key: string): Promise<StoredDocument | null> {
    const answer = await this.request('GET', key, 404);
    if (!answer) return null;
    const text = answer.body ?? '';
    if (!text)
      throw new StorageFailure('refused', `GET ${answer.url} gave no document; answer 404 if there is none.`);
    return { text, revision: etagOf(answer, { text, revision: '' }) };
  }

  async save(key: string, text: string, expected: string | null): Promise<SaveResult> {
    const condition: Record<string, string> =
      expected === null ? { 'If-None-Match': '*' } : { 'If-Match': expected };
    const answer = await this.request('PUT', key, 412, {
      body: text,
      headers: { 'Content-Type': 'application/json', ...condition },
    });
    return answer ? { revision: etagOf(answer) } : { conflict: true };
  }

  /** Resolves to nothing for the one error status that is a proper answer. */
  private async request(
    method: string,
    key: string,
    proper: number,
    content = {},
  ): Promise<HttpResponse<string> | undefined> {
    const url = `${this.url}/${encodeURIComponent(key)}`;
    const { withCredentials } = this.options;
    let answer: HttpResponse<string>;
    try {
      const options = {
        ...content,
        observe: 'response',
        responseType: 'text',
        withCredentials,
        transferCache: false,
      } as const;
      answer = await firstValueFrom(this.http.request(method, url, options).pipe(timeout(TIMEOUT_MS)));
    } catch (error) {
      if (!(error instanceof HttpErrorResponse))
        throw new StorageFailure('offline', `${method} ${url} failed: ${error}`);
      if (error.status === proper) return undefined;
      throw failureOf(error, `${method} ${url}`);
    }
    if (/^\s*</.test(answer.body ?? '')) {
      throw new StorageFailure(
        'htmlAnswer',
        `${method} ${url} gave an HTML page, such as a sign-in page or the app's index.html; check the URL and the proxy.`,
      );
    }
    return answer;
  }
}

function etagOf({ headers, url }: HttpResponseBase, found?: StoredDocument): string {
  const etag = headers.get('ETag');
  if (!etag) {
    throw new StorageFailure(
      'noEtag',
      `${url} gave no readable ETag; send one, and across origins also "Access-Control-Expose-Headers: ETag".`,
      { found },
    );
  }
  if (etag.startsWith('W/')) {
    throw new StorageFailure(
      'weakEtag',
      `${url} gave the weak ETag ${etag}, which If-Match never matches; a compressing proxy does that, so send "Cache-Control: no-transform" or turn it off here.`,
      { found },
    );
  }
  return etag;
}

function failureOf({ status, headers }: HttpErrorResponse, request: string): StorageFailure {
  if (status === 0)
    return new StorageFailure(
      'offline',
      `${request} got no answer: the network is down, or CORS forbids it.`,
    );
  const message = `${request} was answered with ${status}.`;
  if (status === 401 || status === 403) return new StorageFailure('denied', message);
  if (status === 413) return new StorageFailure('tooLarge', message);
  if (status !== 408 && status !== 429 && status < 500) return new StorageFailure('refused', message);
  const given = headers.get('Retry-After') ?? '';
  // A date is counted from the server's own, in case our clock is wrong.
  const ms = /^\d+$/.test(given)
    ? Number(given) * 1000
    : Date.parse(given) - (Date.parse(headers.get('Date') ?? '') || Date.now());
  return new StorageFailure('busy', message, {
    retryAfterMs: ms > 0 ? Math.min(ms, MAX_RETRY_AFTER_MS) : undefined,
  });
}
