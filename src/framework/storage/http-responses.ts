import { HttpErrorResponse, HttpResponseBase } from '@angular/common/http';
import { isRecord } from '../values/json';
import { StorageFailure } from './failure';
import { StoredDocument } from './storage';

// What servers, proxies and interceptors answer, and what that means.
export const isHtml = (body: unknown): boolean => typeof body === 'string' && /^\s*</.test(body);
export const isRisky = (url: string): boolean => /%2[F5][^/]*$/.test(url);

export function keyRefused(request: string, status: number): StorageFailure {
  return new StorageFailure(
    'keyRefused',
    `${request} was answered with ${status}, as by a server that refuses or decodes %2F and %25 in a path; use withHttpStorage({ keyEncoding: 'base64url' }).`,
  );
}

/** The server's answer, also from inside the error that an interceptor has made of it. */
export function responseIn(error: unknown, depth = 0): HttpErrorResponse | undefined {
  if (error instanceof HttpErrorResponse) return error;
  if (!isRecord(error) || depth > 3) return undefined;
  const inner = responseIn(error['cause'], depth + 1) ?? responseIn(error['error'], depth + 1);
  const status = error['status'] ?? error['statusCode'];
  return inner ?? (typeof status === 'number' ? new HttpErrorResponse({ status }) : undefined);
}

/** An ETag before a compressing proxy changed it: nginx makes it weak, and Apache appends the encoding. */
export function originalOf(etag: string): string {
  return etag.replace(/^W\//, '').replace(/(-+(gzip|br|deflate|zstd))+("?)$/, '$3');
}

export function etagOf({ headers, url }: HttpResponseBase, found?: StoredDocument): string {
  const etag = headers.get('ETag');
  if (etag) return etag;
  throw new StorageFailure(
    'noEtag',
    `${url} gave no readable ETag; send one, and across origins also "Access-Control-Expose-Headers: ETag".`,
    { found },
  );
}

const MAX_RETRY_AFTER_MS = 3_600_000;

export function failureOf({ status, headers }: HttpErrorResponse, request: string): StorageFailure {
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
