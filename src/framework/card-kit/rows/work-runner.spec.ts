import {
  ApplicationRef,
  createEnvironmentInjector,
  effect,
  EnvironmentInjector,
  PLATFORM_ID,
  runInInjectionContext,
  signal,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { SLICE_MS, TimeBudget } from '../../scheduling/time-budget';
import { aggregate } from './aggregate';
import { firstInOrder } from './order';
import { Work } from './work';
import { computedInSlices } from './work-runner';

describe('work on rows', () => {
  const STEP_MS = SLICE_MS / 4;
  let now: number;
  let stepsTaken: number;

  beforeEach(() => {
    now = Date.now();
    stepsTaken = 0;
    spyOn(Date, 'now').and.callFake(() => now);
  });

  function* costly(steps: number, stepMs = STEP_MS): Work<string> {
    for (let step = 1; step <= steps; step++) {
      now += stepMs;
      stepsTaken++;
      if (step < steps) yield;
    }
    return 'done';
  }

  function start<T>(work: Work<T>) {
    const progress = TestBed.runInInjectionContext(() => computedInSlices(() => work));
    progress();
    return progress;
  }

  const budget = () => TestBed.inject(TimeBudget);
  const whenStable = () => TestBed.inject(ApplicationRef).whenStable();

  it('gets only the time that widgets have left of the slice', () => {
    budget().remainingMs();
    now += 2 * STEP_MS;
    start(costly(100));
    expect(stepsTaken).toBe(2);
  });

  it('takes its time from the slice, so that a chart must wait', () => {
    expect(budget().mayDraw()).toBeTrue();
    start(costly(100));
    expect(budget().mayDraw()).toBeFalse();
  });

  it('lets Angular render before it goes on, so that widgets get a whole slice', async () => {
    const timesLeft: number[] = [];
    const { sliceCount } = budget();
    TestBed.runInInjectionContext(() =>
      effect(() => {
        if (sliceCount() > 0) timesLeft.push(budget().remainingMs());
      }),
    );
    TestBed.tick();
    start(costly(12));
    await whenStable();
    expect(timesLeft[0]).toBe(SLICE_MS);
  });

  it('is done at once for small data, even if no time is left', () => {
    budget().useUp();
    const sorted = start(firstInOrder([2, 0, 1], (a, b) => a - b));
    const medians = start(aggregate('median', undefined, Int32Array.of(0, 1), 2));
    expect([sorted().value, medians().value]).toEqual([[0, 1, 2], Float64Array.of(1, 1)]);
  });

  it('keeps the app unstable until every run has ended', async () => {
    const runs = [start(costly(12)), start(costly(12)), start(costly(12))];
    expect(runs.map((run) => run().isBusy)).toEqual([true, true, true]);
    await whenStable();
    expect(runs.map((run) => run().value)).toEqual(['done', 'done', 'done']);
  });

  it('does not wait for a longer run to end', async () => {
    function* untilShortRunEnds(): Work<void> {
      do {
        now += STEP_MS;
        yield;
      } while (stepsTaken < 3);
    }
    start(untilShortRunEnds());
    const short = start(costly(3));
    await whenStable();
    expect(short().value).toBe('done');
  });

  it('needs no timers and no frames in a background tab', async () => {
    spyOnProperty(document, 'hidden').and.returnValue(true);
    spyOn(window, 'setTimeout');
    spyOn(window, 'requestAnimationFrame');
    const stepsAtEnd = await new Promise((resolve) => {
      function* work(): Work<void> {
        yield* costly(100);
        resolve(stepsTaken);
      }
      start(work());
    });
    expect(stepsAtEnd).toBe(100);
  });

  it('is finished at once by printing', () => {
    const runs = [start(costly(100)), start(costly(100))];
    budget().setUnlimited(true);
    expect(runs.map((run) => run().value)).toEqual(['done', 'done']);
  });

  it('is finished at once under a clock that stands still', () => {
    expect(start(costly(100, 0))().value).toBe('done');
  });

  it('is finished at once on a server', () => {
    TestBed.configureTestingModule({ providers: [{ provide: PLATFORM_ID, useValue: 'server' }] });
    expect(start(costly(100))().value).toBe('done');
  });

  it('stops when a signal that it was made from changes', async () => {
    const isWanted = signal(true);
    const progress = TestBed.runInInjectionContext(() =>
      computedInSlices(() => (isWanted() ? costly(100) : undefined)),
    );
    progress();
    const stepsBefore = stepsTaken;
    isWanted.set(false);
    progress();
    await whenStable();
    expect(stepsTaken).toBe(stepsBefore);
  });

  it('stops when its owner is destroyed', async () => {
    const injector = createEnvironmentInjector([], TestBed.inject(EnvironmentInjector));
    runInInjectionContext(injector, () => computedInSlices(() => costly(100)))();
    const stepsBefore = stepsTaken;
    injector.destroy();
    await whenStable();
    expect(stepsTaken).toBe(stepsBefore);
  });
});
