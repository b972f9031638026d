// Angular's service worker caches what an app lists in `dataGroups`, whatever Cache-Control says. It leaves a request
// alone that has `ngsw-bypass` as a header or in its query. A header would need the CORS consent of every server.

import { HttpErrorResponse } from '@angular/common/http';
import { FailureKind, isTransient, kindOf } from './failure';
import { ServerResponse } from './http-responses';

const PARAMETER = 'ngsw-bypass';
/** The failures that a server may cause by not knowing a URL that has a query. */
const QUERY_FAILURES: readonly unknown[] = [
  'refused',
  'keyRefused',
  'htmlAnswer',
  'signInNeeded',
] satisfies FailureKind[];

export function hasServiceWorker(window: Window): boolean {
  try {
    return !!window.navigator.serviceWorker?.controller;
  } catch {
    // A sandboxed frame may not read the property.
    return false;
  }
}

export function bypassingWorker(url: string): string {
  return url.includes(PARAMETER) ? url : `${url}${url.includes('?') ? '&' : '?'}${PARAMETER}=true`;
}

/** Whether a response may be the empty 504 that the worker makes up for a request that has got no answer. */
export function isWorkerTimeout({ status, error }: HttpErrorResponse, window: Window): boolean {
  return status === 504 && !error && hasServiceWorker(window);
}

/**
 * Takes one storage's loads past a service worker. The HTTP contract has no query, so a server may refuse one, or take it
 * for a part of the key. The plain URL is therefore tried too, until the server has shown that it ignores the query.
 */
export class WorkerBypass {
  private isQueryIgnored = false;

  constructor(private readonly getWindow: () => Window) {}

  async load(url: string, get: (url: string) => Promise<ServerResponse>): Promise<ServerResponse> {
    if (this.isQueryIgnored) return get(bypassingWorker(url));
    if (!hasServiceWorker(this.getWindow())) return get(url);
    let response: ServerResponse;
    try {
      response = await get(bypassingWorker(url));
    } catch (error) {
      if (!QUERY_FAILURES.includes(kindOf(error))) throw error;
      return get(url).catch((plainError) =>
        Promise.reject(isTransient(kindOf(plainError)) ? error : plainError),
      );
    }
    if (!hasDocument(response)) return documentOr(response, get(url));
    this.isQueryIgnored = true;
    return response;
  }
}

/** Anything but a document at the plain URL may be a gateway's page that the worker has cached. */
async function documentOr(fresh: ServerResponse, plain: Promise<ServerResponse>): Promise<ServerResponse> {
  try {
    const response = await plain;
    return hasDocument(response) ? response : fresh;
  } catch (error) {
    if (kindOf(error) === 'htmlAnswer') return fresh;
    throw error;
  }
}

function hasDocument({ status, headers }: ServerResponse): boolean {
  return status === 304 || (status === 200 && headers.has('ETag'));
}
