import { mkdir } from 'node:fs/promises';
import { lockFolder } from './folder-lock.js';

/** @typedef {{ query(sql: string, values?: unknown[]): Promise<{ rows: Record<string, unknown>[] }>, close(): Promise<void> }} Database */

/**
 * PostgreSQL at that URL, or else an embedded one in that folder.
 *
 * @param {string | undefined} url
 * @param {string} folder
 * @param {number} timeoutMs How long to wait for a connection to `url`, and then again for an answer.
 * @returns {Promise<Database>}
 */
export function connect(url, folder, timeoutMs) {
  return url ? connectToPostgres(url, timeoutMs) : openEmbedded(folder);
}

async function connectToPostgres(url, timeoutMs) {
  const { Pool } = await import('pg');
  const pool = new Pool({
    connectionString: url,
    connectionTimeoutMillis: timeoutMs,
    query_timeout: timeoutMs,
    // PostgreSQL must give up too, or statements that wait for a lock would use up its connections. This is not a
    // parameter of the connection, because PgBouncer refuses those that it does not know.
    onConnect: (client) => client.query(`SET statement_timeout = ${timeoutMs}`),
  });
  // An idle connection that breaks is replaced. With no listener it would end the process.
  pool.on('error', (error) => console.error(error.message));
  return { query: (sql, values) => pool.query(sql, values), close: () => pool.end() };
}

async function openEmbedded(folder) {
  await mkdir(folder, { recursive: true });
  // PGlite has no lock of its own, and two processes in one folder overwrite each other's writes.
  const unlock = await lockFolder(folder);
  const { PGlite } = await import('@electric-sql/pglite');
  const database = await PGlite.create(folder);
  return {
    query: (sql, values) => database.query(sql, values),
    close: () => database.close().finally(unlock),
  };
}
