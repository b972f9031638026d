import { Events, Listeners } from '../../dom/listeners';

/** A press that moves less than this many pixels is a click. */
const SLOP = 4;

export interface DragHandlers {
  start(): void;
  /** After each move of the pointer, and each scroll. */
  follow(pointer: PointerEvent): void;
  drop(): void;
  cancel(): void;
}

/**
 * Follows a press of a mouse, a pen or a finger. After `start` comes exactly one `drop` or `cancel`: Escape, another
 * button and leaving the window cancel, and so does the returned function.
 */
export function trackDrag(down: PointerEvent, captor: Element, handlers: DragHandlers): () => void {
  const press = new Listeners();
  const on = <K extends keyof Events>(type: K, listener: (event: Events[K]) => void): void =>
    press.on(window, type, listener, { capture: type !== 'blur' });
  let last = down;
  let phase: 'pressed' | 'dragging' | 'over' = 'pressed';
  const end = (ending: 'drop' | 'cancel'): void => {
    const wasDragging = phase === 'dragging';
    phase = 'over';
    if (wasDragging) handlers[ending]();
  };
  const follow = (): void => void (phase === 'dragging' && handlers.follow(last));
  const stop = (): void => {
    press.stop();
    end('cancel');
  };

  on('pointermove', (event) => {
    if (event.pointerId !== down.pointerId) return;
    // Another button went down, or the release happened where we could not see it.
    if (event.buttons !== 1) return stop();
    last = event;
    if (
      phase === 'pressed' &&
      Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) >= SLOP
    ) {
      // Captured until the release, even after Escape: iframes get no events, and the release clicks nothing.
      captor.setPointerCapture(event.pointerId);
      phase = 'dragging';
      handlers.start();
    }
    follow();
  });
  on('scroll', follow);
  on('pointerup', (event) => {
    if (event.pointerId !== down.pointerId) return;
    press.stop();
    end('drop');
  });
  on('keydown', (event) => {
    if (event.key !== 'Escape' || phase !== 'dragging') return;
    event.stopPropagation();
    end('cancel');
  });
  on('selectstart', (event) => event.preventDefault());
  on('dragstart', (event) => event.preventDefault());
  for (const type of ['pointercancel', 'contextmenu', 'blur'] as const) on(type, stop);
  return stop;
}
