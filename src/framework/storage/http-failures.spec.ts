import { HttpRequest } from '@angular/common/http';
import { fakeLocalStorage, FakeResponse, FakeServer, Link, openClient, useFakeTime } from './http.fixture';
import { cachesWith, FAULTS, throughWorker } from './model-site.fixture';
import { documentOf } from './storage.fixture';

const titled = (value: string) => documentOf({ widget: '1', field: 'title', value, stamp: value.length });

describe('the HTTP storage', () => {
  const pass = useFakeTime();
  let server: FakeServer;
  let urls: string[];
  let override: (request: HttpRequest<string>) => FakeResponse | undefined;

  const link: Link = (request, reply) => {
    urls.push(request.url);
    reply(override(request) ?? server.respond(request));
  };
  const store = (text: string) => {
    server.text = undefined;
    server.respond(new HttpRequest('PUT', '', text).clone({ setHeaders: { 'If-None-Match': '*' } }));
  };
  async function start(windowParts: object = {}, over = link, key = 'k') {
    const client = openClient(over, undefined, key, windowParts);
    await pass(100);
    const refresh = () => {
      client.document.refresh();
      return pass(100);
    };
    return { ...client, refresh, shown: () => [client.get('1', 'title'), client.document.errorLabel()] };
  }

  beforeEach(() => {
    server = new FakeServer();
    store(titled('Saved'));
    urls = [];
    override = () => undefined;
  });

  describe('in its alert', () => {
    for (const [status, label] of [
      [503, 'loadBusy'],
      [0, 'loadOffline'],
      [401, 'loadDenied'],
      [405, 'loadRefused'],
    ] as const) {
      it(`names the cause of a first load that gets ${status}`, async () => {
        override = () => ({ status });
        expect((await start()).shown()).toEqual([undefined, label]);
      });
    }

    it('says that the layout is not saved only once an edit is waiting', async () => {
      const { refresh, shown, set } = await start();
      override = () => ({ status: 401 });
      await refresh();
      expect(shown()).toEqual(['Saved', 'loadDenied']);
      set('1', 'title', 'Mine');
      await pass(500);
      expect(shown()).toEqual(['Mine', 'denied']);
    });

    it('does not call a server that answers a save with 500 out of reach', async () => {
      const localStorage = fakeLocalStorage();
      spyOn(localStorage, 'setItem').and.throwError('Full');
      const { shown, set } = await start({ localStorage });
      override = () => ({ status: 500 });
      set('1', 'title', 'Mine');
      await pass(500);
      expect(shown()).toEqual(['Mine', 'saveBusy']);
    });
  });

  describe('behind a gateway', () => {
    const answers: [FakeResponse, string][] = [
      [FAULTS.notFoundPage, 'htmlNotFound'],
      [FAULTS.signInPage, 'loadHtmlAnswer'],
      [FAULTS.gatewayJson, 'loadNoEtag'],
      [{ ...FAULTS.gatewayJson, headers: { ETag: 'W/"gateway"' } }, 'damaged'],
    ];
    for (const [response, label] of answers) {
      it(`keeps the layout while it reports ${label}, and recovers`, async () => {
        const { refresh, shown } = await start({}, link, 'admin/fleet');
        override = () => response;
        await refresh();
        expect(shown()).toEqual(['Saved', label]);
        override = () => undefined;
        await refresh();
        expect(shown()).toEqual(['Saved', undefined]);
      });
    }

    it('still names a 404 page after a reload, and tries again by itself', async () => {
      const sessionStorage = fakeLocalStorage();
      await start({ sessionStorage });
      override = () => FAULTS.notFoundPage;
      const { shown } = await start({ sessionStorage });
      expect(shown()).toEqual([undefined, 'htmlNotFound']);
      override = () => undefined;
      await pass(1100);
      expect(shown()).toEqual(['Saved', undefined]);
    });

    it('takes any other 404 to mean that the document was deleted', async () => {
      const { refresh, shown } = await start();
      server.text = undefined;
      await refresh();
      expect(shown()).toEqual([undefined, undefined]);
    });
  });

  describe('with a server whose own 404 is an HTML page', () => {
    beforeEach(() => {
      override = ({ method }) => (method === 'GET' && !server.text ? FAULTS.notFoundPage : undefined);
    });

    it('reports nothing while nothing is saved, and makes a first save', async () => {
      server.text = undefined;
      const { refresh, shown, set } = await start();
      await refresh();
      expect(shown()).toEqual([undefined, undefined]);
      set('1', 'title', 'Mine');
      await pass(500);
      expect([shown(), server.text]).toEqual([['Mine', undefined], jasmine.stringContaining('Mine')]);
    });

    it('saves again after the document was deleted', async () => {
      const { shown, set } = await start();
      server.text = undefined;
      set('2', 'title', 'Mine');
      await pass(600);
      expect([shown(), server.text]).toEqual([['Saved', undefined], jasmine.stringContaining('Mine')]);
    });
  });

  describe('when the browser hides the answer to a save', () => {
    const unreachable = () => Promise.reject(new TypeError('Failed to fetch'));
    const opaque = async () => ({ status: 0 });
    const cases: [string, object, string, string | undefined][] = [
      ['the server is within reach', { fetch: opaque }, 'Mine', 'signInNeeded'],
      [
        'the server is within reach only without CORS',
        { fetch: (_: string, { mode }: RequestInit) => (mode === 'no-cors' ? opaque() : unreachable()) },
        'Mine',
        'signInNeeded',
      ],
      ['the document is large', { fetch: opaque }, 'x'.repeat(40_000), 'maybeTooLarge'],
      ['the server is out of reach', { fetch: unreachable }, 'Mine', undefined],
      ['a gateway says that the server is down', { fetch: async () => ({ status: 502 }) }, 'Mine', undefined],
      ['the browser is offline', { fetch: opaque, navigator: { onLine: false } }, 'Mine', undefined],
    ];
    for (const [situation, windowParts, text, label] of cases) {
      it(`reports ${label ?? 'nothing'} from the second time on if ${situation}`, async () => {
        const { shown, set } = await start(windowParts);
        override = () => ({ status: 0 });
        set('1', 'params.text', text);
        await pass(500);
        expect(shown()).toEqual(['Saved', undefined]);
        await pass(1100);
        expect(shown()).toEqual(['Saved', label]);
      });
    }
  });

  it("leaves a closed tab's unsent edits in a localStorage that is too full to take them over", async () => {
    const items = new Map<string, string>();
    const localStorage = fakeLocalStorage(items);
    override = () => ({ status: 0 });
    const [closed, other] = [await start({ localStorage }), await start({ localStorage })];
    other.set('2', 'title', 'Other');
    await pass(500);
    closed.set('3', 'title', 'Left behind');
    closed.document.stop();
    spyOn(localStorage, 'setItem').and.throwError('Full');
    await other.refresh();
    expect([...items.values()].join()).toContain('Left behind');
  });

  describe('with a service worker', () => {
    const withWorker = { navigator: { onLine: true, serviceWorker: { controller: {} } } };

    it('gets past its cache, with one request for each load', async () => {
      const { refresh, shown } = await start(withWorker, throughWorker(link, new Map()));
      store(titled('Saved elsewhere'));
      await refresh();
      expect(shown()).toEqual(['Saved elsewhere', undefined]);
      expect(urls).toEqual(['/layouts/k?ngsw-bypass=true', '/layouts/k?ngsw-bypass=true']);
    });

    it('adds no query where the page may not use one', async () => {
      const get = () => {
        throw new DOMException('Sandboxed', 'SecurityError');
      };
      await start({ navigator: Object.defineProperty({}, 'serviceWorker', { get }) });
      expect(urls).toEqual(['/layouts/k']);
    });

    for (const response of [
      { status: 404 },
      { status: 400 },
      { status: 204 },
      FAULTS.notFoundPage,
      FAULTS.signInPage,
    ]) {
      it(`loads afresh and saves with a server that answers a query with ${JSON.stringify(response)}`, async () => {
        override = ({ url }) => (url.includes('?') ? response : undefined);
        const cache = new Map([
          ['/layouts/k', { status: 200, body: titled('Old'), headers: { ETag: '"0"' } }],
        ]);
        const { shown, set } = await start(
          { ...withWorker, caches: cachesWith(cache) },
          throughWorker(link, cache),
        );
        expect(shown()).toEqual(['Saved', undefined]);
        set('2', 'title', 'Mine');
        await pass(500);
        expect([shown(), server.text]).toEqual([['Saved', undefined], jasmine.stringContaining('Mine')]);
      });
    }
  });
});
