import { join } from 'node:path';
import { createApp } from './app.js';
import { connect } from './database.js';
import { Documents } from './documents.js';

const { HOST = '127.0.0.1', PORT = '4300', MAX_BYTES = '10000000', DATABASE_URL, ALLOW_ORIGIN } = process.env;
const { DATA_FOLDER = join(import.meta.dirname, 'data'), DATABASE_TIMEOUT_MS = '5000' } = process.env;
for (const [name, value] of Object.entries({ PORT, MAX_BYTES, DATABASE_TIMEOUT_MS })) {
  if (!/^\d+$/.test(value)) throw new Error(`${name} is "${value}"; use a whole number.`);
}

const database = await connect(DATABASE_URL, DATA_FOLDER, Number(DATABASE_TIMEOUT_MS));
const documents = new Documents(database);
await documents.prepare();

const app = createApp(documents, { maxBytes: Number(MAX_BYTES), origin: ALLOW_ORIGIN });
const server = app.listen(Number(PORT), HOST, (error) => {
  if (error) throw error;
  const { address, port } = server.address();
  console.log(`Layouts are at http://${address}:${port}/layouts`);
});
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => server.close(() => database.close()));
