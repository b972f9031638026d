import { expect, test } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { hasPostgres, scratchFolder, startPostgres, startServer } from './processes.mjs';

const operations = parse(readFileSync('examples/layout-server/openapi.yaml', 'utf8')).paths['/layouts/{key}'];
const IF_ABSENT = { 'If-None-Match': '*' };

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
    // Two processes share a PostgreSQL database. PGlite allows only one process, which then has both names.
    let serverA;
    let serverB;
    let cleanUp;

    test.beforeAll(async () => {
      test.slow();
      const MAX_BYTES = '1000';
      if (database === 'PGlite') {
        const { folder, remove } = scratchFolder();
        cleanUp = remove;
        serverA = await startServer({ DATA_FOLDER: folder, MAX_BYTES });
        serverB = serverA;
      } else {
        const { url, stop } = startPostgres();
        cleanUp = stop;
        [serverA, serverB] = await Promise.all(
          [1, 2].map(() => startServer({ DATABASE_URL: url, MAX_BYTES })),
        );
      }
    });
    test.afterAll(async () => {
      await Promise.all([...new Set([serverA, serverB])].map((server) => server?.stop()));
      cleanUp?.();
    });

    test('listens on loopback', () => {
      expect(new URL(serverA.url).hostname).toBe('127.0.0.1');
    });

    test('saves by compare-and-set', async () => {
      const key = 'ann:sites/7/لوحة?';
      expect((await send(serverA, 'GET', key)).status).toBe(404);
      const first = await send(serverA, 'PUT', key, IF_ABSENT, 'not JSON \0 é');
      expect(await send(serverB, 'GET', key)).toEqual({
        status: 200,
        etag: first.etag,
        text: 'not JSON \0 é',
      });
      expect((await send(serverB, 'PUT', key, IF_ABSENT, '{}')).status).toBe(412);
      expect((await send(serverB, 'PUT', key, { 'If-Match': `W/${first.etag}` }, '{}')).status).toBe(412);
      const second = await send(serverB, 'PUT', key, { 'If-Match': first.etag }, '{}');
      expect(first.status).toBe(201);
      expect(second.status).toBe(204);
      expect(second.etag).not.toBe(first.etag);
      expect((await send(serverA, 'PUT', key, { 'If-Match': first.etag }, '[]')).status).toBe(412);
    });

    test('follows RFC 9110 for lists and * in If-Match', async () => {
      const put = async (headers) => (await send(serverA, 'PUT', 'lists', headers, '{}')).status;
      expect([
        await put({ 'If-Match': '*' }),
        await put({ ...IF_ABSENT, 'If-Match': '*' }),
        await put(IF_ABSENT),
      ]).toEqual([412, 412, 201]);
      const { etag } = await send(serverB, 'GET', 'lists');
      expect(await put({ 'If-Match': `"a,b", W/${etag}` })).toBe(412);
      expect([await put({ 'If-Match': `"a,b" ,${etag}, "c"` }), await put({ 'If-Match': '*' })]).toEqual([
        204, 204,
      ]);
    });

    test('lets exactly one of many simultaneous saves win', async () => {
      let condition = IF_ABSENT;
      for (let round = 0; round < 10; round++) {
        const answers = await Promise.all(
          Array.from({ length: 12 }, (_, index) =>
            send(index % 2 ? serverA : serverB, 'PUT', 'race', condition, `${index}`),
          ),
        );
        const winners = answers.filter(({ status }) => status !== 412);
        expect(winners).toHaveLength(1);
        expect((await send(serverA, 'GET', 'race')).text).toBe(`${answers.indexOf(winners[0])}`);
        condition = { 'If-Match': winners[0].etag };
      }
    });

    test('keeps users apart', async () => {
      const { etag } = await send(serverA, 'PUT', 'mine', { ...IF_ABSENT, 'X-User': 'ann' }, '{}');
      expect((await send(serverB, 'GET', 'mine', { 'X-User': 'bob' })).status).toBe(404);
      expect((await send(serverB, 'PUT', 'mine', { 'X-User': 'bob', 'If-Match': etag }, '[]')).status).toBe(
        412,
      );
      expect((await send(serverB, 'GET', 'mine', { 'X-User': '' })).status).toBe(401);
    });

    test.describe('at /published', () => {
      const publishedAt = ({ url }) => ({ url: new URL('/published', url) });
      const publish = (key, headers) =>
        send(publishedAt(serverA), 'PUT', key, { ...IF_ABSENT, ...headers }, '{}');

      async function pollAsEve(key, etags) {
        const { status } = await send(publishedAt(serverB), 'GET', key, {
          'X-User': 'eve',
          'If-None-Match': etags,
        });
        return status;
      }

      test('refuses a user who is not a publisher, and stores nothing', async () => {
        expect((await publish('refused', { 'X-User': 'eve' })).status).toBe(403);
        expect((await send(publishedAt(serverB), 'GET', 'refused')).status).toBe(404);
      });

      test("shares a document with other users, apart from the publisher's own documents", async () => {
        await publish('team');
        expect(await pollAsEve('team', '"old"')).toBe(200);
        expect((await send(serverA, 'GET', 'team')).status).toBe(404);
      });

      test('answers 304 if If-None-Match has the current ETag, also as a weak tag in a list', async () => {
        const { etag } = await publish('polled');
        expect(await pollAsEve('polled', etag)).toBe(304);
        expect(await pollAsEve('polled', `"old", W/${etag}`)).toBe(304);
      });
    });

    test('refuses bad requests', async () => {
      const answers = [
        await send(serverA, 'PUT', 'bad', IF_ABSENT, 'x'.repeat(1001)),
        await send(serverA, 'PUT', 'bad', {}, '{}'),
        await send(serverA, 'PUT', 'bad', IF_ABSENT),
        await send(serverA, 'GET', 'k'.repeat(1001)),
        await send(serverA, 'GET', 'bad'),
      ];
      expect(answers.map(({ status }) => status)).toEqual([413, 428, 400, 400, 404]);
    });
  });
}
