import { ApplicationRef, Component, PendingTasks } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { SLICE_MS } from '../../scheduling/time-budget';
import { layoutOf, open, probe } from '../../view/dashboard.fixture';

describe('TileScheduler', () => {
  it('starts no pending task in the renders between two slices, since the end of a task would ask for another render', async () => {
    let now = Date.now();
    let created = 0;
    @Component({ selector: 'test-costly', template: '' })
    class Costly {
      constructor() {
        created++;
        now += 5 * SLICE_MS;
      }
    }
    const costly = [1, 2, 3].map((id) => probe(id, { component: Costly }));
    const { ref, act } = await open([layoutOf('a', probe(0)), layoutOf('b', ...costly)]);
    spyOn(Date, 'now').and.callFake(() => now);
    const render = async () => {
      ref.changeDetectorRef.markForCheck();
      TestBed.inject(ApplicationRef).tick();
      await new Promise<void>((resolve) => queueMicrotask(resolve));
    };
    ref.setInput('layout', 'b');
    await render();
    const addTask = spyOn(TestBed.inject(PendingTasks), 'add').and.callThrough();
    await render();
    await render();
    expect(created).toBe(1);
    expect(addTask).not.toHaveBeenCalled();
    await act(() => undefined);
    expect(created).toBe(3);
  });
});
