import { HttpBackend, provideHttpClient } from '@angular/common/http';
import { backendOver, FakeResponse, FakeServer } from '../../storage/http.fixture';
import { FAULTS } from '../../storage/model-site.fixture';
import { FakeStorage } from '../../storage/storage.fixture';
import { layoutOf, open, probe, settled } from '../../view/dashboard.fixture';
import { withPublishing } from './with-publishing';

const VIEW = [layoutOf('a', probe('p'))];

describe('the published document', () => {
  let server: FakeServer;
  let override: (body: string | null) => FakeResponse | undefined;

  async function start(features = [withPublishing({ url: '/published', canPublish: true })]) {
    const backend = backendOver((request, reply) => reply(override(request.body) ?? server.respond(request)));
    const providers = [provideHttpClient(), { provide: HttpBackend, useValue: backend }];
    const dashboard = await open(VIEW, { features, providers });
    const { store, act, text } = dashboard;
    return {
      ...dashboard,
      shown: () => [store.widgets()[0].title, text('ftui-publishing-bar [role=alert] div')],
      poll: () => act(() => dispatchEvent(new Event('focus'))),
      async publish(title: string, filler = '') {
        store.updateWidget('p', { title, params: { filler } });
        await store.publish();
        await settled();
      },
    };
  }
  const versionCount = () => JSON.parse(server.text!).versions.length;
  const onlyMissingGetsPage = (body: string | null) =>
    body || server.text ? undefined : FAULTS.notFoundPage;

  beforeEach(() => {
    server = new FakeServer();
    override = () => undefined;
    spyOn(console, 'error');
    // The server is within reach of the request that asks why an answer is missing.
    spyOn(window, 'fetch').and.resolveTo(new Response());
    localStorage.clear();
  });
  afterEach(() => localStorage.clear());

  const causes: [FakeResponse, string][] = [
    [FAULTS.notFoundPage, '“not found” page'],
    [FAULTS.signInPage, 'HTML page'],
    [FAULTS.signInRedirect, 'may need to sign in'],
    [FAULTS.signedOut, 'signed out'],
    [{ status: 200, body: 'OK', headers: { ETag: '"ok"' } }, 'damaged'],
  ];
  for (const [response, cause] of causes) {
    it(`stays, also through a reload, while the user is told "${cause}"`, async () => {
      const first = await start();
      await first.publish('Ours');
      override = () => response;
      await first.poll();
      expect(first.shown()).toEqual(['Ours', jasmine.stringContaining(cause)]);
      const { shown, poll } = await start();
      expect(shown()).toEqual(['Ours', jasmine.stringContaining(cause)]);
      override = () => undefined;
      await poll();
      expect(shown()).toEqual(['Ours', undefined]);
    });
  }

  it('gives up its kept copy when a later load says that nothing is published', async () => {
    await (await start()).publish('Ours');
    override = () => FAULTS.down;
    const { shown, poll } = await start();
    expect(shown()[0]).toBe('Ours');
    override = () => ({ status: 404 });
    await poll();
    expect(shown()).toEqual([undefined, undefined]);
  });

  it('is published for the first time, and again after a deletion, to a server whose own 404 is a page', async () => {
    override = onlyMissingGetsPage;
    const { shown, publish } = await start();
    expect(shown()).toEqual([undefined, undefined]);
    await publish('Ours');
    server.text = undefined;
    await publish('Again');
    expect([shown(), server.text]).toEqual([['Again', undefined], jasmine.stringContaining('Again')]);
  });

  it('lets the user go on without a document that was deleted from such a server', async () => {
    override = onlyMissingGetsPage;
    const { shown, publish, poll, act, find } = await start();
    await publish('Ours');
    server.text = undefined;
    await poll();
    await act(() => find('ftui-publishing-bar button')!.click());
    await poll();
    expect(shown()).toEqual([undefined, undefined]);
  });

  for (const status of [413, 0]) {
    it(`goes on with fewer old versions, and says so, where a body over 1 MB gets ${status}`, async () => {
      override = (body) => ((body?.length ?? 0) > 2 ** 20 ? { status } : undefined);
      const { store, shown, publish, act, find } = await start();
      await publish('Version 1', 'x'.repeat(79_000));
      for (let number = 2; number <= 16; number++) {
        store.updateWidget('p', { title: `Version ${number}` });
        await store.publish();
      }
      await settled();
      expect([shown(), versionCount()]).toEqual([['Version 16', jasmine.stringContaining('kept: 13')], 13]);
      await act(() => find('ftui-publishing-bar button')!.click());
      expect(shown()[1]).toBeUndefined();
    });
  }

  it('keeps each version that fits', async () => {
    override = (body) => ((body?.length ?? 0) > 25_000 ? { status: 413 } : undefined);
    const { publish } = await start();
    for (const title of ['1', '2', '3']) await publish(title);
    for (const title of ['4', '5', '6']) await publish(title, title.repeat(10_000));
    expect(versionCount()).toBe(2);
  });

  it('keeps all versions if the new one alone is too large', async () => {
    override = (body) => ((body?.length ?? 0) > 5000 ? { status: 413 } : undefined);
    const { publish } = await start();
    await publish('First');
    await publish('Second');
    await expectAsync(publish('Large', 'x'.repeat(5000))).toBeRejectedWithError(/413/);
    expect(versionCount()).toBe(2);
  });

  it('drops no version for one lost request', async () => {
    const { publish } = await start();
    await publish('First', 'x'.repeat(40_000));
    const fates = [FAULTS.offline];
    override = (body) => (body ? fates.pop() : undefined);
    await publish('Second', 'x'.repeat(40_000));
    expect(versionCount()).toBe(2);
  });

  it("drops old versions when an app's own storage is over its quota", async () => {
    const storage = new FakeStorage();
    const { publish, shown } = await start([withPublishing({ storage, canPublish: true })]);
    await publish('First');
    const save = storage.save.bind(storage);
    storage.save = (key, text, expected) =>
      text.includes('First')
        ? Promise.reject(new DOMException('Full', 'QuotaExceededError'))
        : save(key, text, expected);
    await publish('Second');
    expect(shown()).toEqual(['Second', jasmine.stringContaining('kept: 1')]);
  });
});
