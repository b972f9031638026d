/** Keeps the screen on, where the browser allows that. Returns the function that stops it. */
export function keepAwake(document: Document): () => void {
  let lock: Promise<WakeLockSentinel | undefined> | undefined;
  const release = (): void => void lock?.then((held) => held?.release()).catch(() => undefined);
  const request = (): void => {
    release();
    // A refusal, as on low battery, only lets the screen sleep.
    lock = document.hidden ? undefined : navigator.wakeLock?.request('screen').catch(() => undefined);
  };
  // The browser ends a lock whenever the page is hidden.
  document.addEventListener('visibilitychange', request);
  request();
  return () => {
    document.removeEventListener('visibilitychange', request);
    release();
  };
}
