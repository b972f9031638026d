// npm run bench:server: a bounded load on two instances of the example server, of which one is killed half-way.
import { Agent, request } from 'node:http';
import { cpus } from 'node:os';
import { startPostgres, startServer } from '../e2e/server/processes.mjs';

const [USERS, CLIENTS, PUBLISHERS, SECONDS] = [10_000, 200, 10, 30];
/** About what 20 edits take. */
const PADDING = 'x'.repeat(2000);
const agent = new Agent({ keepAlive: true });

const postgres = startPostgres();
const servers = [];
const samples = [];
let failures = 0;

const send = (url, method, headers, body) =>
  new Promise((resolve, reject) => {
    const outgoing = request(url, { method, headers, agent, timeout: 10_000 }, (answer) => {
      const chunks = [];
      answer.on('data', (chunk) => chunks.push(chunk)).on('error', reject);
      answer.on('end', () =>
        resolve({
          status: answer.statusCode,
          etag: answer.headers.etag,
          text: Buffer.concat(chunks).toString(),
        }),
      );
    });
    outgoing
      .on('error', reject)
      .on('timeout', () => outgoing.destroy(new Error('Timed out')))
      .end(body);
  });

/** Goes to the other instance when one fails, as a load balancer would have it. */
class Client {
  constructor(index) {
    this.instance = index % 2;
  }

  async ask(kind, user, method, path, headers, body) {
    const start = performance.now();
    for (let attempt = 0; attempt < 4; attempt++) {
      const url = new URL(path, servers[this.instance].url);
      const answer = await send(url, method, { 'X-User': user, ...headers }, body).catch(() => undefined);
      if (answer?.status < 500)
        return (samples.push({ kind, at: start, ms: performance.now() - start }), answer);
      failures++;
      this.instance = 1 - this.instance;
    }
    throw new Error(`No instance answers ${method} ${path}.`);
  }

  /** Adds a mark to a document by compare-and-set. Resolves to whether that was acknowledged. */
  async append(kind, user, path, mark) {
    for (let attempt = 0; attempt < 10; attempt++) {
      const { status, etag, text } = await this.ask('load', user, 'GET', path);
      const marks = status === 200 ? JSON.parse(text).marks : [];
      const body = JSON.stringify({ marks: [...new Set([...marks, mark])], padding: PADDING });
      const answer = await this.ask(
        kind,
        user,
        'PUT',
        path,
        etag ? { 'If-Match': etag } : { 'If-None-Match': '*' },
        body,
      );
      if (answer.status < 300) return true;
      if (answer.status !== 412) throw new Error(`PUT ${path} was answered with ${answer.status}.`);
    }
    return false;
  }
}

try {
  for (let count = 0; count < 2; count++)
    servers.push(await startServer({ DATABASE_URL: postgres.url, PUBLISHERS: 'lead' }));
  const clients = Array.from({ length: CLIENTS }, (_, index) => new Client(index));
  const usersOf = (index) =>
    Array.from({ length: USERS / CLIENTS }, (_, own) => `user-${own * CLIENTS + index}`);
  const acknowledged = [];
  const write = async (client, kind, user, path, mark) =>
    (await client.append(kind, user, path, mark)) && acknowledged.push({ user, path, mark });
  await Promise.all(
    clients.map(async (client, index) => {
      for (const user of usersOf(index)) await write(client, 'save', user, '/layouts/fleet', 'first');
    }),
  );

  samples.length = 0;
  const start = performance.now();
  const half = start + SECONDS * 500;
  setTimeout(() => servers[1].stop('SIGKILL'), SECONDS * 500);
  await Promise.all(
    clients.map(async (client, index) => {
      const users = usersOf(index);
      let etag;
      for (let turn = index; performance.now() - start < SECONDS * 1000; turn++) {
        const [user, mark] = [users[Math.floor(turn / 10) % users.length], `${index}-${turn}`];
        if (index < PUBLISHERS && turn % 50 === 0)
          await write(client, 'publish', 'lead', '/published/fleet', mark);
        else if (turn % 10 === 5) await write(client, 'save', user, '/layouts/fleet', mark);
        else
          etag = (
            await client.ask('poll', user, 'GET', '/published/fleet', etag && { 'If-None-Match': etag })
          ).etag;
      }
    }),
  );
  const measured = samples.splice(0);

  const stored = new Map();
  let lost = 0;
  for (const { user, path, mark } of acknowledged) {
    if (!stored.has(user))
      stored.set(user, JSON.parse((await clients[0].ask('load', user, 'GET', path)).text).marks);
    if (!stored.get(user).includes(mark)) lost++;
  }

  const line = (name, list, seconds) => {
    const times = list.map(({ ms }) => ms).sort((a, b) => a - b);
    const at = (share) => Math.round(times[Math.floor(times.length * share)]);
    return `| ${name} | ${Math.round(list.length / seconds)} | ${at(0.5)} | ${at(0.99)} |`;
  };
  console.log(
    [
      `${CLIENTS} clients, ${USERS} users, ${SECONDS} s, on ${cpus().length} cores of ${cpus()[0].model.trim()}.\n`,
      '| | Requests a second | Median, ms | 99th percentile, ms |',
      '| - | -: | -: | -: |',
      line(
        'Two instances',
        measured.filter(({ at }) => at < half),
        SECONDS / 2,
      ),
      line(
        'After one was killed',
        measured.filter(({ at }) => at >= half),
        SECONDS / 2,
      ),
      ...['poll', 'load', 'save', 'publish'].map((kind) =>
        line(
          `Only to ${kind}`,
          measured.filter((sample) => sample.kind === kind),
          SECONDS,
        ),
      ),
      `\n${failures} requests failed and were repeated. Of ${acknowledged.length} acknowledged writes, ${lost} are missing.`,
    ].join('\n'),
  );
  process.exitCode = lost ? 1 : 0;
} finally {
  agent.destroy();
  await Promise.all(servers.map((server) => server.stop()));
  postgres.stop();
}
