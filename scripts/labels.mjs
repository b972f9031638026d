// The built-in English labels, read from the source, where they are written once.
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';

const FOLDER = 'src/framework/config';

/** Each label's text, by its name. */
export async function englishLabels() {
  const labels = {};
  for (const name of readdirSync(FOLDER).filter((file) => file.endsWith('labels.ts'))) {
    const code = ts.transpile(readFileSync(`${FOLDER}/${name}`, 'utf8'), { module: 'esnext' });
    Object.assign(labels, ...Object.values(await import(`data:text/javascript,${encodeURIComponent(code)}`)));
  }
  return labels;
}
