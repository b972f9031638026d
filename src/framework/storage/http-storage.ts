import { HttpClient, HttpErrorResponse, HttpResponse } from '@angular/common/http';
import { addLabels } from '../config/label-registry';
import { errorMessage } from '../values/error-message';
import { keepValid, oneOf, rulesOf, throwError } from '../values/rules';
import { BrowserOutbox } from './browser-outbox';
import { StorageFailure } from './failure';
import { httpAlertLabel } from './http-alert-label';
import { HTTP_LABELS } from './http-labels';
import { HttpRequests } from './http-requests';
import {
  hasRiskyEscape,
  isMissing,
  isNotFoundPage,
  keyRefusedFailure,
  notFoundPageFailure,
  originalEtag,
  requireEtag,
  ServerResponse,
  toFailure,
} from './http-responses';
import { Owner } from './owner';
import { LoadOptions, Outbox, RemoteStorage } from './remote-storage';
import { SeenDocuments } from './seen-documents';
import { WorkerBypass } from './service-worker';
import { SaveResult, StoredDocument } from './storage';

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

/**
 * The client of the HTTP contract in docs/http.md.
 *
 * A revision is an ETag without the changes that a compressing proxy makes. A server may compare either the revision or
 * the ETag as it was received, so conditional requests offer both spellings.
 */
export class HttpStorage implements RemoteStorage {
  readonly url: string;
  readonly debounceMs: number;
  readonly alertLabel = httpAlertLabel;
  private readonly etagsByKey = new Map<string, EtagState>();
  private readonly requests: HttpRequests;
  private readonly bypass: WorkerBypass;
  private readonly seen: SeenDocuments;

  constructor(
    http: HttpClient,
    private readonly options: HttpStorageOptions,
    private readonly getWindow = (): Window => window,
  ) {
    addLabels(HTTP_LABELS);
    this.url = options.url.replace(/\/+$/, '');
    this.debounceMs = options.debounceMs ?? 400;
    this.requests = new HttpRequests(http, options.withCredentials, getWindow);
    this.bypass = new WorkerBypass(getWindow);
    this.seen = new SeenDocuments(this.url, () => getWindow().sessionStorage);
  }

  outbox(key: string): Outbox {
    return new BrowserOutbox(this.url, key, () => this.getWindow().localStorage);
  }

  async load(key: string, options: LoadOptions = {}): Promise<StoredDocument | null> {
    const { owner, knownRevision, isKnownToExist = this.seen.has(key) } = options;
    const response = await this.get(key, owner, knownRevision);
    if (knownRevision && response.status === 304) return { text: '', revision: knownRevision };
    if (isNotFoundPage(response)) {
      if (isKnownToExist) throw notFoundPageFailure(`GET ${this.urlOf(key)}`);
      await this.assertKeyAccepted(key, owner);
    }
    const found =
      response instanceof HttpErrorResponse || isMissing(response) ? null : this.toDocument(key, response);
    this.seen.set(key, !!found);
    return found;
  }

  async save(key: string, text: string, expected: string | null, owner?: Owner): Promise<SaveResult> {
    const received = this.receivedEtag(key);
    // The server's real ETag may only look as if a proxy had changed it, so the received spelling is tried second.
    for (const etag of expected === null ? [null] : spellingsOf(expected, received)) {
      const response = await this.put(key, text, etag, owner);
      if (response instanceof HttpErrorResponse) continue;
      const newEtag = requireEtag(response);
      this.etagsByKey.set(key, { received: newEtag });
      this.seen.set(key, true);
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
   * Throws if a 404 page comes from a proxy that refuses the escapes in the key, and so does not mean "nothing is saved".
   * That is assumed if a key without escapes gets another kind of response.
   */
  private async assertKeyAccepted(key: string, owner: Owner | undefined): Promise<void> {
    const url = this.urlOf(key);
    if (!hasRiskyEscape(url)) return;
    const isPageForAnyKey = await this.get(base64url(key), owner).then(isNotFoundPage, () => true);
    if (!isPageForAnyKey) throw keyRefusedFailure(`GET ${url}`, 404);
  }

  private receivedEtag(key: string): string {
    return this.etagsByKey.get(key)?.received ?? '';
  }

  private urlOf(key: string): string {
    const segment = this.options.keyEncoding === 'base64url' ? base64url(key) : encodeURIComponent(key);
    return `${this.url}/${segment}`;
  }

  private get(key: string, owner: Owner | undefined, knownRevision?: string): Promise<ServerResponse> {
    const etags = knownRevision && spellingsOf(knownRevision, this.receivedEtag(key)).reverse();
    const headers = etags ? { 'If-None-Match': etags.join(', ') } : undefined;
    const expectedStatuses = etags ? [404, 304] : [404];
    return this.bypass.load(this.urlOf(key), (url) =>
      this.requests.send({ method: 'GET', url, headers, expectedStatuses, owner }),
    );
  }

  /** With `null` for the ETag, the server stores the text only if it has no document yet. */
  private async put(
    key: string,
    text: string,
    etag: string | null,
    owner: Owner | undefined,
  ): Promise<ServerResponse> {
    const condition: Record<string, string> = etag === null ? { 'If-None-Match': '*' } : { 'If-Match': etag };
    const url = this.urlOf(key);
    const headers = { 'Content-Type': 'application/json', ...condition };
    const response = await this.requests.send({
      method: 'PUT',
      url,
      headers,
      body: text,
      expectedStatuses: [404, 412],
      owner,
    });
    if (response.status !== 404) return response;
    const mayBeKeysFault = hasRiskyEscape(url) && !this.seen.has(key);
    throw isNotFoundPage(response) && !mayBeKeysFault
      ? notFoundPageFailure(`PUT ${url}`)
      : toFailure(response, 'PUT', url);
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
