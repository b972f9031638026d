// Lets a test break the download of one part of the library that loads on use.
import { readdirSync, readFileSync } from 'node:fs';

const FOLDER = 'tmp/e2e';

/** The name of the script that an `import()` of the test app asks for, found by a name that it exports. */
function scriptExporting(name) {
  const read = (file) => readFileSync(`${FOLDER}/${file}`, 'utf8');
  const scripts = readdirSync(FOLDER).filter((file) => file.endsWith('.js'));
  const imported = scripts.flatMap((file) => read(file).match(/(?<=import\("\.\/)[\w-]+\.js/g) ?? []);
  const exportsName = new RegExp(`^export \\{[^}]*\\b${name}\\b[^}]*\\}`, 'm');
  const found = [...new Set(imported)].filter((file) => exportsName.test(read(file)));
  if (found.length !== 1) throw new Error(`${found.length} lazy scripts export ${name}.`);
  return found[0];
}

/** The ways in which a server or a network can fail to deliver a script. */
export const FAILURES = {
  unreachable: (route) => route.abort(),
  busy: (route) => route.fulfill({ status: 503 }),
  notFound: (route) => route.fulfill({ status: 404 }),
  indexPage: (route) => route.fulfill({ contentType: 'text/html', body: '<!doctype html>' }),
  // As in a browser that remembers a failed import: the server has the file, and yet importing it fails.
  remembered: (route) => (route.request().resourceType() === 'script' ? route.abort() : route.continue()),
};

/** Makes the script that exports `name` fail. Resolves to the function that mends it. */
export async function breakScript(page, name, failure = FAILURES.unreachable, options = {}) {
  const pattern = `**/${scriptExporting(name)}`;
  await page.route(pattern, failure, options);
  return () => page.unroute(pattern);
}

/** Resolves once the app has asked for the script that exports `name`, and that script has run. */
export async function scriptArrives(page, name) {
  const script = scriptExporting(name);
  const response = await page.waitForResponse((response) => response.url().endsWith(script) && response.ok());
  // The script runs only after its own imports have come. Once this import has resolved, so has the app's.
  await page.evaluate((url) => import(url).then(() => undefined), response.url());
}
