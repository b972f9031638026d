import { signal } from '@angular/core';
import { Listeners } from '../../dom/listeners';

/** For how long at least the rotation pauses after the last input. */
const PAUSE_MS = 60_000;

/** Calls `advance` at an interval, and pauses while somebody uses the page. */
export class Rotation {
  readonly isPaused = signal(false);
  private readonly listeners = new Listeners();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private intervalMs = 0;
  private pointerPosition = '';

  constructor(private readonly advance: () => void) {}

  start(document: Document, intervalMs: number): void {
    this.intervalMs = intervalMs;
    for (const type of ['pointerdown', 'keydown', 'wheel'] as const) {
      this.listeners.on(document, type, () => this.pause(), { capture: true, passive: true });
    }
    this.listeners.on(document, 'pointermove', ({ screenX, screenY }) => {
      // A browser also reports a pointer that has not moved, when the page changes under it.
      const position = `${screenX},${screenY}`;
      if (position !== this.pointerPosition) this.pause();
      this.pointerPosition = position;
    });
    this.advanceAfter(intervalMs);
  }

  stop(): void {
    clearTimeout(this.timer);
    this.listeners.stop();
    this.isPaused.set(false);
    this.pointerPosition = '';
  }

  private pause(): void {
    this.isPaused.set(true);
    this.advanceAfter(Math.max(this.intervalMs, PAUSE_MS));
  }

  private advanceAfter(delayMs: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.advanceAfter(this.intervalMs);
      this.isPaused.set(false);
      this.advance();
    }, delayMs);
  }
}
