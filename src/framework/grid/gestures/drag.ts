import { rootOf } from '../../dom/ancestors';
import { consume, Events, Listeners } from '../../dom/listeners';

/** A press that moves less than this many pixels is a click. */
const SLOP = 4;

/** A finger wobbles more, and must rest this long where a swipe would scroll. */
const TOUCH_SLOP = 10;
const HOLD_MS = 300;

export interface DragHandlers {
  /** Whether a finger starts the drag by resting, and leaves a swipe to the browser. */
  readonly needsLongPress?: boolean;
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
    press.on(captor.ownerDocument.defaultView ?? window, type, listener, {
      capture: type !== 'blur',
      passive: false,
    });
  const waits = handlers.needsLongPress && down.pointerType === 'touch';
  let last = down;
  let phase: 'pressed' | 'dragging' | 'over' = 'pressed';
  const end = (ending: 'drop' | 'cancel'): void => {
    const wasDragging = phase === 'dragging';
    clearTimeout(timer);
    phase = 'over';
    if (wasDragging) handlers[ending]();
  };
  const follow = (): void => void (phase === 'dragging' && handlers.follow(last));
  const stop = (): void => {
    press.stop();
    end('cancel');
  };

  const start = (): void => {
    // Captured until the release, even after Escape: iframes get no events, and the release clicks nothing.
    captor.setPointerCapture(down.pointerId);
    phase = 'dragging';
    handlers.start();
    follow();
  };
  const timer = waits ? setTimeout(start, HOLD_MS) : undefined;

  on('pointermove', (event) => {
    if (event.pointerId !== down.pointerId) return;
    // Another button went down, or the release happened where we could not see it.
    if (event.buttons !== 1) return stop();
    last = event;
    const distance = Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY);
    if (phase !== 'pressed') follow();
    else if (waits && distance >= TOUCH_SLOP) stop();
    else if (!waits && distance >= SLOP) start();
  });
  on('scroll', follow);
  // Scroll events do not leave a shadow root.
  if ('host' in rootOf(captor)) press.on(rootOf(captor), 'scroll', follow, { capture: true });
  on(
    'touchmove',
    (event) => handlers.needsLongPress && phase === 'dragging' && event.cancelable && event.preventDefault(),
  );
  // A finger that rests would open the browser's menu.
  on('contextmenu', (event) => (down.pointerType === 'touch' ? event.preventDefault() : stop()));
  on('pointerup', (event) => {
    if (event.pointerId !== down.pointerId) return;
    press.stop();
    end('drop');
  });
  on('keydown', (event) => {
    if (event.key !== 'Escape' || phase !== 'dragging') return;
    consume(event);
    end('cancel');
  });
  on('selectstart', (event) => event.preventDefault());
  on('dragstart', (event) => event.preventDefault());
  for (const type of ['pointercancel', 'blur'] as const) on(type, stop);
  return stop;
}
