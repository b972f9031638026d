import {
  DestroyRef,
  inject,
  Injectable,
  NgZone,
  PendingTasks,
  Signal,
  signal,
  untracked,
} from '@angular/core';

/** How long one task may build and draw widgets. */
export const SLICE_MS = 40;
/** A tab that is behind another gets no frames. */
const NO_FRAME_MS = 100;

/**
 * Shares the main thread's time among all widgets of the app, so that the browser can paint and take input in between.
 * It goes by `Date`, which stands still under a test's fake clock: all is then done in one slice.
 */
@Injectable({ providedIn: 'root' })
export class TimeBudget {
  private readonly zone = inject(NgZone);
  private readonly pendingTasks = inject(PendingTasks);
  private readonly destroyRef = inject(DestroyRef);
  private readonly turns = signal(0);
  /** Of the present slice, which lasts until the browser has painted. */
  private start: number | undefined;
  private hasDrawn = false;
  /** Set while someone waits for the next slice. */
  private release: (() => void) | undefined;
  private unlimited = false;

  /** Changes when a slice that was asked for begins. */
  readonly turn: Signal<number> = this.turns.asReadonly();
  /** Whether the present slice is one that was asked for, and so is nobody's scroll or click. */
  isOwn = false;

  /** Whether the next slice has been asked for. A pending task then keeps the app unstable until it begins. */
  get isAsked(): boolean {
    return !!this.release;
  }

  /** The milliseconds that are left. The first call after a paint starts a slice. */
  left(): number {
    const now = Date.now();
    // A simulated DOM may have no frames, and paints none.
    if (typeof requestAnimationFrame !== 'function') return Infinity;
    if (this.start === undefined) this.begin(now);
    return this.unlimited ? Infinity : SLICE_MS - (now - (this.start ?? now));
  }

  /** Leaves nothing of the present slice. */
  useUp(): void {
    this.left();
    this.start = -Infinity;
  }

  /** For a render effect with something costly to draw. If it may not now, the effect runs again in the next slice. */
  mayDraw(): boolean {
    if (this.left() > 0 || !this.hasDrawn) return (this.hasDrawn = true);
    this.turn();
    this.ask();
    return false;
  }

  /** Asks for a slice after the next paint. The app is not stable before it. */
  ask(): void {
    this.left();
    this.release ??= untracked(() => this.pendingTasks.add());
  }

  /** While the browser prints, nothing can wait. */
  setUnlimited(unlimited: boolean): void {
    this.unlimited = unlimited;
    this.turns.update((turns) => turns + 1);
  }

  private begin(now: number): void {
    this.start = now;
    this.hasDrawn = false;
    this.zone.runOutsideAngular(() => {
      const late = setTimeout(() => (cancelAnimationFrame(frame), this.end()), NO_FRAME_MS);
      const frame = requestAnimationFrame(() => (clearTimeout(late), setTimeout(() => this.end())));
    });
  }

  private end(): void {
    const { release } = this;
    this.start = this.release = undefined;
    this.isOwn = !!release;
    if (release && !this.destroyRef.destroyed) this.turns.update((turns) => turns + 1);
    release?.();
  }
}
