import { randomUUID } from 'node:crypto';

/** Each user's documents by key. A write is one statement, so it is atomic across any number of servers. */
export class Documents {
  #database;

  /** @param {import('./database.js').Database} database */
  constructor(database) {
    this.#database = database;
  }

  /** The lock keeps servers that start together from tripping over each other. */
  async prepare() {
    await this.#database.query(`DO $$ BEGIN
      PERFORM pg_advisory_xact_lock(hashtext('layouts'));
      CREATE TABLE IF NOT EXISTS layouts (
        owner text, key text, body bytea NOT NULL, revision text NOT NULL, PRIMARY KEY (owner, key)
      );
    END $$`);
  }

  /**
   * @param {string} owner
   * @param {string} key
   * @param {string[]} known The revisions that the client has. The body of one of those is not read.
   * @returns {Promise<{ body: Uint8Array | null, revision: string } | undefined>}
   */
  async read(owner, key, known) {
    const { rows } = await this.#database.query(
      'SELECT CASE WHEN revision = ANY($3) THEN NULL ELSE body END AS body, revision FROM layouts WHERE owner = $1 AND key = $2',
      [owner, key, known],
    );
    return rows[0];
  }

  /**
   * @param {string} owner
   * @param {string} key
   * @param {Uint8Array} body
   * @param {string[] | '*' | null} expected The revisions that it may be at; `'*'` for any, `null` if it must not exist.
   * @returns {Promise<string | undefined>} The new revision, or nothing if the document was at another.
   */
  async write(owner, key, body, expected) {
    const values = [owner, key, body, randomUUID()];
    const { rows } = await (expected === null
      ? this.#database.query(
          'INSERT INTO layouts VALUES ($1, $2, $3, $4) ON CONFLICT DO NOTHING RETURNING revision',
          values,
        )
      : this.#database.query(
          'UPDATE layouts SET body = $3, revision = $4 WHERE owner = $1 AND key = $2 AND ($5::text[] IS NULL OR revision = ANY($5)) RETURNING revision',
          [...values, expected === '*' ? null : expected],
        ));
    return rows[0]?.revision;
  }
}
