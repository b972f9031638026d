/** Runs it once the browser has nothing else to do, and no sooner than that. Returns the function that cancels it. */
export function whenIdle(action: () => void, afterMs = 0): () => void {
  const canTell = typeof requestIdleCallback === 'function';
  let idle = 0;
  const timer = setTimeout(
    () => (canTell ? (idle = requestIdleCallback(action)) : action()),
    canTell ? afterMs : Math.max(afterMs, 1000),
  );
  return () => {
    clearTimeout(timer);
    if (idle) cancelIdleCallback(idle);
  };
}
