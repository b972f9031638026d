import { effect, signal, untracked } from '@angular/core';

/**
 * Holds back updates from outside, such as another device's edits, while they would disturb the user: during a gesture,
 * while a menu or dialog is open, and while a draft has unsaved changes.
 */
export class UpdateGate {
  readonly #blockers = signal(0);
  readonly #waiting = signal<ReadonlySet<() => void>>(new Set());

  /** Call it in an injection context. */
  constructor(private readonly isDirty: () => boolean) {
    effect(() => {
      const waiting = this.#waiting();
      if (!waiting.size || !this.isOpen()) return;
      this.#waiting.set(new Set());
      untracked(() => waiting.forEach((update) => update()));
    });
  }

  isOpen(): boolean {
    return !this.#blockers() && !this.isDirty();
  }

  /** Runs an update as soon as the gate is open. The same function runs only once, however often it is given. */
  whenOpen(update: () => void): void {
    this.#waiting.update((waiting) => new Set(waiting).add(update));
  }

  /** Keeps the gate closed until the returned function is called. Calling that again does nothing. */
  block(): () => void {
    let isReleased = false;
    this.#addBlockers(1);
    return () => {
      if (!isReleased) this.#addBlockers(-1);
      isReleased = true;
    };
  }

  #addBlockers(count: number): void {
    untracked(() => this.#blockers.update((blockers) => blockers + count));
  }
}
