// The built-in English labels, read from the source, where they are written once.
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';

const FOLDER = 'src/framework';

/** Every label as `[name, text]`, from each file whose name ends in `labels.ts`. */
export async function englishEntries() {
  const files = readdirSync(FOLDER, { recursive: true }).filter((file) => file.endsWith('labels.ts'));
  const entries = [];
  for (const file of files.sort()) {
    const code = ts.transpile(readFileSync(`${FOLDER}/${file}`, 'utf8'), { module: 'esnext' });
    const tables = await import(`data:text/javascript,${encodeURIComponent(code)}`);
    entries.push(...Object.values(tables).flatMap(Object.entries));
  }
  return entries;
}

/** Each label's text, by its name. */
export async function englishLabels() {
  return Object.fromEntries(await englishEntries());
}
