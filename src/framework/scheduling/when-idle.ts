/** A browser that cannot tell when it is idle gets at least this long to finish its other work. */
const FALLBACK_DELAY_MS = 1000;

/** Runs an action once `afterMs` have passed and the browser is idle. Returns a function that cancels the action. */
export function whenIdle(action: () => void, afterMs = 0): () => void {
  const hasIdleCallback = typeof requestIdleCallback === 'function';
  const delay = hasIdleCallback ? afterMs : Math.max(afterMs, FALLBACK_DELAY_MS);
  let idleHandle = 0;
  const timer = setTimeout(() => {
    if (hasIdleCallback) idleHandle = requestIdleCallback(action);
    else action();
  }, delay);
  return () => {
    clearTimeout(timer);
    if (idleHandle) cancelIdleCallback(idleHandle);
  };
}
