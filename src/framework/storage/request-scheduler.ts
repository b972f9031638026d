import { NgZone } from '@angular/core';

const FIRST_RETRY_MS = 1000;
const LAST_RETRY_MS = 30_000;
/** A stream of edits puts a save off no longer than this. */
const MAX_DEBOUNCE_MS = 3000;

/** When a document's next request starts: after a pause in the edits, after a backoff, or when the server said. */
export class RequestScheduler {
  /** Whether the server has asked for a pause that is not over. */
  held = false;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private debouncingSince: number | undefined;
  private retryMs = FIRST_RETRY_MS;

  constructor(
    private readonly zone: NgZone,
    private readonly start: () => void,
  ) {}

  get debouncing(): boolean {
    return this.debouncingSince !== undefined;
  }

  debounce(ms: number): void {
    const since = this.debouncingSince ?? Date.now();
    if (this.held || Date.now() - since >= MAX_DEBOUNCE_MS) return;
    this.wait(ms);
    this.debouncingSince = since;
  }

  retry(afterMs: number | undefined): void {
    this.wait(Math.max(afterMs ?? 0, this.retryMs));
    this.held = afterMs !== undefined;
    this.retryMs = Math.min(this.retryMs * 2, LAST_RETRY_MS);
  }

  succeed(): void {
    this.retryMs = FIRST_RETRY_MS;
  }

  cancel(): void {
    clearTimeout(this.timer);
    this.debouncingSince = undefined;
    this.held = false;
  }

  private wait(ms: number): void {
    this.cancel();
    // Outside the zone, or the app would never count as stable while the storage is down.
    this.timer = this.zone.runOutsideAngular(() =>
      setTimeout(() => {
        this.cancel();
        this.start();
      }, ms),
    );
  }
}
