/** Keeps the screen on, where the browser allows that. Returns the function that stops it. */
export function keepAwake(document: Document): () => void {
  let lock: Promise<WakeLockSentinel | undefined> | undefined;

  function release(): void {
    lock?.then((sentinel) => sentinel?.release()).catch(() => undefined);
  }

  function request(): void {
    release();
    // If the browser refuses, as on low battery, the screen may sleep. Nothing else depends on the lock.
    lock = document.hidden ? undefined : navigator.wakeLock?.request('screen').catch(() => undefined);
  }

  // The browser ends a lock whenever the page is hidden.
  document.addEventListener('visibilitychange', request);
  request();
  return () => {
    document.removeEventListener('visibilitychange', request);
    release();
  };
}
