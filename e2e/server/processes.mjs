import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'ftui-'));
  return { folder, remove: () => rmSync(folder, { recursive: true, force: true }) };
}

/** For a program that cannot choose one itself. */
export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Starts examples/layout-server on a free port, unless `PORT` names one. */
export async function startServer(settings) {
  const env = { PATH: process.env.PATH, PORT: '0', ...settings };
  const child = spawn(process.execPath, ['examples/layout-server/main.js'], {
    env,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let errorOutput = '';
  child.stderr.on('data', (chunk) => (errorOutput += chunk));
  const exit = once(child, 'close');
  const [line] = await Promise.race([once(child.stdout, 'data'), exit]);
  const url = /http\S+/.exec(line)?.[0];
  if (!url) throw new Error(`The server did not start: ${errorOutput}`);
  child.stderr.pipe(process.stderr);
  const stop = (signal) => (child.kill(signal), exit);
  return { url, stop, restart: () => startServer({ ...settings, PORT: new URL(url).port }) };
}

const VERSIONS = '/usr/lib/postgresql';
export const hasPostgres = existsSync(VERSIONS);

/** A cluster of Debian's PostgreSQL that listens on a socket in its own folder alone. */
export function startPostgres() {
  const { folder, remove } = scratchFolder();
  const bin = join(VERSIONS, readdirSync(VERSIONS).at(-1), 'bin');
  // PostgreSQL does not run as root.
  const as = process.getuid() === 0 ? ['runuser', '-u', 'postgres', '--'] : ['env'];
  const run = (tool, ...args) =>
    execFileSync(as[0], [...as.slice(1), join(bin, tool), '-D', join(folder, 'data'), ...args], {
      cwd: folder,
      stdio: 'ignore',
    });
  chmodSync(folder, 0o777);
  run('initdb', '--username=test', '--auth=trust', '--no-sync', '--encoding=UTF8', '--no-locale');
  run('pg_ctl', '-w', '-o', `-k ${folder} -c listen_addresses=`, 'start');
  return {
    url: `postgresql://test@localhost/postgres?host=${folder}`,
    socket: join(folder, '.s.PGSQL.5432'),
    stop() {
      run('pg_ctl', '-m', 'immediate', 'stop');
      remove();
    },
  };
}
