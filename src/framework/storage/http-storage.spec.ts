import { HttpErrorResponse, HttpRequest } from '@angular/common/http';
import { FTUI_REQUEST } from './http-requests';
import { fakeLocalStorage, FakeResponse, FakeServer, Link, openClient, useFakeTime } from './http.fixture';
import { documentOf } from './storage.fixture';

describe('the HTTP storage', () => {
  const pass = useFakeTime();
  let server: FakeServer;
  let requests: HttpRequest<string>[];
  let override: (request: HttpRequest<string>) => FakeResponse | undefined;
  const methods = () => requests.map(({ method }) => method).join(' ');
  const TITLED = documentOf({ widget: '1', field: 'title', value: 'Saved' });

  beforeEach(() => {
    server = new FakeServer();
    requests = [];
    override = () => undefined;
  });

  const link: Link = (request, reply) => {
    requests.push(request);
    reply(override(request) ?? server.respond(request));
  };

  async function start(local?: Storage, key?: string) {
    const client = openClient(link, local, key);
    await pass(0);
    return client;
  }

  function onPut(response: FakeResponse) {
    override = ({ method }) => (method === 'PUT' ? response : undefined);
  }

  function proxyEtags(change: (etag: string) => string) {
    override = (request) => {
      const response = server.respond(request);
      return response.body ? { ...response, headers: { ETag: change(response.headers!['ETag']) } } : response;
    };
  }

  it('encodes the key in the URL', async () => {
    const client = await start(undefined, 'ann:sites/7');
    client.set('1', 'title', 'Mine');
    await pass(400);
    expect(requests.map(({ method, url }) => `${method} ${url}`)).toEqual([
      'GET /layouts/ann%3Asites%2F7',
      'PUT /layouts/ann%3Asites%2F7',
    ]);
  });

  it('saves once for each pause in the edits, naming the revision that it expects', async () => {
    const client = await start(undefined, 'ann:sites/7');
    for (const title of ['a', 'b', 'c', 'd']) {
      client.set('1', 'title', title);
      await pass(title === 'c' ? 400 : 300);
    }
    await pass(100);
    expect(
      requests.map(({ method, url, headers }) => [
        method,
        url,
        headers.get('If-None-Match'),
        headers.get('If-Match'),
      ]),
    ).toEqual([
      ['GET', '/layouts/ann%3Asites%2F7', null, null],
      ['PUT', '/layouts/ann%3Asites%2F7', '*', null],
      ['PUT', '/layouts/ann%3Asites%2F7', null, '"1"'],
    ]);
  });

  it('saves during a stream of edits that never pauses', async () => {
    const client = await start();
    for (let n = 0; n < 40; n++) {
      client.set('1', 'params.n', n);
      await pass(100);
    }
    expect(methods()).toBe('GET PUT');
  });

  for (const [status, state] of [
    [0, 'offline'],
    [429, 'failed'],
    [503, 'failed'],
  ] as const) {
    it(`retries after ${status} with backoff, and shows no message`, async () => {
      const client = await start();
      onPut({ status });
      client.set('1', 'title', 'Mine');
      await pass(400 + 1000 + 2000 + 3900);
      expect([methods(), client.document.state(), client.document.errorLabel()]).toEqual([
        'GET PUT PUT PUT',
        state,
        undefined,
      ]);
      override = () => undefined;
      await pass(100);
      expect([client.document.state(), server.text]).toEqual(['saved', jasmine.stringContaining('Mine')]);
    });
  }

  const retryAfterHeaders = {
    seconds: { 'Retry-After': '9' },
    date: { 'Retry-After': 'Mon, 01 Jan 2001 00:00:09 GMT', Date: 'Mon, 01 Jan 2001 00:00:00 GMT' },
  };
  for (const [form, headers] of Object.entries(retryAfterHeaders)) {
    it(`honours Retry-After in ${form}, whatever the user does meanwhile`, async () => {
      const client = await start();
      onPut({ status: 429, headers });
      client.set('1', 'title', 'a');
      await pass(400);
      override = () => undefined;
      client.set('1', 'title', 'b');
      client.document.refresh();
      await pass(8900);
      expect(methods()).toBe('GET PUT');
      await pass(100);
      expect(client.document.state()).toBe('saved');
    });
  }

  const html = { status: 200, body: '\n<!doctype html>', headers: { ETag: '"page"' } };
  const reportedFailures: [FakeResponse, string][] = [
    [{ status: 401 }, 'denied'],
    [{ status: 403 }, 'denied'],
    [{ status: 413 }, 'tooLarge'],
    [{ status: 405 }, 'refused'],
    [{ status: 204 }, 'noEtag'],
    [html, 'htmlAnswer'],
  ];
  for (const [response, label] of reportedFailures) {
    it(`tells the user of a ${response.status} as ${label}, and tries again only when asked`, async () => {
      const client = await start();
      onPut(response);
      client.set('1', 'title', 'Mine');
      await pass(5000);
      expect([methods(), client.document.errorLabel() as string]).toEqual(['GET PUT', label]);
      override = () => undefined;
      client.document.refresh();
      await pass(0);
      expect([client.document.state(), client.document.errorLabel()]).toEqual(['saved', undefined]);
    });
  }

  for (const change of [(etag: string) => `W/${etag}`, (etag: string) => etag.replace(/"$/, '-gzip"')]) {
    it(`saves with one request behind a proxy that makes ${change('"x"')} of the ETag`, async () => {
      server.text = TITLED;
      proxyEtags(change);
      const client = await start();
      client.set('2', 'title', 'Mine');
      await pass(400);
      expect([methods(), client.document.state()]).toEqual(['GET PUT', 'saved']);
    });
  }

  it('saves to a server that wants its weak ETag back as it is', async () => {
    const headers = { ETag: 'W/"1"' };
    override = ({ method, headers: sent }) =>
      method === 'GET'
        ? { status: 200, body: TITLED, headers }
        : { status: sent.get('If-Match') === headers.ETag ? 204 : 412, headers };
    const client = await start();
    client.set('2', 'title', 'Mine');
    await pass(400);
    expect(client.document.state()).toBe('saved');
  });

  it('shows a document whose weak ETag is refused in both spellings, and says why it cannot save', async () => {
    override = ({ method }) =>
      method === 'GET' ? { status: 200, body: TITLED, headers: { ETag: 'W/"1"' } } : { status: 412 };
    const client = await start();
    client.set('2', 'title', 'Mine');
    await pass(5000);
    expect([methods(), client.get('1', 'title'), client.document.errorLabel()]).toEqual([
      'GET PUT PUT GET',
      'Saved',
      'weakEtag',
    ]);
  });

  it('backs off from conflicts that never end, tells the user, and recovers', async () => {
    server.text = TITLED;
    const client = await start();
    onPut({ status: 412 });
    client.set('2', 'title', 'Mine');
    await pass(6000);
    expect([client.document.errorLabel(), requests.length < 16]).toEqual(['conflicts', true]);
    override = () => undefined;
    await pass(30_000);
    expect([client.document.state(), client.document.errorLabel()]).toEqual(['saved', undefined]);
  });

  it('marks its requests with FTUI_REQUEST', async () => {
    (await start()).set('1', 'title', 'Mine');
    await pass(400);
    expect(requests.map(({ context }) => context.get(FTUI_REQUEST))).toEqual([true, true]);
  });

  it('takes a 204 for nothing saved', async () => {
    override = ({ method }) => (method === 'GET' ? { status: 204 } : undefined);
    (await start()).set('1', 'title', 'Mine');
    await pass(400);
    expect([methods(), server.text]).toEqual(['GET PUT', jasmine.stringContaining('Mine')]);
  });

  const interceptorErrors: [string, (status: number) => unknown, string | undefined][] = [
    ['a plain error', () => new Error('Request failed'), 'intercepted'],
    [
      'an error with a cause',
      (status) => new Error('Request failed', { cause: new HttpErrorResponse({ status }) }),
      undefined,
    ],
    ['an object with a status', (status) => ({ status }), undefined],
  ];
  for (const [title, errorFor, label] of interceptorErrors) {
    it(`${label ? 'reports' : 'saves behind'} an interceptor that throws ${title}`, async () => {
      override = (request) => {
        const response = server.respond(request);
        if (response.status >= 400) throw errorFor(response.status);
        return response;
      };
      const client = await start();
      client.set('1', 'title', 'Mine');
      await pass(400);
      expect([client.document.errorLabel() as string | undefined, !!server.text]).toEqual([label, !label]);
    });
  }

  for (const response of [{ status: 0 }, { status: 500 }, { status: 403 }, { status: 200 }, html]) {
    it(`never takes a load that fails with ${JSON.stringify(response)} for nothing saved`, async () => {
      server.text = TITLED;
      override = () => response;
      const client = await start();
      client.set('2', 'title', 'Mine');
      await pass(5000);
      expect([methods().includes('PUT'), !!client.document.errorLabel()]).toEqual([false, true]);
      override = () => undefined;
      client.document.refresh();
      await pass(0);
      expect(server.text).toMatch(/Saved.*Mine/);
    });
  }

  const localStorageWithLayout = () => fakeLocalStorage(new Map([['ftui:k', TITLED]]));

  it('migrates a layout from localStorage only once', async () => {
    const local = localStorageWithLayout();
    await start(local);
    expect(server.text).toContain('Saved');
    server = new FakeServer();
    await start(local);
    expect(server.text).toBeUndefined();
  });

  it('does not migrate a layout from localStorage if the server has a document', async () => {
    server.text = documentOf();
    expect((await start(localStorageWithLayout())).get('1', 'title')).toBeUndefined();
  });

  it('lets a new edit win over an edit from a clock that is years ahead', async () => {
    server.text = documentOf({ widget: '1', field: 'title', value: 'Future', stamp: Date.now() * 2 });
    (await start()).set('1', 'title', 'Now');
    await pass(400);
    expect((await start()).get('1', 'title')).toBe('Now');
  });
});
