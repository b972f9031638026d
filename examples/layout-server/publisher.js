const PUBLISHERS = (process.env.PUBLISHERS ?? 'demo').split(',');

/**
 * REPLACE THIS with your app's rule for who may publish. Returning false answers 403.
 * The key starts with the team's scope, if the app sets one. Every user who is signed in can read what is published.
 *
 * As it stands, the users in the variable PUBLISHERS may publish under any key.
 *
 * @param {string} user What `userOf` gave.
 * @param {string} key
 * @returns {Promise<boolean>}
 */
export async function mayPublish(user, key) {
  return !!key && PUBLISHERS.includes(user);
}
