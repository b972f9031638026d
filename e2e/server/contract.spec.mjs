import { expect, test } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { hasPostgres, scratchFolder, startPostgres, startServer } from './processes.mjs';

const operations = parse(readFileSync('examples/layout-server/openapi.yaml', 'utf8')).paths['/layouts/{key}'];
const FIRST = { 'If-None-Match': '*' };

/** Fails on a status that the OpenAPI file does not list. */
async function send({ url }, method, key, headers, body) {
  const response = await fetch(`${url}/${encodeURIComponent(key)}`, { method, headers, body });
  expect(Object.keys(operations[method.toLowerCase()].responses)).toContain(`${response.status}`);
  return { status: response.status, etag: response.headers.get('ETag'), text: await response.text() };
}

for (const database of ['PGlite', 'PostgreSQL']) {
  test.describe(`the example server on ${database}`, () => {
    test.describe.configure({ mode: 'serial' });
    test.skip(database === 'PostgreSQL' && !hasPostgres, "Debian's postgresql is not installed");
    let one, two, cleanUp;

    test.beforeAll(async () => {
      test.slow();
      const MAX_BYTES = '1000';
      if (database === 'PGlite') {
        const { folder, remove } = scratchFolder();
        cleanUp = remove;
        one = two = await startServer({ DATA_FOLDER: folder, MAX_BYTES });
      } else {
        const { url, stop } = startPostgres();
        cleanUp = stop;
        [one, two] = await Promise.all([1, 2].map(() => startServer({ DATABASE_URL: url, MAX_BYTES })));
      }
    });
    test.afterAll(async () => {
      await Promise.all([...new Set([one, two])].map((server) => server?.stop()));
      cleanUp?.();
    });

    test('saves by compare-and-set, on loopback', async () => {
      const key = 'ann:sites/7/لوحة?';
      expect(new URL(one.url).hostname).toBe('127.0.0.1');
      expect((await send(one, 'GET', key)).status).toBe(404);
      const first = await send(one, 'PUT', key, FIRST, 'not JSON \0 é');
      expect(await send(two, 'GET', key)).toEqual({ status: 200, etag: first.etag, text: 'not JSON \0 é' });
      expect((await send(two, 'PUT', key, FIRST, '{}')).status).toBe(412);
      expect((await send(two, 'PUT', key, { 'If-Match': `W/${first.etag}` }, '{}')).status).toBe(412);
      const second = await send(two, 'PUT', key, { 'If-Match': first.etag }, '{}');
      expect([first.status, second.status, second.etag === first.etag]).toEqual([201, 204, false]);
      expect((await send(one, 'PUT', key, { 'If-Match': first.etag }, '[]')).status).toBe(412);
    });

    test('follows RFC 9110 for lists and * in If-Match', async () => {
      const put = async (headers) => (await send(one, 'PUT', 'lists', headers, '{}')).status;
      expect([
        await put({ 'If-Match': '*' }),
        await put({ ...FIRST, 'If-Match': '*' }),
        await put(FIRST),
      ]).toEqual([412, 412, 201]);
      const { etag } = await send(two, 'GET', 'lists');
      expect(await put({ 'If-Match': `"a,b", W/${etag}` })).toBe(412);
      expect([await put({ 'If-Match': `"a,b" ,${etag}, "c"` }), await put({ 'If-Match': '*' })]).toEqual([
        204, 204,
      ]);
    });

    test('lets exactly one of many simultaneous saves win', async () => {
      let condition = FIRST;
      for (let round = 0; round < 10; round++) {
        const answers = await Promise.all(
          Array.from({ length: 12 }, (_, index) =>
            send(index % 2 ? one : two, 'PUT', 'race', condition, `${index}`),
          ),
        );
        const winners = answers.filter(({ status }) => status !== 412);
        expect(winners).toHaveLength(1);
        expect((await send(one, 'GET', 'race')).text).toBe(`${answers.indexOf(winners[0])}`);
        condition = { 'If-Match': winners[0].etag };
      }
    });

    test('keeps users apart', async () => {
      const { etag } = await send(one, 'PUT', 'mine', { ...FIRST, 'X-User': 'ann' }, '{}');
      expect((await send(two, 'GET', 'mine', { 'X-User': 'bob' })).status).toBe(404);
      expect((await send(two, 'PUT', 'mine', { 'X-User': 'bob', 'If-Match': etag }, '[]')).status).toBe(412);
      expect((await send(two, 'GET', 'mine', { 'X-User': '' })).status).toBe(401);
    });

    test('answers 304, shares what is published, and refuses other publishers', async () => {
      const [here, there] = [one, two].map(({ url }) => ({ url: new URL('/published', url) }));
      expect((await send(here, 'PUT', 'team', { ...FIRST, 'X-User': 'eve' }, '{}')).status).toBe(403);
      const { etag } = await send(here, 'PUT', 'team', FIRST, '{}');
      const poll = async (tags) =>
        (await send(there, 'GET', 'team', { 'X-User': 'eve', 'If-None-Match': tags })).status;
      expect([
        await poll('"old"'),
        await poll(etag),
        await poll(`"old", W/${etag}`),
        (await send(one, 'GET', 'team')).status,
      ]).toEqual([200, 304, 304, 404]);
    });

    test('refuses bad requests', async () => {
      const answers = [
        await send(one, 'PUT', 'bad', FIRST, 'x'.repeat(1001)),
        await send(one, 'PUT', 'bad', {}, '{}'),
        await send(one, 'PUT', 'bad', FIRST),
        await send(one, 'GET', 'k'.repeat(1001)),
        await send(one, 'GET', 'bad'),
      ];
      expect(answers.map(({ status }) => status)).toEqual([413, 428, 400, 400, 404]);
    });
  });
}
