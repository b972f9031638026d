import { DestroyRef } from '@angular/core';
import { Listeners } from '../dom/listeners';
import { CodeLoader, loadedCode } from '../loading/code-loader';
import { TaskRunner } from '../scheduling/task-runner';
import { GridHandle } from '../state/extension';
import { Interaction } from '../state/interaction';
import { Viewport } from './render/viewport';

const importTools = (): Promise<typeof import('./tools')> => import('./tools');

/** The elements on which a press or a key starts a gesture. */
const GESTURE_TARGETS = '.ftui-movable > :first-child, .ftui-handle, .ftui-grip, [data-ftui-edge]';

/**
 * Starts the grid's tools as soon as their code is there. Until then, each attempt at a gesture asks for the code again,
 * in case its download has failed. Call it once, outside Angular's zone.
 */
export function loadTools(grid: GridHandle): void {
  const { injector } = grid;
  const { scroller } = injector.get(Viewport);
  const listeners = new Listeners();
  /** The press that is going on, with its target. An event in a shadow root forgets its target once it is over. */
  let press: { readonly event: PointerEvent; readonly target: Element } | undefined;

  function load(isAskedFor: boolean): void {
    injector
      .get(TaskRunner)
      .run(() => injector.get(Interaction).loadOrNotify(importTools, 'toolsFailed', isAskedFor));
  }

  function loadForGesture(event: PointerEvent | FocusEvent): void {
    const target = event.target as Element;
    if (!target.closest(GESTURE_TARGETS)) return;
    if ('pointerId' in event) press = { event, target };
    load(true);
  }

  function forgetPress(): void {
    press = undefined;
  }

  if (!loadedCode(importTools)) {
    listeners.on(scroller, 'pointerdown', loadForGesture);
    listeners.on(scroller, 'focusin', loadForGesture);
    listeners.on(window, 'pointerup', forgetPress, { capture: true });
    listeners.on(window, 'pointercancel', forgetPress, { capture: true });
    load(false);
  }
  const cancel = injector.get(CodeLoader).whenLoaded(importTools, ({ startTools }) => {
    listeners.stop();
    startTools(grid);
    // The gestures have missed this press, so it is repeated for them.
    press?.target.dispatchEvent(new PointerEvent('pointerdown', press.event));
  });
  injector.get(DestroyRef).onDestroy(() => {
    cancel();
    listeners.stop();
  });
}
