import { effect, signal, untracked } from '@angular/core';

/** The moments at which an update from outside disturbs nothing: no gesture, menu, dialog or unsaved edit. */
export class UpdateGate {
  private readonly engaged = signal(0);
  private readonly waiting = signal<ReadonlySet<() => void>>(new Set());

  /** Call it in an injection context. */
  constructor(private readonly isDirty: () => boolean) {
    effect(() => {
      const waiting = this.waiting();
      if (!waiting.size || !this.now()) return;
      this.waiting.set(new Set());
      untracked(() => waiting.forEach((action) => action()));
    });
  }

  now(): boolean {
    return !this.engaged() && !this.isDirty();
  }

  /** Runs it in the next pause, once however often it is given. */
  next(action: () => void): void {
    this.waiting.update((waiting) => new Set(waiting).add(action));
  }

  /** There is no pause until the returned function is called. */
  engage(): () => void {
    let step = 1;
    const count = (): void => untracked(() => this.engaged.update((engaged) => engaged + step));
    count();
    return () => {
      step = step > 0 ? -1 : 0;
      count();
    };
  }
}
