import { isPlatformServer } from '@angular/common';
import {
  DestroyRef,
  inject,
  Injectable,
  NgZone,
  PendingTasks,
  PLATFORM_ID,
  Signal,
  signal,
  untracked,
} from '@angular/core';

/** How long the main thread may build widgets, draw charts and read rows before the browser gets to paint. */
export const SLICE_MS = 40;
/** A slice ends after this time if no animation frame comes, as when the tab goes to the background meanwhile. */
const FRAME_TIMEOUT_MS = 100;

/**
 * Shares the main thread's time among all widgets of the app, so that the browser can paint and take input in between.
 * Time comes in slices of `SLICE_MS`, and each slice lasts until the browser has painted. In a slice, Angular renders
 * first, which builds widgets and draws charts. Paused work, such as reading rows, gets the remaining time.
 *
 * The clock is `Date`, which stands still under a test's fake clock, so that everything then fits in one slice.
 */
@Injectable({ providedIn: 'root' })
export class TimeBudget {
  readonly #zone = inject(NgZone);
  readonly #pendingTasks = inject(PendingTasks);
  readonly #destroyRef = inject(DestroyRef);
  readonly #slices = signal(0);
  /** The callbacks that resume paused work. The work that has waited longest is first. */
  readonly #paused: (() => void)[] = [];
  /** When the current slice began. It is `undefined` between slices. */
  #start: number | undefined;
  #hasDrawn = false;
  /** Ends the pending task that exists while the next slice is requested. */
  #endTask: (() => void) | undefined;
  #isUnlimited = false;
  /** A server sends its page only once. A simulated DOM paints nothing, and may lack the means to end a slice. */
  readonly #canWait =
    !isPlatformServer(inject(PLATFORM_ID)) &&
    typeof requestAnimationFrame === 'function' &&
    typeof MessageChannel === 'function';

  /** Changes when a requested slice can begin. An effect that reads this signal makes Angular render then. */
  readonly sliceCount: Signal<number> = this.#slices.asReadonly();
  /** Whether the current slice was requested with `requestSlice`, rather than begun by a scroll or a click. */
  isRequestedSlice = false;

  /** Whether the next slice has been requested. A pending task then keeps the app unstable until that slice begins. */
  get isSliceRequested(): boolean {
    return !!this.#endTask;
  }

  /** The milliseconds that are left of the current slice. The first call after a paint begins a slice. */
  remainingMs(): number {
    if (!this.#canWait) return Infinity;
    const now = Date.now();
    const start = this.#start ?? this.#begin(now);
    return this.#isUnlimited ? Infinity : SLICE_MS - (now - start);
  }

  /** Gives up the rest of the current slice. */
  useUp(): void {
    this.remainingMs();
    this.#start = -Infinity;
  }

  /**
   * Tells a render effect whether it may draw something costly now. The first drawing of a slice is always allowed. After
   * a refusal, the effect runs again in the next slice.
   */
  mayDraw(): boolean {
    if (this.remainingMs() > 0 || !this.#hasDrawn) {
      this.#hasDrawn = true;
      return true;
    }
    // Reading the signal makes the calling effect depend on it.
    this.sliceCount();
    this.requestSlice();
    return false;
  }

  /**
   * Requests a slice after the next paint, and keeps the app unstable until then. `resume` is called once, in a later
   * slice. It should work while time remains, and ask again if it has not finished.
   */
  requestSlice(resume?: () => void): void {
    if (resume) this.#paused.push(resume);
    // The request is served when the current slice ends, so a slice must have begun.
    this.remainingMs();
    this.#endTask ??= untracked(() => this.#pendingTasks.add());
  }

  /** Lifts or restores the limit. While the browser prints nothing can wait, so paused work is finished at once. */
  setUnlimited(isUnlimited: boolean): void {
    this.#isUnlimited = isUnlimited;
    if (isUnlimited) this.#resume();
    this.#slices.update((count) => count + 1);
  }

  /** Begins a slice, schedules its end, and returns its start. */
  #begin(now: number): number {
    this.#start = now;
    this.#hasDrawn = false;
    this.#zone.runOutsideAngular(() => afterPaint(() => this.#end()));
    return now;
  }

  #end(): void {
    const endTask = this.#endTask;
    this.#start = undefined;
    this.#endTask = undefined;
    this.isRequestedSlice = !!endTask;
    if (!endTask) return;
    if (!this.#destroyRef.destroyed) this.#slices.update((count) => count + 1);
    if (!this.#paused.length) return endTask();
    // Angular has just scheduled a render, which thus comes first: widgets need not wait for another widget's rows.
    inNextTask(() => {
      this.#resume();
      endTask();
    });
  }

  /** Resumes paused work in order while time is left. The first in line is resumed in any case, so that none starves. */
  #resume(): void {
    do {
      this.#paused.shift()?.();
    } while (this.#paused.length && this.remainingMs() > 0);
    if (this.#paused.length) this.requestSlice();
  }
}

/** Runs the action once the browser has painted. A background tab paints nothing, so the action does not wait there. */
function afterPaint(action: () => void): void {
  if (document.hidden) return inNextTask(action);
  const timeout = setTimeout(() => {
    cancelAnimationFrame(frame);
    action();
  }, FRAME_TIMEOUT_MS);
  const frame = requestAnimationFrame(() => {
    clearTimeout(timeout);
    setTimeout(action);
  });
}

/** Runs the action in a task of its own. In a background tab, timers fire once a second at best, but messages come at once. */
function inNextTask(action: () => void): void {
  if (document.hidden) {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      action();
    };
    port2.postMessage(0);
  } else {
    setTimeout(action);
  }
}
