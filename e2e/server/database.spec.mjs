import { expect, test as base } from '@playwright/test';
import { once } from 'node:events';
import { createConnection, createServer } from 'node:net';
import { join } from 'node:path';
import { hasPostgres, scratchFolder, startPostgres, startServer } from './processes.mjs';

const test = base.extend({
  /** Takes a function to run after the test. The last one runs first. */
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern.
  defer: async ({}, use) => {
    const actions = [];
    await use((action) => actions.unshift(action));
    for (const action of actions) await action();
  },
});

const load = ({ url }) => fetch(`${url}/k`);
const save = ({ url }, body) => fetch(`${url}/k`, { method: 'PUT', headers: { 'If-None-Match': '*' }, body });

/** Passes connections on to a socket. While `isSilent` is set, they stay open and nothing gets through. */
async function startRelay(socket) {
  const relay = { isSilent: false };
  const forward = (from, to) => {
    from.on('data', (chunk) => relay.isSilent || to.write(chunk));
    from.on('error', () => to.destroy());
    from.on('close', () => to.destroy());
  };
  const server = createServer((client) => {
    const database = createConnection(socket);
    forward(client, database);
    forward(database, client);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return Object.assign(relay, { port: server.address().port, stop: () => server.close() });
}

test('one PGlite folder admits one server at a time, and another after a crash', async ({ defer }) => {
  test.slow();
  const { folder, remove } = scratchFolder();
  defer(remove);
  // The path is longer than that of a socket may be.
  const settings = { DATA_FOLDER: join(folder, 'long'.repeat(30)) };
  const starts = await Promise.allSettled([startServer(settings), startServer(settings)]);
  const started = starts.flatMap(({ value }) => value ?? []);
  started.forEach((server) => defer(server.stop));
  expect(starts.flatMap(({ reason }) => reason?.message ?? [])).toEqual([
    expect.stringContaining(`Another server is using ${settings.DATA_FOLDER}`),
  ]);

  const [first] = started;
  expect((await save(first, 'kept')).status).toBe(201);
  await first.stop('SIGKILL');
  const next = await first.restart();
  defer(next.stop);
  expect(await (await load(next)).text()).toBe('kept');
});

test('a PostgreSQL that stops answering gives 503, until it answers again', async ({ defer }) => {
  test.skip(!hasPostgres, "Debian's postgresql is not installed");
  const postgres = startPostgres();
  defer(postgres.stop);
  const relay = await startRelay(postgres.socket);
  defer(relay.stop);
  const server = await startServer({
    DATABASE_URL: `postgresql://test@127.0.0.1:${relay.port}/postgres`,
    DATABASE_TIMEOUT_MS: '1500',
  });
  defer(server.stop);

  relay.isSilent = true;
  // One request gets the open connection, and the other must make a new one.
  const responses = await Promise.all([load(server), save(server, '{}')]);
  expect(responses.map(({ status, headers }) => [status, headers.get('Retry-After')])).toEqual([
    [503, '2'],
    [503, '2'],
  ]);
  relay.isSilent = false;
  expect((await save(server, '{}')).status).toBe(201);
});
