// Serves a built app on loopback, with index.html for its routes.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

/** Resolves to the server's URL and the function that stops it. */
export async function serve(folder) {
  const server = createServer((request, response) => {
    // URL has resolved every `..` already, and the path is not decoded.
    const wanted = join(folder, new URL(request.url, 'http://localhost').pathname);
    const file = [wanted, join(wanted, 'index.html'), join(folder, 'index.html')].find(
      (path) => existsSync(path) && statSync(path).isFile(),
    );
    if (!file) return void response.writeHead(404).end();
    response.writeHead(200, { 'content-type': TYPES[extname(file)] ?? 'application/octet-stream' });
    response.end(readFileSync(file));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const stop = () => {
    server.closeAllConnections();
    server.close();
  };
  return { url: `http://127.0.0.1:${server.address().port}`, stop };
}

/** The names of a built app's scripts that load before it starts. */
export function scriptsToStart(folder) {
  const read = (file) => readFileSync(join(folder, file), 'utf8');
  const files = new Set(read('index.html').match(/[\w-]+\.js/g));
  for (const file of files)
    for (const [, imported] of read(file).matchAll(/(?:from|import)\s*"\.\/([\w-]+\.js)"/g))
      files.add(imported);
  return [...files];
}
