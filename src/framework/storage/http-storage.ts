import {
  HttpClient,
  HttpContext,
  HttpContextToken,
  HttpErrorResponse,
  HttpResponse,
} from '@angular/common/http';
import { firstValueFrom, timeout } from 'rxjs';
import { addLabels } from '../config/label-registry';
import { errorMessage } from '../values/error-message';
import { keepValid, oneOf, rulesOf, throwError } from '../values/rules';
import { BrowserOutbox } from './browser-outbox';
import { StorageFailure } from './failure';
import {
  findResponse,
  hasRiskyEscape,
  isHtml,
  keyRefusedFailure,
  originalEtag,
  requireEtag,
  toFailure,
} from './http-responses';
import { HTTP_LABELS } from './http-labels';
import { Outbox, RemoteStorage, SaveResult, StoredDocument } from './storage';

/** A request that takes longer than this fails as if the network were down. */
export const TIMEOUT_MS = 30_000;

/**
 * This token is `true` on the library's requests. An interceptor should pass on their 404 and 412 responses unchanged,
 * and show no message.
 *
 * @example
 * if (request.context.get(FTUI_REQUEST)) return next(request);
 */
export const FTUI_REQUEST = /* @__PURE__ */ new HttpContextToken<boolean>(() => false);

/** Where and how documents are saved over HTTP. */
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

/** What is known of one key's ETag. */
interface EtagState {
  /** The last ETag as it was received, with any changes by a proxy. */
  readonly received: string;
  /** The revision that the last save expected, if the server refused every spelling of that revision. */
  readonly refused?: string;
}

type ServerResponse = HttpResponse<string> | HttpErrorResponse;

interface RequestContent {
  readonly headers?: Record<string, string>;
  readonly body?: string;
}

/**
 * The client of the HTTP contract in docs/http.md.
 *
 * A revision is an ETag without the changes that a compressing proxy makes. A server may compare either the revision or
 * the ETag as it was received, so conditional requests offer both spellings.
 */
export class HttpStorage implements RemoteStorage {
  readonly url: string;
  readonly debounceMs: number;
  private readonly etagsByKey = new Map<string, EtagState>();

  constructor(
    private readonly http: HttpClient,
    private readonly options: HttpStorageOptions,
    private readonly getLocalStorage = (): Storage => localStorage,
  ) {
    addLabels(HTTP_LABELS);
    this.url = options.url.replace(/\/+$/, '');
    this.debounceMs = options.debounceMs ?? 400;
  }

  outbox(key: string): Outbox {
    return new BrowserOutbox(this.url, key, this.getLocalStorage);
  }

  async load(key: string, knownRevision?: string): Promise<StoredDocument | null> {
    const response = await this.get(key, knownRevision);
    if (knownRevision && response.status === 304) return { text: '', revision: knownRevision };
    if (response instanceof HttpErrorResponse) {
      await this.assertKeyAccepted(key, response);
      return null;
    }
    return response.status === 204 ? null : this.toDocument(key, response);
  }

  async save(key: string, text: string, expected: string | null): Promise<SaveResult> {
    const received = this.receivedEtag(key);
    // The server's real ETag may only look as if a proxy had changed it, so the received spelling is tried second.
    for (const etag of expected === null ? [null] : spellingsOf(expected, received)) {
      const response = await this.put(key, text, etag);
      if (response instanceof HttpErrorResponse) continue;
      const newEtag = requireEtag(response);
      this.etagsByKey.set(key, { received: newEtag });
      return { revision: originalEtag(newEtag) };
    }
    this.etagsByKey.set(key, { received, refused: expected ?? undefined });
    return { conflict: true };
  }

  private toDocument(key: string, response: HttpResponse<string>): StoredDocument {
    const text = response.body;
    if (!text) {
      throw new StorageFailure(
        'refused',
        `GET ${response.url} gave no document; answer 404 or 204 if there is none.`,
      );
    }
    const received = requireEtag(response, { text, revision: '' });
    const found = { text, revision: originalEtag(received) };
    const wasRefused = this.etagsByKey.get(key)?.refused === found.revision;
    this.etagsByKey.set(key, { received });
    if (wasRefused && received.startsWith('W/')) {
      throw new StorageFailure(
        'weakEtag',
        `${response.url} gave the weak ETag ${received}, and refuses it in If-Match with and without W/; send a strong one.`,
        { found },
      );
    }
    return found;
  }

  /**
   * Throws if a 404 comes from a proxy that refuses the escapes in the key, and so does not mean "nothing is saved". That
   * is assumed if the 404 is an HTML page, while a key without escapes gets another kind of response.
   */
  private async assertKeyAccepted(key: string, notFound: HttpErrorResponse): Promise<void> {
    const url = this.urlOf(key);
    if (!hasRiskyEscape(url) || !isHtml(notFound.error)) return;
    const probe = await this.get(base64url(key)).catch(() => notFound);
    const isHtmlForAnyKey = probe instanceof HttpErrorResponse && isHtml(probe.error);
    if (!isHtmlForAnyKey) throw keyRefusedFailure(`GET ${url}`, 404);
  }

  private receivedEtag(key: string): string {
    return this.etagsByKey.get(key)?.received ?? '';
  }

  private urlOf(key: string): string {
    const segment = this.options.keyEncoding === 'base64url' ? base64url(key) : encodeURIComponent(key);
    return `${this.url}/${segment}`;
  }

  private get(key: string, knownRevision?: string): Promise<ServerResponse> {
    if (!knownRevision) return this.request('GET', key, [404]);
    const etags = spellingsOf(knownRevision, this.receivedEtag(key)).reverse();
    return this.request('GET', key, [404, 304], { headers: { 'If-None-Match': etags.join(', ') } });
  }

  /** With `null` for the ETag, the server stores the text only if it has no document yet. */
  private put(key: string, text: string, etag: string | null): Promise<ServerResponse> {
    const condition: Record<string, string> = etag === null ? { 'If-None-Match': '*' } : { 'If-Match': etag };
    return this.request('PUT', key, [412], {
      body: text,
      headers: { 'Content-Type': 'application/json', ...condition },
    });
  }

  /** Resolves for a success and for the `expectedStatuses`. Any other outcome rejects with a `StorageFailure`. */
  private async request(
    method: string,
    key: string,
    expectedStatuses: readonly number[],
    content: RequestContent = {},
  ): Promise<ServerResponse> {
    const url = this.urlOf(key);
    const options = {
      ...content,
      observe: 'response',
      responseType: 'text',
      withCredentials: this.options.withCredentials,
      context: new HttpContext().set(FTUI_REQUEST, true),
      transferCache: false,
    } as const;
    let response: HttpResponse<string>;
    try {
      response = await firstValueFrom(this.http.request(method, url, options).pipe(timeout(TIMEOUT_MS)));
    } catch (error) {
      const errorResponse = findResponse(error);
      if (errorResponse && expectedStatuses.includes(errorResponse.status)) return errorResponse;
      throw toFailure(error, method, url);
    }
    if (isHtml(response.body)) {
      throw new StorageFailure(
        'htmlAnswer',
        `${method} ${url} gave an HTML page, such as a sign-in page or the app's index.html; check the URL and the proxy.`,
      );
    }
    return response;
  }
}

/** Returns the revision, and then the received ETag if that is another spelling of the same revision. */
function spellingsOf(revision: string, receivedEtag: string): string[] {
  const isOtherSpelling = receivedEtag !== revision && originalEtag(receivedEtag) === revision;
  return isOtherSpelling ? [revision, receivedEtag] : [revision];
}

function base64url(key: string): string {
  const base64 = btoa(String.fromCharCode(...new TextEncoder().encode(key)));
  return base64.replace(/\+/g, '-').replace(/\//g, '_').replace(/=/g, '');
}

/** Throws if the options are invalid. `place` names them in the error message. */
export function checkHttpOptions(options: Partial<HttpStorageOptions>, place: string): void {
  if (typeof options?.url !== 'string' || !/^[^?#]+$/.test(options.url)) {
    throwError(errorMessage(`${place}.url`, options?.url, 'use a URL with no query, such as "/api/layouts"'));
  }
  keepValid(options, rulesOf({ keyEncoding: oneOf(['percent', 'base64url']) }), place, throwError);
}
