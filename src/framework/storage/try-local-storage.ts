/**
 * Runs `action` on localStorage. Returns `undefined` instead of throwing if localStorage is full or blocked. The storage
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
