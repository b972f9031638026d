import { HttpRequest } from '@angular/common/http';
import { FakeResponse, FakeServer, Link } from './http.fixture';
import { badLink, Delivery } from './network.fixture';

const PAGE = '<!doctype html><title>A page</title>';
/** A browser shows no more than this of an answer that CORS hides. */
const HIDDEN: FakeResponse = { status: 0 };

/** What the client gets in the place of the server's answer while each fault lasts. */
export const FAULTS = {
  offline: HIDDEN,
  down: { status: 503 },
  signedOut: { status: 401 },
  signInPage: { status: 200, body: PAGE, headers: { ETag: '"page"' } },
  signInRedirect: HIDDEN,
  notFoundPage: { status: 404, body: PAGE },
  gatewayJson: { status: 200, body: '{"message":"Maintenance"}' },
  savesRedirected: HIDDEN,
  savesTooLarge: { status: 413 },
} satisfies Record<string, FakeResponse>;
export type Fault = keyof typeof FAULTS;

/** The ways in which servers that follow the contract say that nothing is saved. */
export const NOTHING_SAVED: FakeResponse[] = [{ status: 404 }, { status: 404, body: PAGE }, { status: 204 }];

export interface SiteOptions {
  readonly nothingSaved?: FakeResponse;
  /** A larger body is refused. */
  readonly maxBodyLength?: number;
  /** Whether that refusal lacks CORS headers. */
  readonly hidesRefusal?: boolean;
}

/** A request, and who was signed in when it left the browser. */
export interface Sent {
  readonly user: string | null;
  readonly request: HttpRequest<string>;
}

/** A server behind a gateway and a bad network. It keeps personal documents apart by the sign-in, and not by the key. */
export class ModelSite {
  fault: Fault | undefined;
  /** Whether single requests are spared their random fates. */
  isSteady = false;
  readonly sent: Sent[] = [];
  private readonly servers = new Map<string, FakeServer>();

  constructor(
    private readonly deliveries: Delivery[] = [],
    private readonly options: SiteOptions = {},
  ) {}

  /** The one document under a URL that this user can reach. */
  documentAt(url: string, user: string | null): FakeServer {
    const name = url.startsWith('/published/') ? url : `${user} ${url}`;
    if (!this.servers.has(name)) this.servers.set(name, new FakeServer());
    return this.servers.get(name)!;
  }

  linkAs(user: string | null): Link {
    return (request, reply) => {
      this.sent.push({ user, request });
      const gateway = { respond: () => this.respond(request, user) };
      badLink(gateway, this.isSteady ? [] : this.deliveries)(request, reply);
    };
  }

  /** Answers the `fetch` with which the client asks whether the server is within reach. */
  async probe(): Promise<{ status: number }> {
    if (this.fault === 'offline') throw new TypeError('Failed to fetch');
    return { status: this.fault ? FAULTS[this.fault].status : 200 };
  }

  private respond(request: HttpRequest<string>, user: string | null): FakeResponse {
    const { fault } = this;
    const { nothingSaved = NOTHING_SAVED[0], maxBodyLength = Infinity, hidesRefusal } = this.options;
    if (fault && (request.method === 'PUT' || !fault.startsWith('saves'))) return FAULTS[fault];
    if ((request.body?.length ?? 0) > maxBodyLength) return hidesRefusal ? HIDDEN : { status: 413 };
    const response = this.documentAt(request.url.split('?')[0], user).respond(request);
    return response.status === 404 ? nothingSaved : response;
  }
}

/** What a page sees of the worker's cache, as `window.caches`. */
export function cachesWith(cache: Map<string, FakeResponse>): object {
  return { keys: async () => ['data'], open: async () => cache };
}

/** Puts a cache before a link, as Angular's service worker does for a data group with the strategy `performance`. */
export function throughWorker(link: Link, cache: Map<string, FakeResponse>): Link {
  return (request, reply) => {
    const { method, url } = request;
    if (/[?&]ngsw-bypass/.test(url)) return link(request, reply);
    if (method !== 'GET') cache.delete(url);
    if (cache.has(url)) return reply(cache.get(url)!);
    return link(request, (response) => {
      if (method === 'GET' && response.status === 200) cache.set(url, response);
      reply(response.status ? response : { status: 504 });
    });
  };
}
