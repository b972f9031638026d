import { mkdir } from 'node:fs/promises';

/** @typedef {{ query(sql: string, values?: unknown[]): Promise<{ rows: Record<string, unknown>[] }>, close(): Promise<void> }} Database */

/**
 * PostgreSQL at that URL, or else an embedded one in that folder.
 *
 * @param {string | undefined} url
 * @param {string} folder
 * @returns {Promise<Database>}
 */
export async function connect(url, folder) {
  if (!url) {
    const { PGlite } = await import('@electric-sql/pglite');
    await mkdir(folder, { recursive: true });
    return PGlite.create(folder);
  }
  const { Pool } = await import('pg');
  const pool = new Pool({ connectionString: url });
  // An idle connection that breaks is replaced. With no listener it would end the process.
  pool.on('error', (error) => console.error(error.message));
  return { query: (sql, values) => pool.query(sql, values), close: () => pool.end() };
}
