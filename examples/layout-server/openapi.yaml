openapi: 3.1.0
info:
  title: ngx-ftui layout storage
  version: '1'
  description: One document per user and key, written by compare-and-set. Authentication is the app's own.
paths:
  /layouts/{key}: &documents
    parameters:
      - name: key
        in: path
        required: true
        description: URL-encoded. It may contain slashes, as %2F, unless the client sends it as base64url.
        schema: { type: string }
    get:
      summary: Load a document
      parameters:
        - {
            name: If-None-Match,
            in: header,
            description: The last ETag when polling.,
            schema: { type: string },
          }
      responses:
        '200':
          description: The text that was saved last.
          headers:
            ETag: { $ref: '#/components/headers/ETag' }
          content:
            application/json: {}
        '204': { description: Nothing is saved. The same as 404. }
        '304': { description: It is still at an ETag in If-None-Match. A server may answer 200 instead. }
        '400': { $ref: '#/components/responses/Bad' }
        '401': { $ref: '#/components/responses/Denied' }
        '403': { $ref: '#/components/responses/Denied' }
        '404': { description: Nothing is saved. Never answer a failure with this. }
        '429': { $ref: '#/components/responses/Later' }
        '503': { $ref: '#/components/responses/Later' }
    put:
      summary: Save a document, if it is still as the client last saw it
      description: Exactly one of the two conditions is sent. Checking it and writing must be one atomic step.
      parameters:
        - { name: If-Match, in: header, description: The last ETag., schema: { type: string } }
        - { name: If-None-Match, in: header, description: For the first save., schema: { const: '*' } }
      requestBody:
        required: true
        description: Store it as it is. The kept copy of a damaged document may be no valid JSON.
        content:
          application/json: {}
      responses:
        '200': { $ref: '#/components/responses/Saved' }
        '201': { $ref: '#/components/responses/Saved' }
        '204': { $ref: '#/components/responses/Saved' }
        '400': { $ref: '#/components/responses/Bad' }
        '401': { $ref: '#/components/responses/Denied' }
        '403': { $ref: '#/components/responses/Denied' }
        '412': { description: 'The condition does not hold. The client loads, merges and tries again.' }
        '413': { description: The body is too large. The client tells the user. }
        '428': { description: There is no condition. }
        '429': { $ref: '#/components/responses/Later' }
        '503': { $ref: '#/components/responses/Later' }
  # The same, but one document per key for all users. A PUT by a user who may not publish gets 403.
  /published/{key}: *documents
components:
  headers:
    ETag:
      required: true
      description: Strong, and new with each save. Across origins, list it in Access-Control-Expose-Headers.
      schema: { type: string, pattern: '^"[^"]*"$' }
  responses:
    Saved:
      description: Saved.
      headers:
        ETag: { $ref: '#/components/headers/ETag' }
    Bad:
      description: The key or the body is unusable.
    Denied:
      description: The client tells the user.
    Later:
      description: The client tries again later, as it does for any 5xx.
      headers:
        Retry-After: { description: Seconds or a date., schema: { type: string } }
