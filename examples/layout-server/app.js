import cors from 'cors';
import express from 'express';
import { matchOf, tagsOf } from './conditions.js';
import { mayPublish } from './publisher.js';
import { userOf } from './user.js';

const MAX_KEY_BYTES = 1000;
/** The owner of the published documents. No user has an empty id. */
const EVERYONE = '';

/**
 * The contract in openapi.yaml.
 *
 * @param {import('./documents.js').Documents} documents
 * @param {{ maxBytes: number, origin?: string }} options `origin` is the app's, if it is not this server's own.
 * @returns {import('express').Express}
 */
export function createApp(documents, { maxBytes, origin }) {
  const app = express().disable('etag').disable('x-powered-by');
  const refuse = (response, status, message) => void response.status(status).json({ message });
  if (origin)
    app.use(cors({ origin, credentials: true, exposedHeaders: ['ETag', 'Retry-After'], maxAge: 600 }));

  app
    .route(['/layouts/:key', '/published/:key'])
    .all(async (request, response, next) => {
      // no-transform asks proxies to leave the ETag as it is.
      response.set({ 'Cache-Control': 'no-store, no-transform', 'X-Content-Type-Options': 'nosniff' });
      const { key } = request.params;
      const user = await userOf(request);
      if (!user) return refuse(response, 401, 'Sign in first.');
      if (Buffer.byteLength(key) > MAX_KEY_BYTES || key.includes('\0')) {
        return refuse(response, 400, `Use a key of at most ${MAX_KEY_BYTES} bytes, with no NUL.`);
      }
      const isPublished = /^\/published\//i.test(request.path);
      if (isPublished && request.method === 'PUT' && !(await mayPublish(user, key)))
        return refuse(response, 403, 'You may not publish.');
      response.locals.owner = isPublished ? EVERYONE : user;
      next();
    })
    .get(async (request, response) => {
      const tags = tagsOf(request.get('If-None-Match')) ?? [];
      const known = tags === '*' ? [] : tags.map(({ revision }) => revision);
      const found = await documents.read(response.locals.owner, request.params.key, known);
      if (!found) return refuse(response, 404, 'Nothing is saved under this key.');
      response.set('ETag', `"${found.revision}"`);
      if (!found.body || tags === '*') return void response.status(304).end();
      response.type('json').end(found.body);
    })
    // The body is not parsed: the client also keeps copies of damaged documents here.
    .put(express.raw({ type: () => true, limit: maxBytes }), async (request, response) => {
      const match = matchOf(request.get('If-Match'));
      const isFirst = tagsOf(request.get('If-None-Match')) === '*';
      if (!match && !isFirst) return refuse(response, 428, 'Send If-Match, or If-None-Match: *.');
      if (!request.body?.length) return refuse(response, 400, 'Send the document as the body.');
      // With both headers, no state of the document satisfies the request.
      const expected = isFirst ? (match ? [] : null) : match;
      const revision = await documents.write(
        response.locals.owner,
        request.params.key,
        request.body,
        expected,
      );
      if (!revision) return refuse(response, 412, 'The document has changed; load it, merge and try again.');
      response
        .set('ETag', `"${revision}"`)
        .status(match ? 204 : 201)
        .end();
    })
    .all((request, response) => refuse(response.set('Allow', 'GET, PUT'), 405, 'Use GET or PUT.'));

  app.use((error, request, response, next) => {
    if (response.headersSent) return next(error);
    if (error.status >= 400 && error.status < 500) return refuse(response, error.status, error.message);
    console.error(error);
    refuse(response.set('Retry-After', '2'), 503, 'The database is not available.');
  });
  return app;
}
