// Angular's service worker caches what an app lists in `dataGroups`, whatever Cache-Control says. It leaves a request
// alone that has `ngsw-bypass` as a header or in its query. A header would need the CORS consent of every server.

import { HttpErrorResponse } from '@angular/common/http';
import { FailureKind, isTransient, kindOf } from './failure';
import { isMissing, ServerResponse } from './http-responses';

const QUERY = 'ngsw-bypass=true';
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
  return url.includes(QUERY) ? url : `${url}${url.includes('?') ? '&' : '?'}${QUERY}`;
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
      await this.evict(url);
      return get(url).catch((plainError) =>
        Promise.reject(isTransient(kindOf(plainError)) ? error : plainError),
      );
    }
    if (isMissing(response)) {
      // An interceptor may have changed the URL.
      await this.evict(response.url?.replace(QUERY, '').replace(/[?&]$/, '') ?? url);
      return get(url);
    }
    if (response.status === 304 || response.headers.has('ETag')) this.isQueryIgnored = true;
    return response;
  }

  /** Takes a URL out of the worker's caches, so that the next request for it reaches the server. */
  private async evict(url: string): Promise<void> {
    try {
      const { caches } = this.getWindow();
      for (const name of await caches.keys()) {
        const cache = await caches.open(name);
        await cache.delete(url, { ignoreVary: true });
      }
    } catch {
      // The page may not use the caches. The request is still worth making.
    }
  }
}
