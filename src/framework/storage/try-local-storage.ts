/**
 * Runs `action` on localStorage or sessionStorage. Returns `undefined` instead of throwing if that is full or blocked. It
 * is passed as a function, because a browser that blocks it throws as soon as `window.localStorage` is read.
 */
export function tryLocalStorage<T>(
  getLocalStorage: () => Storage,
  action: (local: Storage) => T,
): T | undefined {
  try {
    return action(getLocalStorage());
  } catch {
    return undefined;
  }
}
