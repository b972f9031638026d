import { isPlatformBrowser } from '@angular/common';
import {
  computed,
  DestroyRef,
  inject,
  NgZone,
  PendingTasks,
  PLATFORM_ID,
  Signal,
  signal,
  untracked,
} from '@angular/core';

/** Work that yields wherever it can pause. It must read no signal that it depends on: a later slice is not tracked. */
export type Work<T> = Generator<void, T, void>;

/** How many rows a loop takes between two chances to pause. */
const STRIDE = 2048;
const SLICE_MS = 16;
/** Most data is done within the first slice, and then shows with its frame. */
const FIRST_SLICE_MS = 30;

export function* each(count: number, visit: (index: number) => void): Work<void> {
  for (let start = 0; start < count; start += STRIDE) {
    const end = Math.min(start + STRIDE, count);
    for (let index = start; index < end; index++) visit(index);
    if (end < count) yield;
  }
}

/** A result that takes no work. */
export function* ready<T>(value: T): Work<T> {
  yield* [];
  return value;
}

export function finish<T>(work: Work<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Neither a value nor an error while it goes on. */
export type Progress<T> = { readonly busy: boolean; readonly value?: T; readonly error?: unknown };

/** Runs work in slices that leave the page responsive, and calls `done` unless the returned function stops it first. */
export function injectRunner(): <T>(work: Work<T>, done: (result: Progress<T>) => void) => () => void {
  const [zone, pendingTasks, destroyRef] = [inject(NgZone), inject(PendingTasks), inject(DestroyRef)];
  // A server sends its page once, and a test's simulated DOM may have no channel.
  const slices = isPlatformBrowser(inject(PLATFORM_ID)) && typeof MessageChannel !== 'undefined';
  return <T>(work: Work<T>, done: (result: Progress<T>) => void) => {
    const advance = (ms: number): Progress<T> | undefined => {
      try {
        for (const until = performance.now() + ms; !slices || performance.now() < until;) {
          const step = work.next();
          if (step.done) return { busy: false, value: step.value };
        }
        return undefined;
      } catch (error) {
        return { busy: false, error };
      }
    };
    const first = advance(FIRST_SLICE_MS);
    if (first) return (done(first), () => undefined);

    // Unlike a timer, a message is not delayed, also in a tab that is behind another.
    const { port1, port2 } = new MessageChannel();
    const release = untracked(() => pendingTasks.add());
    const stop = (): void => untracked(() => (port1.close(), (port1.onmessage = null), release()));
    zone.runOutsideAngular(() => {
      port1.onmessage = () => {
        const result = destroyRef.destroyed ? undefined : advance(SLICE_MS);
        if (result) done(result);
        if (result || destroyRef.destroyed) stop();
        else port2.postMessage(0);
      };
    });
    port2.postMessage(0);
    return stop;
  };
}

/** A `computed` for work. `start` reads the signals, and what was under way for their earlier values stops. */
export function computedInSlices<T>(start: () => Work<T> | undefined): Signal<Progress<T>> {
  const run = injectRunner();
  let stop: (() => void) | undefined;
  const present = computed(() => {
    stop?.();
    const work = start();
    const progress = signal<Progress<T>>({ busy: !!work });
    stop = work && untracked(() => run(work, (result) => progress.set(result)));
    return progress;
  });
  return computed(() => present()());
}
