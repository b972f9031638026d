/**
 * REPLACE THIS with your app's authentication: check the session or token, and return the user's id.
 * Returning nothing answers 401. All documents are kept apart by this id alone.
 *
 * As it stands it believes the X-User header, so anyone who can reach the server can be anyone.
 *
 * @param {import('express').Request} request
 * @returns {Promise<string | undefined>}
 */
export async function userOf(request) {
  return request.get('X-User') ?? 'demo';
}
