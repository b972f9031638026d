import { createHash, randomInt, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { readdir, realpath, rm } from 'node:fs/promises';
import { createConnection, createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const PREFIX = 'server-lock-';
/** Two servers that start together may both give way. Each then tries again after a random pause. */
const ATTEMPTS = 4;
const MAX_PAUSE_MS = 200;

/** @typedef {() => void} Unlock */

/**
 * Reserves a folder for this process, or rejects if another process has it.
 *
 * The lock is a local socket that this process listens on. Unlike a file with a process id, a socket stops answering
 * when its process ends, however that happens. So a crash leaves no lock behind.
 *
 * @param {string} folder
 * @returns {Promise<Unlock>}
 */
export async function lockFolder(folder) {
  const path = await realpath(folder);
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const unlock = await (process.platform === 'win32' ? lockByPipe(path) : lockBySocket(path));
    if (unlock) return unlock;
    await sleep(randomInt(MAX_PAUSE_MS));
  }
  throw new Error(
    `Another server is using ${path}; stop it, set another DATA_FOLDER, or share a PostgreSQL through DATABASE_URL.`,
  );
}

/**
 * Each process listens on a socket of its own before it looks for others, so of any two, at least one sees the other.
 *
 * @param {string} folder
 * @returns {Promise<Unlock | undefined>}
 */
async function lockBySocket(folder) {
  const ownName = PREFIX + randomUUID();
  const server = inFolder(folder, () => listen(ownName));
  await once(server, 'listening');
  const unlock = () => void inFolder(folder, () => server.close());

  const otherNames = (await readdir(folder)).filter((name) => name.startsWith(PREFIX) && name !== ownName);
  for (const name of otherNames) {
    if (await isHeld(folder, name)) {
      unlock();
      return undefined;
    }
    await rm(join(folder, name), { force: true });
  }
  return unlock;
}

/**
 * Windows has no sockets in folders, but it gives a named pipe to only one process.
 *
 * @param {string} folder
 * @returns {Promise<Unlock | undefined>}
 */
async function lockByPipe(folder) {
  const hash = createHash('sha256').update(folder).digest('hex');
  const server = listen(`\\\\.\\pipe\\${PREFIX}${hash}`);
  try {
    await once(server, 'listening');
  } catch (error) {
    if (error.code === 'EADDRINUSE') return undefined;
    throw error;
  }
  return () => void server.close();
}

function listen(path) {
  return createServer((connection) => connection.destroy())
    .listen({ path })
    .unref();
}

/** Whether a process still listens on the socket of that name. */
async function isHeld(folder, name) {
  const connection = inFolder(folder, () => createConnection({ path: name }));
  try {
    await once(connection, 'connect');
    return true;
  } catch (error) {
    return error.code !== 'ECONNREFUSED' && error.code !== 'ENOENT';
  } finally {
    connection.destroy();
  }
}

/** A socket's path may have only about 100 bytes, so sockets are named from within their folder. */
function inFolder(folder, action) {
  const previous = process.cwd();
  process.chdir(folder);
  try {
    return action();
  } finally {
    process.chdir(previous);
  }
}
