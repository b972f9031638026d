import { NgZone } from '@angular/core';

const FIRST_RETRY_MS = 1000;
const MAX_RETRY_MS = 30_000;
/** A stream of edits puts a save off for no longer than this. */
const MAX_DEBOUNCE_MS = 3000;

/** Times a document's next request: after a pause in the edits, after a backoff, or after the server's Retry-After. */
export class RequestScheduler {
  /** Whether requests are forbidden, because the server's Retry-After has not passed or the app has ended. */
  isPaused = false;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #debouncingSince: number | undefined;
  #backoffMs = FIRST_RETRY_MS;

  constructor(
    private readonly zone: NgZone,
    private readonly start: () => void,
  ) {}

  get isDebouncing(): boolean {
    return this.#debouncingSince !== undefined;
  }

  debounce(ms: number): void {
    const since = this.#debouncingSince ?? Date.now();
    if (this.isPaused || Date.now() - since >= MAX_DEBOUNCE_MS) return;
    this.#startAfter(ms);
    this.#debouncingSince = since;
  }

  /** Schedules a retry with exponential backoff. With `retryAfterMs`, no other request may start before the retry. */
  retry(retryAfterMs: number | undefined): void {
    this.#startAfter(Math.max(retryAfterMs ?? 0, this.#backoffMs));
    this.isPaused = retryAfterMs !== undefined;
    this.#backoffMs = Math.min(this.#backoffMs * 2, MAX_RETRY_MS);
  }

  resetBackoff(): void {
    this.#backoffMs = FIRST_RETRY_MS;
  }

  /** Cancels the scheduled request. */
  cancel(): void {
    clearTimeout(this.#timer);
    this.#debouncingSince = undefined;
    this.isPaused = false;
  }

  /** Cancels the scheduled request, and pauses for good. */
  stop(): void {
    this.cancel();
    this.isPaused = true;
  }

  #startAfter(ms: number): void {
    this.cancel();
    const onTimeout = (): void => {
      this.cancel();
      this.start();
    };
    // The timer runs outside the zone, or the app would never count as stable while the storage is down.
    this.#timer = this.zone.runOutsideAngular(() => setTimeout(onTimeout, ms));
  }
}
