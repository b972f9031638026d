import { HttpErrorResponse, HttpRequest } from '@angular/common/http';
import { FTUI_REQUEST } from './http-storage';
import { DataResponse, fakeLocalStorage, FakeServer, openClient, useFakeTime } from './http.fixture';
import { documentOf } from './storage.fixture';

describe('the HTTP storage', () => {
  const pass = useFakeTime();
  let server: FakeServer;
  let requests: HttpRequest<string>[];
  let override: (request: HttpRequest<string>) => DataResponse | undefined;
  const methods = () => requests.map(({ method }) => method).join(' ');
  const start = async (local?: Storage, key?: string) => {
    const client = openClient(
      (request, reply) => (requests.push(request), reply(override(request) ?? server.answer(request))),
      local,
      key,
    );
    await pass(0);
    return client;
  };
  const onPut = (answer: DataResponse) =>
    (override = ({ method }) => (method === 'PUT' ? answer : undefined));
  const TITLED = documentOf({ widget: '1', field: 'title', value: 'Saved' });
  beforeEach(() => {
    [server, requests, override] = [new FakeServer(), [], () => undefined];
  });

  it('encodes the key, debounces, and names the revision that it expects', async () => {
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
    it(`retries after ${status} with backoff, quietly`, async () => {
      const client = await start();
      onPut({ status });
      client.set('1', 'title', 'Mine');
      await pass(400 + 1000 + 2000 + 3900);
      expect([methods(), client.document.state(), client.document.fault()]).toEqual([
        'GET PUT PUT PUT',
        state,
        undefined,
      ]);
      override = () => undefined;
      await pass(100);
      expect([client.document.state(), server.text]).toEqual(['saved', jasmine.stringContaining('Mine')]);
    });
  }

  const waits = {
    seconds: { 'Retry-After': '9' },
    date: { 'Retry-After': 'Mon, 01 Jan 2001 00:00:09 GMT', Date: 'Mon, 01 Jan 2001 00:00:00 GMT' },
  };
  for (const [form, headers] of Object.entries(waits)) {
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
  const told: [DataResponse, string][] = [
    [{ status: 401 }, 'denied'],
    [{ status: 403 }, 'denied'],
    [{ status: 413 }, 'tooLarge'],
    [{ status: 405 }, 'refused'],
    [{ status: 204 }, 'noEtag'],
    [html, 'htmlAnswer'],
  ];
  for (const [answer, fault] of told) {
    it(`tells the user of a ${answer.status} as ${fault}, and tries again only when asked`, async () => {
      const client = await start();
      onPut(answer);
      client.set('1', 'title', 'Mine');
      await pass(5000);
      expect([methods(), client.document.fault() as string]).toEqual(['GET PUT', fault]);
      override = () => undefined;
      client.document.refresh();
      await pass(0);
      expect([client.document.state(), client.document.fault()]).toEqual(['saved', undefined]);
    });
  }

  const proxied = (change: (etag: string) => string) =>
    (override = (request) => {
      const answer = server.answer(request);
      return answer.body ? { ...answer, headers: { ETag: change(answer.headers!['ETag']) } } : answer;
    });
  for (const change of [(etag: string) => `W/${etag}`, (etag: string) => etag.replace(/"$/, '-gzip"')]) {
    it(`saves with one request behind a proxy that makes ${change('"x"')} of the ETag`, async () => {
      server.text = TITLED;
      proxied(change);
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
    expect([methods(), client.get('1', 'title'), client.document.fault()]).toEqual([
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
    expect([client.document.fault(), requests.length < 16]).toEqual(['conflicts', true]);
    override = () => undefined;
    await pass(30_000);
    expect([client.document.state(), client.document.fault()]).toEqual(['saved', undefined]);
  });

  it('marks its requests, and takes 204 for nothing saved', async () => {
    override = ({ method }) => (method === 'GET' ? { status: 204 } : undefined);
    (await start()).set('1', 'title', 'Mine');
    await pass(400);
    expect([requests.map(({ context }) => context.get(FTUI_REQUEST)), server.text]).toEqual([
      [true, true],
      jasmine.stringContaining('Mine'),
    ]);
  });

  const rethrown: [string, (status: number) => unknown, string | undefined][] = [
    ['a plain error', () => new Error('Request failed'), 'intercepted'],
    [
      'an error with a cause',
      (status) => new Error('Request failed', { cause: new HttpErrorResponse({ status }) }),
      undefined,
    ],
    ['an object with a status', (status) => ({ status }), undefined],
  ];
  for (const [title, errorFor, fault] of rethrown) {
    it(`${fault ? 'names' : 'saves behind'} an interceptor that throws ${title}`, async () => {
      override = (request) => {
        const answer = server.answer(request);
        if (answer.status >= 400) throw errorFor(answer.status);
        return answer;
      };
      const client = await start();
      client.set('1', 'title', 'Mine');
      await pass(400);
      expect([client.document.fault() as string | undefined, !!server.text]).toEqual([fault, !fault]);
    });
  }

  for (const answer of [{ status: 0 }, { status: 500 }, { status: 403 }, { status: 200 }, html]) {
    it(`never takes a load that fails with ${JSON.stringify(answer)} for nothing saved`, async () => {
      server.text = TITLED;
      override = () => answer;
      const client = await start();
      client.set('2', 'title', 'Mine');
      await pass(5000);
      expect([methods().includes('PUT'), !!client.document.fault()]).toEqual([false, true]);
      override = () => undefined;
      client.document.refresh();
      await pass(0);
      expect(server.text).toMatch(/Saved.*Mine/);
    });
  }

  it('carries a layout over from localStorage once, and only if the server has none', async () => {
    const local = () => fakeLocalStorage(new Map([['ftui:k', TITLED]]));
    const browser = local();
    await start(browser);
    expect(server.text).toContain('Saved');
    server = new FakeServer();
    await start(browser);
    expect(server.text).toBeUndefined();
    server.text = documentOf();
    expect((await start(local())).get('1', 'title')).toBeUndefined();
  });

  it('lets an edit follow one from a clock that is years ahead', async () => {
    server.text = documentOf({ widget: '1', field: 'title', value: 'Future', stamp: Date.now() * 2 });
    (await start()).set('1', 'title', 'Now');
    await pass(400);
    expect((await start()).get('1', 'title')).toBe('Now');
  });
});
