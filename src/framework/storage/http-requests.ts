import { HttpClient, HttpContext, HttpContextToken, HttpResponse } from '@angular/common/http';
import { firstValueFrom, map, NEVER, race, throwIfEmpty, timeout } from 'rxjs';
import { StorageFailure } from './failure';
import {
  findResponse,
  hiddenAnswerFailure,
  isHtml,
  noAnswerFailure,
  ServerResponse,
  toFailure,
} from './http-responses';
import { awayFailure, Owner } from './owner';
import { bypassingWorker, hasServiceWorker, isWorkerTimeout } from './service-worker';

/** A request that takes longer than this fails as if the network were down. */
export const TIMEOUT_MS = 30_000;
const PROBE_TIMEOUT_MS = 5000;
/**
 * The ways to ask whether a server answers. The first does not follow a redirect, but needs CORS on another origin. The
 * second needs no CORS.
 */
const PROBES: readonly RequestInit[] = [{ redirect: 'manual' }, { mode: 'no-cors' }];

/**
 * This token is `true` on the library's requests. An interceptor should pass on their 404 and 412 responses unchanged,
 * and show no message.
 *
 * @example
 * if (request.context.get(FTUI_REQUEST)) return next(request);
 */
export const FTUI_REQUEST = /* @__PURE__ */ new HttpContextToken<boolean>(() => false);

export interface StorageRequest {
  readonly method: 'GET' | 'PUT';
  readonly url: string;
  /** The statuses besides a success that are ordinary answers. */
  readonly expectedStatuses: readonly number[];
  readonly headers?: Record<string, string>;
  readonly body?: string;
  /** The request is made only while this user is present. */
  readonly owner?: Owner;
}

/** Makes the single requests of an `HttpStorage`, and finds out why one has failed. */
export class HttpRequests {
  /** The method and URL of each request whose last attempt ended with no status. */
  private readonly unanswered = new Set<string>();

  constructor(
    private readonly http: HttpClient,
    private readonly withCredentials: boolean | undefined,
    private readonly getWindow: () => Window,
  ) {}

  /** Resolves for a success and for the `expectedStatuses`. Any other outcome rejects with a `StorageFailure`. */
  async send(request: StorageRequest): Promise<ServerResponse> {
    const { method, url, expectedStatuses, owner } = request;
    const name = `${method} ${url}`;
    owner?.assertPresent();
    const wasUnanswered = this.unanswered.delete(name);
    let response: HttpResponse<string> | undefined;
    try {
      response = await this.sendUnlessCancelled(request);
    } catch (error) {
      const errorResponse = findResponse(error);
      if (!errorResponse) throw toFailure(error, method, url);
      if (expectedStatuses.includes(errorResponse.status)) return errorResponse;
      const hasStatus = errorResponse.status !== 0 && !isWorkerTimeout(errorResponse, this.getWindow());
      if (hasStatus) throw toFailure(error, method, url);
      this.unanswered.add(name);
      // A single request is lost now and then on any network, so only a second one is looked into.
      const isAnswerHidden = wasUnanswered && (await this.isReachable(errorResponse.url ?? url));
      throw isAnswerHidden ? hiddenAnswerFailure(name, request.body) : noAnswerFailure(name);
    }
    if (!response) throw awayFailure();
    if (isHtml(response.body)) {
      throw new StorageFailure(
        'htmlAnswer',
        `${name} gave an HTML page, such as a sign-in page or the app's index.html; check the URL and the proxy.`,
      );
    }
    return response;
  }

  /** Resolves to `undefined` if the request is cancelled because its owner has left. */
  private sendUnlessCancelled({
    method,
    url,
    headers,
    body,
    owner,
  }: StorageRequest): Promise<HttpResponse<string> | undefined> {
    const response = this.http.request(method, url, {
      headers,
      body,
      observe: 'response',
      responseType: 'text',
      withCredentials: this.withCredentials,
      context: new HttpContext().set(FTUI_REQUEST, true),
      transferCache: false,
    });
    const cancellation = owner?.departures.pipe(map(() => undefined)) ?? NEVER;
    return firstValueFrom(race(response.pipe(timeout(TIMEOUT_MS), throwIfEmpty()), cancellation));
  }

  /**
   * A browser reports an answer that CORS hides just as it reports a network that is down. This tells the two apart. It
   * uses `fetch`, because `HttpClient` cannot make such requests with XMLHttpRequest.
   */
  private async isReachable(url: string): Promise<boolean> {
    const window = this.getWindow();
    if (!window.navigator.onLine) return false;
    const target = hasServiceWorker(window) ? bypassingWorker(url) : url;
    for (const probe of PROBES) {
      try {
        const signal = AbortSignal.timeout(PROBE_TIMEOUT_MS);
        const { status } = await window.fetch(target, {
          ...probe,
          method: 'HEAD',
          credentials: 'omit',
          cache: 'no-store',
          signal,
        });
        return status < 500;
      } catch {
        // The next way may get an answer.
      }
    }
    return false;
  }
}
