import { computed, DestroyRef, inject, Signal, signal, untracked } from '@angular/core';
import { ɵTimeBudget } from 'ngx-ftui';
import { Work } from './work';

/** The state of some work. While the work is busy, it has neither a value nor an error. */
export interface Progress<T> {
  readonly isBusy: boolean;
  readonly value?: T;
  readonly error?: unknown;
}

/** Runs work on the app's time budget, so that the page stays responsive. Create it in an injection context. */
export class WorkRunner {
  private readonly timeBudget = inject(ɵTimeBudget);
  private readonly destroyRef = inject(DestroyRef);

  /**
   * Starts the work synchronously, continues it in later slices if need be, and calls `onDone` with its result. Returns a
   * function that cancels the work. The work is also cancelled when the runner's component is destroyed.
   */
  run<T>(work: Work<T>, onDone: (result: Progress<T>) => void): () => void {
    let isCancelled = false;
    const resume = (): void => {
      if (isCancelled || this.destroyRef.destroyed) return;
      const progress = this.advance(work);
      if (progress.isBusy) this.timeBudget.requestSlice(resume);
      else onDone(progress);
    };
    resume();
    return () => {
      isCancelled = true;
    };
  }

  /** Takes one step in any case, and then more while time is left. */
  private advance<T>(work: Work<T>): Progress<T> {
    try {
      let step = work.next();
      while (!step.done && this.timeBudget.remainingMs() > 0) step = work.next();
      return step.done ? { isBusy: false, value: step.value } : { isBusy: true };
    } catch (error) {
      return { isBusy: false, error };
    }
  }
}

/**
 * A `computed` whose value takes work. `createWork` reads the signals and returns the work. When one of those signals
 * changes, unfinished work for the earlier values is cancelled.
 */
export function computedInSlices<T>(createWork: () => Work<T> | undefined): Signal<Progress<T>> {
  const runner = new WorkRunner();
  let cancel: (() => void) | undefined;
  const currentProgress = computed(() => {
    cancel?.();
    const work = createWork();
    const progress = signal<Progress<T>>({ isBusy: !!work });
    cancel = work && untracked(() => runner.run(work, progress.set));
    return progress;
  });
  return computed(() => currentProgress()());
}
