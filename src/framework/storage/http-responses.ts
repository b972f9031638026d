// These functions interpret what servers, proxies and interceptors send back to `HttpStorage`.

import { HttpErrorResponse, HttpHeaders, HttpResponse, HttpResponseBase } from '@angular/common/http';
import { TimeoutError } from 'rxjs';
import { isRecord } from '../values/json';
import { StorageFailure } from './failure';
import { StoredDocument } from './storage';

const MAX_RETRY_AFTER_MS = 3_600_000;
/** How many levels of wrapping errors `findResponse` looks through. */
const MAX_ERROR_DEPTH = 3;
/** Hardly any server refuses a body of fewer characters than this for its size. */
const SAFE_BODY_LENGTH = 32_000;

export type ServerResponse = HttpResponse<string> | HttpErrorResponse;

export function isHtml(body: unknown): boolean {
  return typeof body === 'string' && /^\s*</.test(body);
}

/** Whether the answer to a load says that nothing is saved. */
export function isMissing({ status }: HttpResponseBase): boolean {
  return status === 404 || status === 204;
}

/** Whether a response is a 404 with an HTML page. A gateway sends those, and so do many frameworks by default. */
export function isNotFoundPage(response: HttpResponseBase): boolean {
  return response instanceof HttpErrorResponse && response.status === 404 && isHtml(response.error);
}

/** Whether the URL's last segment has an escape such as `%2F` or `%25`, which some servers refuse or decode. */
export function hasRiskyEscape(url: string): boolean {
  return /%2[F5][^/]*$/.test(url);
}

/** Finds the server's response in an error, even if an interceptor has wrapped the response or kept only its status. */
export function findResponse(error: unknown, depth = 0): HttpErrorResponse | undefined {
  if (error instanceof HttpErrorResponse) return error;
  if (!isRecord(error) || depth > MAX_ERROR_DEPTH) return undefined;
  const wrapped = findResponse(error['cause'], depth + 1) ?? findResponse(error['error'], depth + 1);
  if (wrapped) return wrapped;
  const status = error['status'] ?? error['statusCode'];
  return typeof status === 'number' ? new HttpErrorResponse({ status }) : undefined;
}

/** Undoes what a compressing proxy does to an ETag: nginx makes the ETag weak, and Apache appends the encoding. */
export function originalEtag(etag: string): string {
  return etag.replace(/^W\//, '').replace(/(-+(gzip|br|deflate|zstd))+("?)$/, '$3');
}

/** Returns the response's ETag, or throws a failure that brings `found` along, so that it can still be shown. */
export function requireEtag({ headers, url }: HttpResponseBase, found?: StoredDocument): string {
  const etag = headers.get('ETag');
  if (etag) return etag;
  throw new StorageFailure(
    'noEtag',
    `${url} gave no readable ETag; send one, and across origins also "Access-Control-Expose-Headers: ETag".`,
    { found },
  );
}

/** Names the cause of an error that `HttpClient` has thrown for a request. */
export function toFailure(error: unknown, method: string, url: string): StorageFailure {
  const request = `${method} ${url}`;
  const response = findResponse(error);
  if (response) {
    const isKeyRefused = [400, 404].includes(response.status) && hasRiskyEscape(url);
    return isKeyRefused ? keyRefusedFailure(request, response.status) : statusFailure(request, response);
  }
  if (error instanceof TimeoutError)
    return new StorageFailure('offline', `${request} got no answer in time.`);
  return new StorageFailure(
    'intercepted',
    `${request} failed with "${error}" and no status; have your interceptors pass on what has FTUI_REQUEST in its context.`,
  );
}

export function keyRefusedFailure(request: string, status: number): StorageFailure {
  return new StorageFailure(
    'keyRefused',
    `${request} was answered with ${status}, as by a server that refuses or decodes %2F and %25 in a path; use withHttpStorage({ keyEncoding: 'base64url' }).`,
  );
}

export function notFoundPageFailure(request: string): StorageFailure {
  return new StorageFailure(
    'htmlNotFound',
    `${request} was answered with an HTML 404 page, as by a gateway that has lost its route; check the URL and the proxy. For a document that was deleted, answer 204, or 404 with no HTML.`,
  );
}

export function noAnswerFailure(request: string): StorageFailure {
  const message = `${request} got no answer: the network is down, or CORS forbids it.`;
  return new StorageFailure('offline', message, { isUnexplained: true });
}

/** The failure of a request whose server is within reach, but whose answer the browser hides. */
export function hiddenAnswerFailure(request: string, body = ''): StorageFailure {
  return new StorageFailure(
    body.length < SAFE_BODY_LENGTH ? 'signInNeeded' : 'maybeTooLarge',
    `${request} got no answer that CORS allows, although the server is within reach. A redirect to a sign-in page does that, and so does a proxy's own 413 or 502.`,
  );
}

function statusFailure(request: string, { status, headers }: HttpErrorResponse): StorageFailure {
  const message = `${request} was answered with ${status}.`;
  if (status === 401 || status === 403) return new StorageFailure('denied', message);
  if (status === 413) return new StorageFailure('tooLarge', message);
  const isRefused = status !== 408 && status !== 429 && status < 500;
  if (isRefused) return new StorageFailure('refused', message);
  return new StorageFailure('busy', message, { retryAfterMs: readRetryAfterMs(headers) });
}

/** Reads Retry-After, which is a number of seconds or a date. Returns `undefined` if it is missing, invalid or past. */
function readRetryAfterMs(headers: HttpHeaders): number | undefined {
  const retryAfter = headers.get('Retry-After') ?? '';
  // A date is compared with the server's clock, in case the browser's clock is wrong.
  const now = Date.parse(headers.get('Date') ?? '') || Date.now();
  const ms = /^\d+$/.test(retryAfter) ? Number(retryAfter) * 1000 : Date.parse(retryAfter) - now;
  return ms > 0 ? Math.min(ms, MAX_RETRY_AFTER_MS) : undefined;
}
